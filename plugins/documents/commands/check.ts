import { decodeText, Fault, type Context } from "menuhall";
import { readFileSync } from "node:fs";
import type { Model } from "../model/index.ts";
import { unreadable } from "../model/scan.ts";

/** Loading has already reported broken metadata. This reads what loading does not: the texts. */
export function setUpCheck(ctx: Context, { library, parser }: Model): void {
  ctx.on("cli:check", async ({ report }) => {
    for (const { file } of library.all().flatMap((document) => document.translations)) {
      try {
        const { text } = decodeText(readFileSync(file), file);
        const outline = await parser.outlineOf(text);
        if (!outline)
          report(
            new Fault("document-complex", "This is too complex to format, so it is shown as plain text.", {
              file,
            }),
          );
        for (const { slug, target } of (outline?.links ?? []).filter((link) => !library.get(link.slug))) {
          const line = text.slice(0, Math.max(0, text.indexOf(target))).split("\n").length;
          report(
            new Fault("document-unknown", `This links to "${slug}", which the library lacks.`, {
              file,
              line,
            }),
          );
        }
      } catch (error) {
        report(error instanceof Fault ? error : unreadable(file, error));
      }
    }
  });
}
