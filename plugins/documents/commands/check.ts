import { decodeText, Fault, type Context } from "menuhall";
import { readFileSync } from "node:fs";
import type { Library } from "../model/library.ts";
import { linksOf } from "../model/markdown.ts";
import { unreadable } from "../model/scan.ts";

/** Loading has already reported broken metadata. This reads what loading does not: the texts. */
export function setUpCheck(ctx: Context, library: Library): void {
  ctx.on("cli:check", ({ report }) => {
    for (const { file } of library.all().flatMap((document) => document.translations)) {
      try {
        const { text } = decodeText(readFileSync(file), file);
        for (const { slug, target } of linksOf(text).filter((link) => !library.get(link.slug))) {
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
