// Turns folders into records. It never writes, and follows no symbolic link.
import { baseLanguage, causeOf, decodeText, Fault, languageMistake, toLocale } from "menuhall";
import { readFileSync, type Dirent } from "node:fs";
import path from "node:path";
import type { Metadata } from "../api.ts";
import { isObject, METADATA_FILE, readMetadata, nonBlank } from "./json.ts";
import type { StoredDocument, StoredTranslation } from "./records.ts";
import { titleIn } from "./titles.ts";

const NOTHING: Metadata = Object.freeze({});
const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

export class Scanner {
  /** What each file name that has been met stands for, since a large library repeats the same few. */
  private readonly languageFiles = new Map<
    string,
    { code: string; locale: string; known: boolean; mistake?: string } | null
  >();

  constructor(
    private readonly languages: readonly string[],
    private readonly report: (fault: Fault) => void,
  ) {}

  /** The document in a folder; undefined if it holds no text, or its metadata is broken. */
  document(
    slug: string,
    scope: StoredDocument["scope"],
    folder: string,
    entries: readonly Dirent[],
  ): StoredDocument | undefined {
    const file = folder + path.sep + METADATA_FILE;
    try {
      const found = entries.find((entry) => entry.name === METADATA_FILE);
      if (found && !found.isFile()) throw notAFile(file);
      const metadata = found ? readMetadata(file) : NOTHING;
      checkShape(metadata, file);
      const translations = this.translations(slug, folder, entries, metadata);
      return translations.length > 0 ? describe(slug, scope, folder, translations, metadata) : undefined;
    } catch (error) {
      this.report(error instanceof Fault ? error : unreadable(file, error));
      return undefined;
    }
  }

  isTranslation(name: string): boolean {
    const { known, mistake } = this.languageOf(name) ?? {};
    return !!known || !!mistake;
  }

  private translations(slug: string, folder: string, entries: readonly Dirent[], metadata: Metadata) {
    const locales = (metadata.locales ?? NOTHING) as Record<string, Metadata | undefined>;
    const titles = (metadata.titles ?? NOTHING) as Metadata;
    const found: StoredTranslation[] = [];
    for (const entry of entries) {
      const language = this.languageOf(entry.name);
      if (!language) continue;
      const { locale } = language;
      const code = keyFor(locales, language.code, locale);
      const settings = locales[code];
      if (language.mistake)
        this.report(
          new Fault("language-unknown", language.mistake, { file: folder + path.sep + entry.name }),
        );
      if (!(language.known || settings)) continue;
      const file = folder + path.sep + entry.name;
      const twin = found.find((other) => other.locale === locale);
      if (twin) {
        const message = `This is not read, since ${path.basename(twin.file)} is in the same language. Keep one of them.`;
        this.report(new Fault("file-misplaced", message, { file }));
        continue;
      }
      if (!entry.isFile()) {
        this.report(notAFile(file));
        continue;
      }
      const dateOf = (key: string) => {
        const time = instant(settings?.[key]);
        if (time === undefined && settings?.[key]) {
          const message = `"locales.${code}.${key}" is ${JSON.stringify(settings[key])}, which is no sure date. Write the year first, as in 2026-03-05.`;
          this.report(new Fault("metadata-date", message, { file: folder + path.sep + METADATA_FILE }));
        }
        return time;
      };
      const [modified, reviewed] = [dateOf("modified_contents"), dateOf("reviewed")];
      found.push({
        locale,
        code,
        file,
        title: nonBlank(titles[code]) ?? nonBlank(settings?.title) ?? headingIn(file) ?? slug,
        public: !settings || settings.public === true,
        created: dateOf("created"),
        modified,
        checked: reviewed !== undefined && reviewed > (modified ?? 0) ? reviewed : modified,
        entry: settings ?? NOTHING,
        isOlder: false,
        outdated: false,
      });
    }
    return found;
  }

  /** `faq.md` and `new.md` have the form of a language code, so three letters count only if the server or the metadata has them. */
  private languageOf(name: string) {
    let language = this.languageFiles.get(name);
    if (language === undefined) {
      const code = name.slice(0, -".md".length);
      const locale = name.endsWith(".md") ? toLocale(code) : undefined;
      const isKnown = (base: string) =>
        this.languages.some((offered) => baseLanguage(offered) === base) ||
        (/^[a-z]{2}\b|^[a-z]{2}_/i.test(code) && languageNames.of(base) !== undefined);
      language = locale
        ? { code, locale, known: isKnown(baseLanguage(locale)), mistake: languageMistake(locale) }
        : null;
      this.languageFiles.set(name, language);
    }
    return language;
  }
}

/** The key under which the metadata has a language, which may be spelled otherwise than its file. */
function keyFor(locales: Metadata, code: string, locale: string): string {
  return code in locales ? code : (Object.keys(locales).find((key) => toLocale(key) === locale) ?? code);
}

function describe(
  slug: string,
  scope: StoredDocument["scope"],
  folder: string,
  translations: StoredTranslation[],
  metadata: Metadata,
): StoredDocument {
  const declared = nonBlank(metadata.source_locale);
  const source = translations.find(({ code, locale }) => code === (declared ?? "en") || locale === declared);
  const sourceLocale = source?.locale ?? (declared && toLocale(declared)) ?? translations[0]!.locale;
  const sourceChanged = source && lastMajorEdit(source, metadata);
  for (const translation of translations)
    translation.outdated = translation.isOlder =
      translation !== source && (translation.checked ?? Infinity) < (sourceChanged ?? 0);

  const origin = isObject(metadata.based_on) ? metadata.based_on : undefined;
  const basedOn =
    scope === "independent" && typeof origin?.slug === "string"
      ? {
          slug: origin.slug,
          locale: toLocale(String(origin.locale)) ?? sourceLocale,
          hash: String(origin.content_hash),
          stale: false,
        }
      : undefined;
  const categories = (metadata.categories ?? metadata.categoies ?? []) as string[];
  return { slug, scope, folder, sourceLocale, sourceChanged, categories, translations, basedOn };
}

/** `minor_edit` counts only for the save that it names, so any later edit, by whatever tool, cancels it. */
function lastMajorEdit(source: StoredTranslation, metadata: Metadata): number | undefined {
  const minor = (metadata.locales as Record<string, Metadata> | undefined)?.[source.code]?.minor_edit;
  return isObject(minor) && instant(minor.at) === source.modified ? instant(minor.since) : source.modified;
}

/** A wrong shape could hide a translation's `"public": false`, so it hides the document. */
export function checkShape(metadata: Metadata, file: string): void {
  const wrong = (message: string) => new Fault("metadata-invalid", message, { file });
  const { locales = NOTHING, titles = NOTHING, categories = metadata.categoies ?? [] } = metadata;
  if (!Array.isArray(categories) || categories.some((slug) => typeof slug !== "string"))
    throw wrong('"categories" must be a list of slugs.');
  if (!isObject(titles)) throw wrong('"titles" must be an object.');
  if (!isObject(locales)) throw wrong('"locales" must be an object.');
  for (const code in locales) {
    const settings = locales[code];
    if (!isObject(settings)) throw wrong(`"locales.${code}" must be an object.`);
    if (typeof (settings.public ?? false) !== "boolean")
      throw wrong(`"locales.${code}.public" must be true or false.`);
  }
}

export function unreadable(file: string, error: unknown): Fault {
  return new Fault("file-unreadable", `Cannot read this: ${causeOf(error)}.`, { file });
}

export function notAFile(file: string): Fault {
  return new Fault("library-link", "This is skipped: the library holds plain files and folders only.", {
    file,
  });
}

function headingIn(file: string): string | undefined {
  try {
    return titleIn(decodeText(readFileSync(file), file).text);
  } catch {
    return undefined; // Whoever opens it hears the cause.
  }
}

/** A time with no zone is UTC, so that every server reads it alike. With the year last, 05.03 could be either month. */
function instant(value: unknown): number | undefined {
  if (typeof value !== "string" || !/^\d{4}\D|[a-z]{3}/i.test(value)) return undefined;
  const lacksZone = !value.endsWith("Z") && !value.endsWith("+00:00") && /[T ][\d:.]+$/.test(value);
  const time = Date.parse(lacksZone && /\d:\d/.test(value) ? `${value}Z` : value);
  return Number.isNaN(time) ? undefined : time;
}
