import type { Page } from "../api/ui.ts";
import type { FormattedArticle } from "../text/markdown/article.ts";
import type { Rendering } from "../text/markdown/tree.ts";
import type { PageView } from "./client.ts";

/** A page's text in each form that a client may want, with the place where reading begins. */
export function textOfPage(
  { text, line = 0 }: Page,
  article: FormattedArticle | undefined,
): Pick<PageView, "text" | "start" | "formatted"> {
  if (!article) return { text, start: offsetOfRow(text, line), formatted: undefined };
  const { plain, basic, elements } = article;
  const row = rowAt(plain, line);
  return {
    text: plain.text,
    start: offsetOfRow(plain.text, row),
    formatted: {
      elements,
      line: row > 0 ? plain.sourceLines[row] : undefined,
      markdown: restOf(basic, row > 0 ? plain.sourceLines[row]! : -1),
    },
  };
}

/** The first paragraph keeps the title above it. */
function restOf(basic: Rendering, line: number): string {
  const offset = offsetOfRow(basic.text, rowAt(basic, line));
  return /^# .*\n\n[^#]$/.test(basic.text.slice(0, offset + 1)) ? basic.text : basic.text.slice(offset);
}

/** The first row of whatever holds a line of the source. Footnotes have moved, so the rows are not in order. */
function rowAt({ sourceLines }: Rendering, wanted: number): number {
  const nearest = sourceLines.reduce((best, line) => (line <= wanted && line > best ? line : best), -1);
  return nearest < 0 ? 0 : sourceLines.indexOf(nearest);
}

function offsetOfRow(text: string, row: number): number {
  let offset = 0;
  for (let next; row-- > 0 && (next = text.indexOf("\n", offset)) >= 0;) offset = next + 1;
  return offset;
}
