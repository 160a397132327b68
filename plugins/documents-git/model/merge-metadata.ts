import type { Metadata } from "menuhall/plugins/documents";
import { mergeValues, type Sides } from "./merge-values.ts";
import { isObject } from "./metadata.ts";

/** What became of a translation's text in a merge, where its metadata has to follow. */
export type Fate =
  /** Only this server has it. */
  | "kept"
  /** Only upstream's is left. */
  | "taken"
  /** Upstream's text took the place of an edit made here. */
  | "overwritten"
  | "gone";

/** What people choose for a translation. The rest of its entry describes its text. */
const CHOICES = ["title", "public"];

/** Merges one metadata file, and names the entries where upstream's value replaced one that was changed here. */
export function mergeMetadata(
  sides: Sides<Metadata>,
  exported: readonly unknown[],
  fates: ReadonlyMap<string, Fate>,
): { value: Metadata; conflicts: string[] } {
  const conflicts: string[] = [];
  const merged = mergeValues({ ...sides, exported }, (keys, { local, upstream }) => {
    const [section, locale = "", field] = keys;
    const isAboutText = section === "locales" && field !== undefined && !CHOICES.includes(field);
    if (isAboutText) return savedAt(sides.local, locale) > savedAt(sides.upstream, locale) ? local : upstream;
    if (fates.get(locale) !== "gone" && fates.get(locale) !== "kept") conflicts.push(keys.join("."));
    return upstream;
  });

  const value = structuredClone(merged) as Metadata;
  for (const [locale, fate] of fates) {
    if (fate === "overwritten") followText(value, sides.upstream, locale);
    else copyLocale(value, { kept: sides.local, taken: sides.upstream, gone: {} }[fate], locale);
  }
  const survivor = [...fates].find(([, fate]) => fate === "kept")?.[0];
  if (survivor && fates.get(String(value.source_locale)) === "gone") value.source_locale = survivor;
  return { value, conflicts };
}

function entryOf({ locales }: Metadata, locale: string): Metadata | undefined {
  const entry = isObject(locales) ? locales[locale] : undefined;
  return isObject(entry) ? entry : undefined;
}

function savedAt(metadata: Metadata, locale: string): number {
  return Date.parse(String(entryOf(metadata, locale)?.modified_contents)) || 0;
}

/** Makes `target` say of one language just what `source` does, in `locales`, `titles` and any other map. */
function copyLocale(target: Metadata, source: Metadata, locale: string): void {
  for (const key of Object.keys(Object.assign({}, target, source))) {
    const [from, to] = [source, target].map((each) => (Object.hasOwn(each, key) ? each[key] : undefined));
    if (isObject(from) && locale in from) target[key] = { ...(isObject(to) && to), [locale]: from[locale] };
    else if (isObject(to)) delete to[locale];
  }
}

function followText(target: Metadata, source: Metadata, locale: string): void {
  const [entry, from] = [entryOf(target, locale), entryOf(source, locale)];
  if (!entry || !from) return;
  const chosen = Object.entries(entry).filter(([field]) => CHOICES.includes(field));
  (target.locales as Metadata)[locale] = { ...from, ...Object.fromEntries(chosen) };
}
