import type { Boot, Words } from "../model/boot.ts";
import { languageOf, markOwnText, pageLanguage, runsOf } from "./languages.ts";
import { Store } from "./store.ts";

export const boot = JSON.parse(document.getElementById("boot")!.textContent) as Boot;
export const words = new Store<Words>(boot.words);
let wanted = boot.words.locale;

/** The text of the Fluent message `web-ID`. */
export function t(id: string, blanks: { name?: string; text?: string } = {}): string {
  const { messages, languages, lang } = words.state;
  const text = (messages[id] ?? id).replace(
    /\{(name|text)\}/g,
    (_, blank: "name" | "text") => blanks[blank] ?? "",
  );
  markOwnText(text, languages[id] ?? lang);
  return text;
}

/** The attributes that name a control with no text of its own. */
export function named(id: string) {
  return { "aria-label": t(id), lang: languageOf(runsOf(t(id))) };
}

/** Follows the account's language. `lang` is what most of its menus come out in, which may be another. */
export async function switchLanguage(locale: string, lang: string): Promise<void> {
  pageLanguage.set({ lang });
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
