import type { Article, Context } from "menuhall";
import { lineInTranslation, lineOfAnchor } from "./links.ts";
import type { StoredDocument, StoredTranslation } from "./records.ts";
import { readText } from "./texts.ts";

/** The texts of the library, as Markdown. */
export class Pages {
  constructor(private readonly markdown: Context["readMarkdown"]) {}

  /** `article` is undefined if the text is past the limits. */
  async read({ file }: StoredTranslation): Promise<{ text: string; article: Article | undefined }> {
    const { text } = await readText(file);
    return { text, article: await this.markdown(text) };
  }

  /** Where a heading is in `article`, though it may have been named in another of the document's languages. */
  async lineOf(
    heading: string,
    article: Article,
    { translations, sourceLocale }: StoredDocument,
  ): Promise<number | undefined> {
    let line = lineOfAnchor(article, heading);
    for (const other of translations.toSorted(
      (a, b) => Number(b.locale === sourceLocale) - Number(a.locale === sourceLocale),
    )) {
      if (line !== undefined) break;
      const original = (await this.read(other).catch(() => undefined))?.article;
      line = original && lineInTranslation(original, article, heading);
    }
    return line;
  }
}
