// Where the links in a document lead.
import { fold, toLocale, type Article } from "menuhall";
import { MAX_TITLE_LENGTH } from "./titles.ts";

export interface Link {
  /** As written. */
  target: string;
  /** The line that it is on, counting from 0. */
  line: number;
  /** Undefined for a place in the same document. */
  slug: string | undefined;
  heading: string | undefined;
}

export const isRelative = (target: string) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target);

/** The links that stay in the library: `doc:boats`, `../boats/en.md` and `#knots`, each with or without a heading. */
export function linksIn(article: Article | undefined): Link[] {
  return (article?.links ?? []).flatMap(({ target, line }) => {
    const [address = "", heading] = target.split("#").map(decoded);
    const link = { target, line, heading: heading || undefined };
    if (address.startsWith("doc:")) return { ...link, slug: address.slice("doc:".length) };
    const steps = address.split("/").filter((step) => step && step !== "." && step !== "..");
    const file = steps.pop();
    if (file === undefined) return address === "" && heading ? { ...link, slug: undefined } : [];
    // A path from the root of some web site is no document's, nor is a picture.
    if (!isRelative(address) || address.startsWith("/") || /\.(?!md$)\w+$|\?/i.test(file)) return [];
    const name = file.replace(/\.md$/i, "");
    const isTranslation = name !== file && toLocale(name) && (steps.length > 0 || /^..([-_]|$)/.test(name));
    return { ...link, slug: isTranslation ? steps.pop() : name };
  });
}

/** The line of a heading or a named place: by its anchor, as `en-passant-1`, or else by its words. */
export function lineOfAnchor({ anchors }: Article, wanted: string): number | undefined {
  const loosely = (name: string) => fold(name.slice(0, MAX_TITLE_LENGTH)).replace(/[^\p{L}\p{N}]+/gu, "");
  const words = loosely(wanted);
  const found =
    anchors.find(({ name }) => name === wanted) ??
    anchors.find(({ name }) => words && loosely(name) === words);
  return found?.line ?? (wanted === "top" ? 0 : undefined);
}

/** A link names a heading in one language. In a translation with the same outline, that is the heading in its place. */
export function lineInTranslation(
  original: Article,
  translation: Article,
  wanted: string,
): number | undefined {
  const outlineOf = ({ headings }: Article) => headings.map(({ level }) => level).join("");
  const line = lineOfAnchor(original, wanted);
  if (line === undefined || outlineOf(original) !== outlineOf(translation)) return undefined;
  return translation.headings[original.headings.findIndex((heading) => heading.line === line)]?.line;
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
