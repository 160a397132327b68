// Serves plugins' sounds to the clients that can download.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type { Route } from "../api/context.ts";
import { SOUND_TYPES } from "../folder/content.ts";
import type { Sound } from "../folder/sounds.ts";

const PREFIX = "menuhall/sounds/";
export const SOUND_ROUTE = `/${PREFIX}*`;

/** Relative, so that it also works beneath a path of a proxy. */
export const urlOfSound = (name: string) => PREFIX + name.split("/").map(encodeURIComponent).join("/");

/** A request only picks among the files that were listed, and never names a path. */
export function serveSounds(find: (name: string) => Sound): Route {
  return async (request, response, url) => {
    const { file, plugin } = find(nameIn(url));
    const stats = file && plugin?.scope ? await stat(file).catch(() => undefined) : undefined;
    if (!file || !stats) return response.writeHead(404, { "content-type": "text/plain" }).end("Not Found\n");
    const headers = { etag: `W/"${stats.size}-${stats.mtimeMs}"`, "cache-control": "no-cache" };
    if (request.headers["if-none-match"] === headers.etag) return response.writeHead(304, headers).end();
    response.writeHead(200, {
      ...headers,
      "content-type": SOUND_TYPES[path.extname(file).toLowerCase()],
      "content-length": stats.size,
    });
    // A player who leaves in the middle of a download is no error.
    return request.method === "HEAD"
      ? response.end()
      : pipeline(createReadStream(file), response).catch(() => undefined);
  };
}

function nameIn({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname.slice(PREFIX.length + 1));
  } catch {
    return "";
  }
}
