// Finding one term in one text, and saying how good each find is.
import { fold } from "menuhall";
import { isBoundary, type Term } from "./query.ts";

/** Enough to rank by, however often a long text has one letter. */
const MAX_MATCHES = 5000;

/** What a match is worth beside one with the very marks that were typed. */
const WITH_UNTYPED_MARKS = 0.6;
const WITHOUT_TYPED_MARKS = 0.02;

/** A text in the two forms that are searched. Both have its lines. */
export interface Folded {
  readonly marked: string;
  readonly bare: string;
}

export interface Match {
  /** The line of the text, counting from 0. */
  row: number;
  index: number;
  /** A whole word, the start of one, or a part further in. */
  fit: "whole" | "start" | "inside";
  /** From 0 to 1. */
  exactness: number;
}

export function foldBothWays(text: string): Folded {
  const [marked, bare] = [fold(text, { marks: true }), fold(text)];
  return { marked, bare: bare === marked ? marked : bare };
}

/**
 * Marks that were typed count: `mã` finds `mã`, far behind it the whole word `ma`, and never `mà`. Where none were
 * typed, or with `ignoringMarks`, any will do.
 */
export function matchesOf(term: Term, { marked, bare }: Folded, ignoringMarks: boolean): Match[] {
  const exact = find(term, term.exact, marked, 1);
  if (term.hasMarks && !ignoringMarks)
    return [
      ...exact,
      ...find(term, term.bare, marked, WITHOUT_TYPED_MARKS).filter(({ fit }) => fit === "whole"),
    ];
  return bare === marked && !term.hasMarks
    ? exact
    : [...exact, ...find(term, term.bare, bare, WITH_UNTYPED_MARKS)];
}

function find(term: Term, pattern: RegExp, text: string, exactness: number): Match[] {
  const matches: Match[] = [];
  let [row, rowEnd] = [0, text.indexOf("\n")];
  for (const { 0: found, index } of text.matchAll(pattern)) {
    for (; rowEnd >= 0 && rowEnd < index; row++) rowEnd = text.indexOf("\n", rowEnd + 1);
    const end = index + found.length;
    const [starts, ends] = [index, end].map((at) => isBoundary(text[at - 1] ?? "", text[at] ?? ""));
    const fit = starts ? (ends ? "whole" : "start") : "inside";
    // Korean joins its particles to a word, so a match there seldom ends with one.
    const isAcrossWords =
      term.words.length > 0 &&
      (found.match(/[^\p{L}\p{N}\p{M}]+/gu)?.length ?? 0) > term.gaps &&
      !(starts && /\p{sc=Hangul}/u.test(found));
    if (fit !== "whole" && (term.isPhrase || isAcrossWords)) continue;
    if (matches.push({ row, index, fit, exactness }) >= MAX_MATCHES) break;
  }
  return matches;
}
