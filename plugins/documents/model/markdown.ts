// Documents are shown as plain text. Their Markdown is read only for its headings, links and paragraphs.
import { diffArrays } from "diff";
import MarkdownIt from "markdown-it";
import { fold } from "./matching.ts";

export const MAX_TITLE_LENGTH = 200;
const DIFF_MILLISECONDS = 30;

const markdown = new MarkdownIt();
markdown.normalizeLink = (target) => target;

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

export interface Difference {
  before: string | undefined;
  after: string | undefined;
}

export function headingsOf(text: string): Heading[] {
  const tokens = markdown.parse(text, {});
  return tokens.flatMap((token, index) => {
    if (token.type !== "heading_open") return [];
    const words = tokens[index + 1]!.children!.map((child) => child.content).join("");
    return words ? { text: words.slice(0, MAX_TITLE_LENGTH), line: token.map![0] } : [];
  });
}

export function firstHeading(text: string): string | undefined {
  return headingsOf(text.slice(0, 4000))[0]?.text;
}

/** A heading by its words or its anchor: "En passant" or `en-passant`. */
export function findHeading(text: string, name: string): Heading | undefined {
  const anchor = (words: string) => fold(words).replace(/[^\p{L}\p{N}]+/gu, "");
  return headingsOf(text).find((heading) => anchor(heading.text) === anchor(name));
}

/** Each link to another document, once. */
export function linksOf(text: string): Link[] {
  if (!text.includes("doc:")) return [];
  const targets = markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? [])
    .map((token) => String(token.attrGet("href")))
    .filter((target) => target.startsWith("doc:"));
  return [...new Set(targets)].map((target) => {
    const [slug = "", heading] = markdown.normalizeLinkText(target).slice("doc:".length).split("#");
    return { target, slug, heading };
  });
}

/** The paragraphs that were added (no `before`), removed (no `after`) or changed. */
export function differences(oldText: string, newText: string): Difference[] {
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
