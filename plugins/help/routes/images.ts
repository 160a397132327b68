import { causeOf, Fault, type Context } from "menuhall";
import { readFile } from "node:fs/promises";
import type { Category } from "../model/category.ts";
import { IMAGE_PATH } from "../model/images.ts";

/** Serves the pictures of the pages that players have been given. */
export function setUpImages(ctx: Context, categories: ReadonlyMap<string, Category>): void {
  ctx.route(`${IMAGE_PATH}*`, async (_request, response, { pathname }) => {
    const [image] = [...categories.values()].flatMap(({ images }) => images.find(pathname) ?? []);
    const bytes =
      image &&
      (await readFile(image.file).catch((error: unknown) => {
        ctx.report(
          new Fault("help-image-unreadable", `Cannot read this picture: ${causeOf(error)}.`, {
            file: image.file,
          }),
        );
      }));
    if (!bytes) return response.writeHead(404, { "content-type": "text/plain" }).end("Not Found\n");
    return response
      .writeHead(200, {
        "content-type": image.type,
        "content-length": bytes.length,
        "cache-control": "private, max-age=3600",
        // An SVG can hold scripts, which must not run as this site.
        "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
      })
      .end(bytes);
  });
}
