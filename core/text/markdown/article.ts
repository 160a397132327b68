// The one place where Markdown is understood. Titles, headings, links, search and every view come from here.
import GithubSlugger from "github-slugger";
import { basicLines } from "./basic.ts";
import { elementsOf } from "./elements.ts";
import { splitFrontMatter } from "./front-matter.ts";
import { parse } from "./parse.ts";
import { plainLines } from "./plain.ts";
import { withoutSiteMarks } from "./site-marks.ts";
import { renderingOf, wordsOf, type Rendering } from "./tree.ts";

/** Of headings, of anchors, and of links. */
const MAX_LISTED = 2000;
const MAX_HEADING_LENGTH = 200;
/** A table repeats its columns' names in each row, and a list indents all that it holds. */
const MAX_RENDERED_LENGTH = 3_000_000;

/** What a text of Markdown says. Each `line` is a line of that text, counting from 0. */
export interface Article {
  /** The plain values at the top of the file, by their names in lower case. */
  readonly frontMatter: Readonly<Record<string, string>>;
  /** The text as it should be heard, without Markdown's marks. */
  readonly plain: Rendering;
  readonly headings: readonly { text: string; level: number; line: number }[];
  /** What `#name` can link to: each heading, named as GitHub names it, and the places that the author named. */
  readonly anchors: readonly { name: string; line: number }[];
  /** Each target once, as it is written. */
  readonly links: readonly { target: string; line: number }[];
}

export interface FormattedArticle extends Article {
  /** As JSON, since one string crosses threads and goes into a packet far quicker than a tree. */
  readonly elements: string;
  readonly basic: Rendering;
}

/**
 * Reads Markdown on this thread. A hostile text can take seconds, so call it only in a worker or a command, and
 * `ctx.readMarkdown` anywhere else. Throws a `RangeError` if the text is more than a client could show.
 */
export function readMarkdown(text: string): Article {
  return read(text).article;
}

export function formatMarkdown(text: string): FormattedArticle {
  const { article, blocks, ending } = read(text);
  const formatted = {
    ...article,
    elements: JSON.stringify(elementsOf(blocks)),
    basic: renderingOf(basicLines(blocks), ending),
  };
  for (const rendered of [formatted.elements, formatted.basic.text]) checkLength(rendered);
  return formatted;
}

function read(text: string) {
  const { settings, body } = splitFrontMatter(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const parsed = parse(withoutSiteMarks(body));
  const ending = body.endsWith("\n") ? "\n" : "";
  const headings = parsed.headings.slice(0, MAX_LISTED).map(({ content, level, line }) => ({
    text: wordsOf(content).replaceAll("\n", " ").slice(0, MAX_HEADING_LENGTH),
    level,
    line,
  }));
  const slugger = new GithubSlugger();
  const firstUses = new Map<string, number>();
  for (const { target, line } of parsed.links) if (!firstUses.has(target)) firstUses.set(target, line);
  const article: Article = {
    frontMatter: settings,
    plain: renderingOf(plainLines(parsed), ending),
    headings,
    anchors: [
      ...parsed.anchors.slice(0, MAX_LISTED),
      ...headings.map(({ text, line }) => ({ name: slugger.slug(text), line })),
    ],
    links: [...firstUses].slice(0, MAX_LISTED).map(([target, line]) => ({ target, line })),
  };
  checkLength(article.plain.text);
  return { article, blocks: parsed.blocks, ending };
}

function checkLength(rendered: string): void {
  if (rendered.length > MAX_RENDERED_LENGTH) throw new RangeError("It is too long once it is formatted.");
}
