// What a player typed, as patterns for folded text.
import { fold } from "menuhall";
import { roughlyInContext } from "./rough.ts";

const MAX_TERMS = 12;

/** Scripts whose writers put no spaces between words. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
const HAS_UNSPACED = new RegExp(`(?=[\\p{L}\\p{M}])[${UNSPACED}]`, "u");
/** In these a space inside a word is a matter of habit. Persian has a half-space, which is also typed whole or left out. */
const LOOSELY_SPACED = new RegExp(`[${UNSPACED}\\p{sc=Hangul}\\p{sc=Arabic}]`, "u");
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const QUOTED = /["“„«‹「『]([^"“”„«»‹›「」『』]+)["”“»›」』]?|[^\s"“”„«»‹›「」『』]+/gu;
/** What may stand inside a word that was typed without it, as in "don't", "e-mail" and "1,000". */
const JOINER = String.raw`(?:['"\-]|(?<=\d),)?`;
/** German writes these for one another. */
const UMLAUTS: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue" };

const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });

/** A word, or a phrase in quotes. */
export interface Term {
  /** Finds it as typed, in text that was folded with its marks. */
  readonly exact: RegExp;
  /** Finds it without marks. */
  readonly bare: RegExp;
  readonly hasMarks: boolean;
  /** A phrase counts only where it begins and ends with a word. */
  readonly isPhrase: boolean;
  /** The spellings of each of its words. The rough form of any text that has the term has one of each. */
  readonly words: readonly (readonly Buffer[])[];
  /** How many spaces it has. A match with more has run across words. */
  readonly gaps: number;
}

export interface Query {
  readonly terms: readonly Term[];
  /** All of it as one phrase. */
  readonly whole: Term;
  /** As typed, punctuation and all, but folded. */
  readonly literal: string;
}

export function parseQuery(typed: string): Query {
  const parts = [...typed.matchAll(QUOTED)].flatMap(([part, phrase]) =>
    (phrase ? [phrase] : wordsIn(part)).map((text) => ({ text, isPhrase: phrase !== undefined })),
  );
  // Signs alone are looked for as they are.
  const withWords = parts.filter(({ text }) => fold(text).match(WORD));
  const terms = (withWords.length > 0 ? withWords : [{ text: typed, isPhrase: false }]).slice(0, MAX_TERMS);
  return {
    terms: terms.map(({ text, isPhrase }) => termOf(text, isPhrase)),
    whole: termOf(typed, false),
    literal: fold(typed).replaceAll('"', "").trim(),
  };
}

/** Whether a word can begin or end between these two characters. */
export function isBoundary(before: string, after: string): boolean {
  const isLetter = (character: string) =>
    /[\p{L}\p{N}\p{M}]/u.test(character) && !HAS_UNSPACED.test(character);
  return !isLetter(before) || !isLetter(after);
}

/** Parts a run without spaces into words. A name that the dictionary lacks comes out as single letters, which stay together. */
function wordsIn(run: string): string[] {
  if (!HAS_UNSPACED.test(run)) return [run];
  const words: string[] = [];
  let wasSingle = false;
  for (const { segment, isWordLike } of segmenter.segment(run)) {
    const isSingle = !!isWordLike && segment.length === 1 && !/\p{sc=Hiragana}/u.test(segment);
    if (isSingle && wasSingle) words[words.length - 1] += segment;
    else words.push(segment);
    wasSingle = isSingle;
  }
  // A Japanese particle changes with the sentence.
  const weighty = words.filter((word) => !/^\p{sc=Hiragana}$/u.test(word));
  return weighty.length > 1 ? weighty : words;
}

function termOf(text: string, isPhrase: boolean): Term {
  const [marked, bare] = [fold(text, { marks: true }), fold(text)];
  const words = bare.match(WORD) ?? [];
  const umlauts = Object.entries(UMLAUTS).map(([letter, pair]) => ({ letter, pair }));
  const spelledOut = umlauts.reduce((form, { letter, pair }) => form.replaceAll(letter, pair), marked);
  const withDots = umlauts.reduce((form, { letter, pair }) => form.replaceAll(pair, letter), marked);
  const forms = [...new Set([marked, spelledOut, withDots])];
  const wordsOf = (form: string) => fold(form).match(WORD) ?? [];
  return {
    exact: new RegExp(forms.map(patternOf).join("|"), "gu"),
    bare: new RegExp(patternOf(bare), "gu"),
    hasMarks: marked !== bare,
    isPhrase,
    words: words.map((_, index) => forms.map((form) => roughlyInContext(wordsOf(form)[index] ?? ""))),
    gaps: Math.max(0, words.length - 1),
  };
}

/** Between words any punctuation will do, but the end of a sentence only if it was typed. */
function patternOf(folded: string): string {
  const words = [...folded.matchAll(WORD)];
  if (words.length === 0) return folded.trim().replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&") || "(?!)";
  return words
    .map(({ 0: word, index }, position) => {
      const last = words[position - 1];
      if (!last) return lettersOf(word);
      const typed = folded.slice(last.index + last[0].length, index);
      const least = /\d$/.test(last[0]) && /^\d/.test(word) ? 1 : 0;
      return `[^\\p{L}\\p{N}\\p{M}${/[.!?。]/.test(typed) || last[0].length <= 2 ? "" : ".!?。"}]{${least},4}${lettersOf(word)}`;
    })
    .join("");
}

function lettersOf(word: string): string {
  return [...word]
    .map((letter, index) => (index === 0 ? "" : LOOSELY_SPACED.test(letter) ? " ?" : JOINER) + letter)
    .join("");
}
