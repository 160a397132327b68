import type { Boot, Words } from "../boot.ts";
import { Store } from "./store.ts";

const RIGHT_TO_LEFT = new Set(["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"]);
const RIGHT_TO_LEFT_LETTER = new RegExp(
  [...RIGHT_TO_LEFT].map((script) => `\\p{sc=${script}}`).join("|"),
  "u",
);

export const boot = JSON.parse(document.getElementById("boot")!.textContent) as Boot;
export const words = new Store<Words>(boot.words);
let wanted = boot.words.locale;

/** The text of the Fluent message `web-ID`. */
export function t(id: string, blanks: { name?: string; text?: string } = {}): string {
  const message = words.state.messages[id] ?? id;
  return message.replace(/\{(name|text)\}/g, (_, blank: "name" | "text") => blanks[blank] ?? "");
}

/** Follows the account's language. `lang` is what its menus come out in, which is English if nobody has translated them. */
export async function switchLanguage(locale: string, lang: string): Promise<void> {
  markPage(lang);
  wanted = locale;
  if (locale === words.state.locale) return;
  try {
    const response = await fetch(`web/words.json?locale=${encodeURIComponent(locale)}`);
    const fetched = (await response.json()) as Words;
    if (wanted === locale) words.set(fetched);
  } catch {
    // The line is down. Logging in again asks again.
  }
}

export function markPage(lang: string): void {
  Object.assign(document.documentElement, { lang, dir: directionOf(lang) });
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
