// Files for one player. The link alone is of no use, so a proxy's log or a browser's history gives nothing away:
// the request must also carry a key that went only to that player's own socket.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { open } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type { Route } from "../api/context.ts";
import type { Clock } from "../runtime/clock.ts";
import type { Download } from "../session/client.ts";

export const DOWNLOAD_ROUTE = "/menuhall/downloads/*";
const LIFE_MILLISECONDS = 60_000;

const secret = () => randomBytes(24).toString("base64url");

export class Downloads {
  private readonly offers = new Map<
    string,
    { file: string; key: string; until: number; isAllowed(): boolean }
  >();

  constructor(private readonly clock: Pick<Clock, "now">) {}

  /** `isAllowed` is asked when the request comes. */
  offer(file: string, isAllowed: () => boolean): Download {
    for (const [url, { until }] of this.offers) if (until < this.clock.now()) this.offers.delete(url);
    const [url, key] = [DOWNLOAD_ROUTE.replace("*", secret()), secret()];
    this.offers.set(url, { file, key, isAllowed, until: this.clock.now() + LIFE_MILLISECONDS });
    return { url, key, name: path.basename(file) };
  }

  readonly serve: Route = async (request, response, { pathname }) => {
    const offer = this.offers.get(pathname);
    const [given, wanted] = [request.headers.authorization, `Bearer ${offer?.key}`].map((text) =>
      Buffer.from(text ?? ""),
    ) as [Buffer, Buffer];
    const isTheirs = offer && given.length === wanted.length && timingSafeEqual(given, wanted);
    if (isTheirs && request.method === "GET") this.offers.delete(pathname);
    const handle =
      isTheirs &&
      offer.until >= this.clock.now() &&
      offer.isAllowed() &&
      (await open(offer.file).catch(() => undefined));
    response.setHeader("cache-control", "no-store");
    if (!handle) return void response.writeHead(404, { "content-type": "text/plain" }).end("Not Found\n");
    try {
      const { size } = await handle.stat();
      response.writeHead(200, {
        "content-type": "application/octet-stream",
        "content-disposition": "attachment",
        "content-length": size,
      });
      if (request.method === "HEAD") response.end();
      else await pipeline(handle.createReadStream(), response).catch(() => undefined); // The client may hang up.
    } finally {
      await handle.close();
    }
  };
}
