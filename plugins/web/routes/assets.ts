import type { Route } from "menuhall";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

const TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

type Files = [name: string, bytes: Uint8Array][];

interface Asset {
  plain: Uint8Array;
  gzipped: Uint8Array;
  tag: string;
}

/** Loaded at the first request, and then shared by every server in the process. */
let assets: Promise<Map<string, Asset>> | undefined;

/** Serves the client's files from memory, so that no request ever names a path on disk. */
export function serveAsset(pluginDir: string): Route {
  return async (request, response, url) => {
    const name = url.pathname.slice("/web/".length);
    assets ??= loadAssets(pluginDir).catch((error: unknown) => {
      assets = undefined;
      throw error;
    });
    const asset = (await assets).get(name);
    if (!asset) return response.writeHead(404, { "content-type": "text/plain" }).end("Not Found\n");

    const headers = { etag: asset.tag, "cache-control": "no-cache", vary: "accept-encoding" };
    if (request.headers["if-none-match"] === asset.tag) return response.writeHead(304, headers).end();
    const takesGzip = /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
    const body = takesGzip ? asset.gzipped : asset.plain;
    return response
      .writeHead(200, {
        ...headers,
        "content-type": TYPES[path.extname(name)] ?? "application/octet-stream",
        "content-length": body.length,
        ...(takesGzip && { "content-encoding": "gzip" }),
      })
      .end(body);
  };
}

async function loadAssets(pluginDir: string): Promise<Map<string, Asset>> {
  const built = path.join(pluginDir, "public");
  const files = await (existsSync(built) ? readBuilt(built) : bundleSource(pluginDir));
  const loaded = new Map<string, Asset>();
  for (const [name, plain] of files) {
    const tag = `W/"${createHash("sha256").update(plain).digest("base64url")}"`;
    loaded.set(name, { plain, gzipped: await promisify(gzip)(plain), tag });
  }
  return loaded;
}

async function readBuilt(folder: string): Promise<Files> {
  const names = await readdir(folder);
  return Promise.all(names.map(async (name) => [name, await readFile(path.join(folder, name))] as Files[0]));
}

/** Only when run from source, as the tests are. A built package has `public/`, and neither `client/` nor esbuild. */
async function bundleSource(pluginDir: string): Promise<Files> {
  const bundler = pathToFileURL(path.join(pluginDir, "client", "bundle.js")).href;
  return ((await import(bundler)) as { bundle(): Promise<Files> }).bundle();
}
