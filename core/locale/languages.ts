import { negotiateLanguages } from "@fluent/langneg";

/** The languages that v11 clients know. */
export const DEFAULT_LANGUAGES =
  "ar cs de en es fa fr hi hr hu id it ja ko mn nl pl pt ro ru sk sl sr sv th tr uk vi zh zu".split(" ");

const KEPT_RANKINGS = 2000;
const rankings = new Map<string, readonly string[]>();
const englishNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/**
 * Those of `available` that suit a reader of `wanted`, best first. It is how messages, labels and documents are chosen.
 * @example matchLanguages("zh-TW", ["en", "zh-Hans", "zh-Hant"])[0] // "zh-Hant"
 */
export function matchLanguages(wanted: string, available: readonly string[]): readonly string[] {
  const key = `${wanted} ${available.join()}`;
  if (rankings.size >= KEPT_RANKINGS) rankings.clear();
  if (!rankings.has(key)) rankings.set(key, ranked(wanted, available));
  return rankings.get(key)!;
}

/** If a well-formed code names no language, a sentence that says so. `jp` is a country, whose language is `ja`. */
export function languageMistake(code: string): string | undefined {
  const base = baseLanguage(toLocale(code) ?? "");
  // Many languages with three letters have no name in Unicode's data, but all with two have.
  if (base.length !== 2 || englishNames.of(base)) return undefined;
  const { language, region } = new Intl.Locale(`und-${base}`).maximize();
  const isCountry =
    region === base.toUpperCase() &&
    new Intl.DisplayNames("en", { type: "region", fallback: "none" }).of(region);
  return `"${base}" is not the code of a language.${isCountry ? ` Did you mean "${language}", ${englishNames.of(language)}?` : ""}`;
}

function ranked(wanted: string, available: readonly string[]): string[] {
  const locale = toLocale(wanted);
  if (!locale) return [];
  // Likely subtags are filled in first, or zh-CN would match zh-Hant as readily as zh-Hans.
  const maximised = (code: string) => new Intl.Locale(code).maximize().toString();
  const kin = available.filter((code) => baseLanguage(toLocale(code) ?? "") === baseLanguage(locale));
  const fullFormOf = (code: string) => maximised(toLocale(code)!);
  const order = negotiateLanguages([maximised(locale)], kin.map(fullFormOf));
  const rank = (code: string) =>
    toLocale(code) === locale ? -1 : [...order, fullFormOf(code)].indexOf(fullFormOf(code));
  return kin.sort((a, b) => rank(a) - rank(b));
}

/** A language code in its standard form (`zh_cn` gives `zh-CN`), or undefined if it is not one. */
export function toLocale(code: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(code)) return undefined;
  return code.length === 2 ? code.toLowerCase() : Intl.getCanonicalLocales(code.replaceAll("_", "-"))[0];
}

/** A locale without its script and region: `pt` for `pt-BR`. */
export function baseLanguage(locale: string): string {
  const dash = locale.indexOf("-");
  return dash < 0 ? locale : locale.slice(0, dash);
}
