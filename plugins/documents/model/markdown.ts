// Documents are shown as plain text. Their Markdown is read only for its headings, links and paragraphs.
import { diffArrays } from "diff";
import MarkdownIt from "markdown-it";
import { fold } from "./matching.ts";

export const MAX_TITLE_LENGTH = 200;
const DIFF_MILLISECONDS = 1000;
const MAX_TOKENS = 250_000;
/** Of headings, of links, and of differences. */
const MAX_LISTED = 2000;

const markdown = new MarkdownIt();
markdown.normalizeLink = (target) => target;
/** A few lines of table can stand for any number of cells. */
const withoutTables = new MarkdownIt().disable("table");

export interface Heading {
  text: string;
  /** Counts from 0. */
  line: number;
}

export interface Link {
  /** As written: `doc:slug` or `doc:slug#heading`. */
  target: string;
  slug: string;
  heading: string | undefined;
}

export interface Outline {
  headings: Heading[];
  /** Each link to another document, once. */
  links: Link[];
}

export interface Difference {
  before: string | undefined;
  after: string | undefined;
}

/** Throws if it is more than any client could show formatted. It may be slow, so a server calls it on a worker. */
export function outlineOf(text: string): Outline {
  const tokens = markdown.parse(text, {});
  const inline = tokens.flatMap((token) => token.children ?? []);
  if (tokens.length + inline.length > MAX_TOKENS) throw new RangeError("It has too many parts.");
  const targets = inline
    .map((token) => String(token.attrGet("href")))
    .filter((target) => target.startsWith("doc:"));
  const links = [...new Set(targets)].slice(0, MAX_LISTED).map((target) => {
    const [slug = "", heading] = markdown.normalizeLinkText(target).slice("doc:".length).split("#");
    return { target, slug, heading };
  });
  return { headings: headingsIn(tokens).slice(0, MAX_LISTED), links };
}

/** Likewise for the start of a text, cheaply enough for any thread. */
export function firstHeading(text: string): string | undefined {
  return headingsIn(withoutTables.parse(text.slice(0, 4000), {}))[0]?.text;
}

function headingsIn(tokens: ReturnType<typeof markdown.parse>): Heading[] {
  return tokens.flatMap((token, index) => {
    if (token.type !== "heading_open") return [];
    const words = tokens[index + 1]!.children!.map((child) => child.content).join("");
    return words ? { text: words.slice(0, MAX_TITLE_LENGTH), line: token.map![0] } : [];
  });
}

/** A heading by its words or its anchor: "En passant" or `en-passant`. */
export function findHeading(headings: readonly Heading[], name: string): Heading | undefined {
  const anchor = (words: string) => fold(words.slice(0, MAX_TITLE_LENGTH)).replace(/[^\p{L}\p{N}]+/gu, "");
  const wanted = anchor(name);
  return headings.find((heading) => anchor(heading.text) === wanted);
}

/** The first of the paragraphs that differ, and how many more do. */
export function compare(oldText: string, newText: string): { shown: Difference[]; more: number } {
  const all = differences(oldText, newText);
  return { shown: all.slice(0, MAX_LISTED), more: Math.max(0, all.length - MAX_LISTED) };
}

/** The paragraphs that were added (no `before`), removed (no `after`) or changed. */
function differences(oldText: string, newText: string): Difference[] {
  const paragraphs = (text: string) => text.split(/\n\s*\n/).flatMap((paragraph) => paragraph.trim() || []);
  const [old, fresh] = [paragraphs(oldText), paragraphs(newText)];
  const runs = diffArrays(old, fresh, { timeout: DIFF_MILLISECONDS });
  if (!runs) return paired(missingFrom(fresh, old), missingFrom(old, fresh));
  return runs.flatMap((run, index) => {
    const next = runs[index + 1];
    if (run.removed) return paired(run.value, next?.added ? next.value : []);
    return run.added && !runs[index - 1]?.removed ? paired([], run.value) : [];
  });
}

function missingFrom(others: string[], paragraphs: string[]): string[] {
  const there = new Set(others);
  return paragraphs.filter((paragraph) => !there.has(paragraph));
}

function paired(removed: string[], added: string[]): Difference[] {
  const length = Math.max(removed.length, added.length);
  return Array.from({ length }, (_, index) => ({ before: removed[index], after: added[index] }));
}
