import { closest, distance } from "fastest-levenshtein";
import { decodeText, Fault, type Article, type Context } from "menuhall";
import { readFileSync } from "node:fs";
import type { Model } from "../model/index.ts";
import { linksIn, type Link } from "../model/links.ts";
import { sourceOf, translationIn, type StoredDocument } from "../model/records.ts";
import { unreadable } from "../model/scan.ts";

/** Loading has already reported broken metadata. This reads what loading does not: the texts. */
export function setUpCheck(ctx: Context, { library, pages }: Model): void {
  /** What is wrong with a link for the readers of one language. */
  async function mistakeIn(
    { slug, heading }: Link,
    from: StoredDocument,
    locale: string,
    own: Article,
    place: Fault["place"],
  ) {
    const document = slug === undefined ? from : library.get(slug);
    if (!document)
      return new Fault("document-unknown", `This links to "${slug}", which the library lacks.`, place);
    if (!heading) return undefined;
    const translation = translationIn(document, locale) ?? sourceOf(document) ?? document.translations[0]!;
    const article = document === from ? own : (await pages.read(translation).catch(() => undefined))?.article;
    if (!article || (await pages.lineOf(heading, article, document)) !== undefined) return undefined;
    return new Fault(
      "anchor-unknown",
      `This links to the heading "${heading}", which ${document === from ? "this text" : document.slug} lacks.`,
      place,
    );
  }

  ctx.on("menu:composed", ({ items }) => {
    // A plugin that is off has taken its documents with it.
    const isOfStoppedPlugin = (slug: string) =>
      ctx.plugins().some(({ name, state }) => state !== "on" && slug.startsWith(`${name}_`));
    for (const { run, args, place } of items) {
      if (run !== "documents.show") continue;
      const slug = args.document === undefined ? undefined : String(args.document);
      // It may rightly have none here, and get one from its menu or its list.
      const slip = slug === undefined && Object.keys(args).find((key) => distance(key, "document") <= 2);
      if (slip)
        ctx.report(
          new Fault("document-unknown", `This item has the arg "${slip}". Did you mean "document"?`, place),
        );
      if (slug === undefined || library.get(slug) || isOfStoppedPlugin(slug)) continue;
      const slugs = library.all().map((document) => document.slug);
      const meant = slugs.length > 0 ? closest(slug, slugs) : "";
      const cure =
        meant && distance(slug, meant) <= 3
          ? `Did you mean "${meant}"?`
          : "Write it, or mend the slug in args.";
      ctx.report(
        new Fault("document-unknown", `This item shows "${slug}", which the library lacks. ${cure}`, place),
      );
    }
  });

  ctx.on("cli:check", async ({ report }) => {
    for (const document of library.all()) {
      for (const { file, locale } of document.translations) {
        try {
          const { text } = decodeText(readFileSync(file), file);
          const article = await ctx.readMarkdown(text);
          if (!article)
            throw new Fault(
              "document-complex",
              "This is too complex to format, so it is shown as plain text.",
              { file },
            );
          const lines = text.split("\n");
          for (const link of linksIn(article)) {
            const line = lines.findIndex((each, index) => index >= link.line && each.includes(link.target));
            const mistake = await mistakeIn(link, document, locale, article, {
              file,
              line: Math.max(line, link.line) + 1,
            });
            if (mistake) report(mistake);
          }
        } catch (error) {
          report(error instanceof Fault ? error : unreadable(file, error));
        }
      }
    }
  });
}
