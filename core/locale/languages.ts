import { negotiateLanguages } from "@fluent/langneg";
import { baseLanguage, toLocale } from "./text.ts";

/** The languages that v11 clients know. */
export const DEFAULT_LANGUAGES =
  "ar cs de en es fa fr hi hr hu id it ja ko mn nl pl pt ro ru sk sl sr sv th tr uk vi zh zu".split(" ");

/** Those of `available` that suit a reader of `wanted`, best first. */
export function negotiate(wanted: string, available: readonly string[]): string[] {
  const locale = toLocale(wanted);
  if (!locale) return [];
  // Likely subtags are filled in first, or zh-CN would match zh-Hant as readily as zh-Hans.
  const maximised = (code: string) => new Intl.Locale(code).maximize().toString();
  const kin = available.filter((code) => baseLanguage(code) === baseLanguage(locale));
  const ranked = negotiateLanguages([maximised(locale)], kin.map(maximised));
  const rank = (code: string) => (code === locale ? -1 : ranked.indexOf(maximised(code)));
  return kin.filter((code) => code === locale || rank(code) >= 0).sort((a, b) => rank(a) - rank(b));
}
