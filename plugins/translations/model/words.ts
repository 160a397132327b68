// Comparing texts word by word, in any script.
import { diffArrays } from "diff/lib/diff/array.js";
import { fold } from "menuhall";

const CONTEXT_WORDS = 3;
const MAX_CHANGES = 5;
const DIFF_MILLISECONDS = 25;
/** Each letter of a script that has no spaces counts as a word. */
const TOKEN =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Thai}]\s*|[^\s\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Thai}]+\s*/gu;

export function wordsIn(text: string): Set<string> {
  const words = fold(text).replace(/[^\p{L}\p{N}\p{M}]+/gu, " ");
  return new Set(words.match(TOKEN)?.map((word) => word.trim()));
}

/** From 0, with no word in common, to 1. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size);
}

export interface Change {
  /** The few words that come just before it. */
  after: string;
  removed: string;
  added: string;
}

/** Undefined if so much has changed that it is quicker to hear the whole. */
export function changesBetween(was: string, now: string): Change[] | undefined {
  const [old, fresh] = [was, now].map((text) => [...(text.replace(/\s+/g, " ").match(TOKEN) ?? [])]) as [
    string[],
    string[],
  ];
  const runs = diffArrays(old, fresh, {
    comparator: (a, b) => a.trim() === b.trim(),
    timeout: DIFF_MILLISECONDS,
  });
  const changes: Change[] = [];
  let [context, changed] = ["", 0];
  for (const [index, { value, added, removed }] of (runs ?? []).entries()) {
    if (!added && !removed) {
      context = value.slice(-CONTEXT_WORDS).join("").trim();
      continue;
    }
    if (!runs![index - 1]?.added && !runs![index - 1]?.removed)
      changes.push({ after: context, removed: "", added: "" });
    changes.at(-1)![added ? "added" : "removed"] = value.join("").trim();
    changed += value.length;
  }
  return runs && changes.length <= MAX_CHANGES && changed <= Math.max(4, fresh.length / 2)
    ? changes
    : undefined;
}

/** The links, numbers and variables of a source that its translation lacks. */
export function lostIn(source: string, translation: string): string[] {
  // A heading's anchor is rightly translated with it.
  const LINK =
    /(?<=\]\(\s*<?)[^)\s>#]+|\bhttps?:\/\/[^\s)>\]]*[^\s)>\].,;:!?]|\[\^[^\]\s]+\]|(?<=\])\[[^\]\s]+\]|^\[[ xX]\]/g;
  const VARIABLE = /(?<=[{(]\s*)\$[\w-]+/g;
  const bare = (text: string) =>
    text
      .replace(LINK, " ")
      .replace(VARIABLE, " ")
      .replace(/^\s*\*?\[\w+\]/gm, " ");
  const numbersIn = (text: string) => fold(bare(text)).match(/\d+(?:[.,\u066b\u066c]\d+| \d{3}\b)*/g) ?? [];
  const digitsOf = (number: string) => number.replace(/\D/g, "");
  const kept = new Set(
    numbersIn(translation).flatMap((number) => [number, ...number.split(/\D/)].map(digitsOf)),
  );
  const lostOf = (pattern: RegExp) =>
    (source.match(pattern) ?? []).filter((each) => !translation.match(pattern)?.includes(each));
  return [
    ...new Set([
      ...lostOf(LINK),
      ...lostOf(VARIABLE),
      ...numbersIn(source).filter((number) => !kept.has(digitsOf(number))),
    ]),
  ];
}
