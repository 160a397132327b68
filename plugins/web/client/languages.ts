// Which language each text is really in, so that it is spoken with the right voice and runs the right way.
import type { Run } from "./net/protocol.ts";
import { Store } from "./store.ts";

const RIGHT_TO_LEFT = new Set(["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"]);
const RIGHT_TO_LEFT_LETTER = new RegExp(
  [...RIGHT_TO_LEFT].map((script) => `\\p{sc=${script}}`).join("|"),
  "u",
);
const KEPT_OWN_TEXTS = 1000;

/** The language of any text that is not marked with another. */
export const pageLanguage = new Store({ lang: document.documentElement.lang });
pageLanguage.watch(({ lang }) => Object.assign(document.documentElement, { lang, dir: directionOf(lang) }));

let onScreen = new Map<string, Run[]>();
const ownTexts = new Map<string, string>();

/** Takes a new screen's marks. Those of the `lasting` texts, which it shows but does not bring, are kept. */
export function markScreen(languages: Record<string, Run[]> = {}, lasting: readonly string[]): void {
  const kept = [...onScreen].filter(([text]) => lasting.includes(text));
  onScreen = new Map([...kept, ...Object.entries(languages)]);
}

export function markOwnText(text: string, lang: string): void {
  ownTexts.delete(text);
  ownTexts.set(text, lang);
  if (ownTexts.size > KEPT_OWN_TEXTS) ownTexts.delete(ownTexts.keys().next().value!);
}

/** The parts of a text that is on screen, or is one of the client's own. */
export function runsOf(text: string, lang?: string): Run[] {
  return onScreen.get(text) ?? [{ text, lang: lang ?? ownTexts.get(text) ?? pageLanguage.state.lang }];
}

/** The `lang` for an element that holds these: that of most of the text, unless it is the page's. */
export function languageOf(runs: readonly Run[]): string | undefined {
  const lengthIn = ({ lang }: Run) => textOf(runs.filter((run) => run.lang === lang)).length;
  const lang = runs.toSorted((a, b) => lengthIn(b) - lengthIn(a))[0]?.lang;
  return lang === pageLanguage.state.lang ? undefined : lang;
}

export function textOf(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join("");
}

/** The attributes for text that may not be in the page's language. */
export function inLanguage(lang: string | undefined) {
  return { lang, dir: lang ? directionOf(lang) : "auto" } as const;
}

/** `auto` goes by the first letter, and would turn round an Arabic sentence that opens with a Latin name. */
export function directionOfText(text: string, lang?: string): "rtl" | "auto" {
  const expected = lang ? directionOf(lang) : document.dir;
  return expected === "rtl" && RIGHT_TO_LEFT_LETTER.test(text) ? "rtl" : "auto";
}

function directionOf(lang: string): "ltr" | "rtl" | "auto" {
  try {
    return RIGHT_TO_LEFT.has(new Intl.Locale(lang).maximize().script ?? "") ? "rtl" : "ltr";
  } catch {
    return "auto";
  }
}
