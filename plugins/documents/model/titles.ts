import { readMarkdown } from "menuhall";

export const MAX_TITLE_LENGTH = 200;

/** The title that a text gives itself: in its front matter, or as its first heading. It is cheap enough for any thread. */
export function titleIn(text: string): string | undefined {
  // A few lines of table can stand for any number of cells, and no title needs them.
  const { frontMatter, headings } = readMarkdown(text.slice(0, 4000).replace(/^(?!#|title\b).*\|.*$/gim, ""));
  return asTitle(frontMatter.title) ?? headings[0]?.text;
}

export function asTitle(words: string | undefined): string | undefined {
  return words?.replace(/\s+/g, " ").trim().slice(0, MAX_TITLE_LENGTH) || undefined;
}
