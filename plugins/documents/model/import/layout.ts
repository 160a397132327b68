// Works out from a file's path which language it is in, and which document it is a text of.
import { baseLanguage, fold, languageMistake, toLocale } from "menuhall";
import { MARKDOWN } from "./files.ts";

/** Folders that say how a site is built, and not what a page is about. */
const SCAFFOLDING =
  /^(_?(docs?|pages|posts|articles)|documentation|documents|content|src|source|current|shared|independent|i18n|l10n|locales?|translations?|lang(uage)?s?|docusaurus-plugin-.*)$/i;
/** Codes that are English words too. At the end of one name, as in `about-it.md`, they are taken for those. */
const WORDS = /^(it|id|no|is|to|as|be|am|an|or|so|my|he|hi|hr|os)$/i;
const INDEX = /^(_?index|readme)$/i;

/** Where a file belongs. Files with one `key` are translations of each other. */
export interface Position {
  key: string;
  /** The folders that it is filed under, outermost first. */
  folders: string[];
  /** The document's own name. It is the folder's, if the file is an index. */
  name: string;
  /** Whether it stands for its folder. */
  isIndex: boolean;
  /** Undefined if the path does not say. */
  locale: string | undefined;
  /** Why it is left out, if its path has a wrong code. */
  mistake?: string;
  /** A word in its path that could have been a language, and was not taken for one. */
  doubt?: { word: string; locale: string };
}

/** One way to read a path: a word in it as the language, and the steps that are left. */
interface Reading {
  word: string;
  locale: string;
  steps: string[];
  form: "suffix" | "joined" | "file" | "folder";
  /** For a folder: the path to the one that holds it. */
  parent?: string;
}

const englishNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

export class Layout {
  private readonly languagesByName = new Map<string, string>();
  /** For each key, the languages that some reading gives it. An empty one stands for a file read as it is. */
  private readonly claims = new Map<string, Set<string>>();
  /** The folders that hold anything other than folders named as languages. */
  private readonly mixedFolders = new Set<string>();
  /** The folders that hold a file which is not named as a language. */
  private readonly foldersOfPages = new Set<string>();
  /** The folders that are sure to be a language's, since one of their files has a translation elsewhere. */
  private readonly languageFolders = new Set<string>();
  /** Whether several names end in a language, as `kites_es.md` does. */
  private readonly joinsCodes: boolean;

  constructor(
    names: readonly string[],
    private readonly offered: readonly string[],
  ) {
    for (const code of offered)
      for (const inLanguage of ["en", code])
        this.languagesByName.set(
          fold(new Intl.DisplayNames(inLanguage, { type: "language" }).of(code)!),
          code,
        );
    for (const name of names) {
      const steps = stepsOf(name);
      if (!toLocale(steps.at(-1)!)) this.foldersOfPages.add(steps.slice(0, -1).join("/"));
      for (const { locale, steps: rest } of [{ locale: "", steps }, ...this.readingsOf(name)]) {
        const { key } = positionOf(rest);
        this.claims.set(key, (this.claims.get(key) ?? new Set<string>()).add(locale));
      }
      steps
        .slice(0, -1)
        .forEach(
          (step, depth) => this.localeOf(step) ?? this.mixedFolders.add(steps.slice(0, depth).join("/")),
        );
    }
    const readings = names.flatMap((name) => this.readingsOf(name));
    const inFolders = new Map<string, Reading[]>();
    for (const reading of readings.filter(({ form }) => form === "folder")) {
      if (!inFolders.has(folderOf(reading))) inFolders.set(folderOf(reading), []);
      inFolders.get(folderOf(reading))!.push(reading);
    }
    // Every folder may have an index, so that alone says nothing.
    for (const [folder, own] of inFolders) {
      const translated = own.filter((reading) => this.hasCounterpart(reading));
      if (translated.length === own.length || translated.some(({ steps }) => !positionOf(steps).isIndex))
        this.languageFolders.add(folder);
    }
    this.joinsCodes =
      readings.filter((reading) => reading.form === "joined" && this.hasCounterpart(reading)).length > 1;
  }

  positionOf(name: string): Position {
    const readings = this.readingsOf(name);
    const isPlain = ({ form, word, steps }: Reading) =>
      form !== "folder" &&
      (form !== "joined" || this.joinsCodes || !WORDS.test(word) || positionOf(steps).isIndex);
    const reading =
      readings.find((each) => isPlain(each) && this.hasCounterpart(each)) ??
      readings.find((each) => this.standsAlone(each));
    if (reading)
      return { ...positionOf(reading.steps), locale: reading.locale, mistake: this.mistakeIn(reading) };
    const doubt = readings.find(
      (each) =>
        !languageMistake(each.locale) &&
        (each.form === "folder" || (each.form === "joined" && this.hasCounterpart(each))),
    );
    return {
      ...positionOf(stepsOf(name)),
      locale: undefined,
      doubt: doubt && { word: doubt.word, locale: doubt.locale },
    };
  }

  /** Whether the word is a language because another file would then be the same document. */
  private hasCounterpart({ steps, locale, form }: Reading): boolean {
    const others = [...(this.claims.get(positionOf(steps).key) ?? [])].filter((other) => other !== locale);
    // `go.md` and `no.md` beside `chess.md` are pages, as `setup-pc.md` and `ui/index.md` may be.
    const hasLikelyOne = others.some((other) => other && this.isOffered(other));
    if (form === "file") return others.includes("en") || (hasLikelyOne && this.isOffered(locale));
    return others.length > 0 && (hasLikelyOne || this.isOffered(locale) || form === "suffix");
  }

  /** Whether it is a language though nothing translates the file. `it/` among `sales/` and `legal/` is a department. */
  private standsAlone({ form, locale, word, parent, steps }: Reading): boolean {
    if (form === "folder" && this.languageFolders.has(`${parent}/${word}`)) return true;
    if (!this.isOffered(locale)) return false;
    const isSure = locale.includes("-") || locale === "en";
    if (form === "folder") return isSure || !this.mixedFolders.has(parent!);
    if (form === "file")
      return isSure || (steps.length > 1 && !this.foldersOfPages.has(steps.slice(0, -1).join("/")));
    return form === "suffix";
  }

  /** `KR` in capitals is far more often Korea than Kanuri. */
  private mistakeIn({ word, locale }: Reading): string | undefined {
    const meant =
      /^[A-Z]{2}$/.test(word) &&
      !this.isOffered(locale) &&
      new Intl.Locale(`und-${word}`).maximize().language;
    return (
      languageMistake(locale) ??
      (meant && this.isOffered(meant) && meant !== "en"
        ? `"${word}" is a country. Did you mean "${meant}", ${englishNames.of(meant)}?`
        : undefined)
    );
  }

  private readingsOf(name: string): Reading[] {
    const steps = stepsOf(name);
    const [folders, file] = [steps.slice(0, -1), steps.at(-1)!];
    const endings = [
      /^(.+)\.([^.]+)$/,
      /^(.+?)[-_]([a-z]{2}[-_](?:[a-z]{2}|[a-z]{4}))$/i,
      /^(.+)[-_]([a-z]{2})$/i,
    ];
    const candidates: Omit<Reading, "locale">[] = [
      ...endings.flatMap((ending, index) => {
        const [, stem, word] = ending.exec(file) ?? [];
        return stem && word
          ? { word, steps: [...folders, stem], form: index === 0 ? ("suffix" as const) : ("joined" as const) }
          : [];
      }),
      // A language's name is more likely a page about it.
      ...(toLocale(file) ? [{ word: file, steps: [...folders, "index"], form: "file" as const }] : []),
      ...folders.map((folder, depth) => {
        const [, stem, word = folder] = /^(.+)\.([^.]+)$/.exec(folder) ?? [];
        return {
          word,
          steps: steps.toSpliced(depth, 1, ...(stem ? [stem] : [])),
          form: "folder" as const,
          parent: folders.slice(0, depth).join("/"),
        };
      }),
    ];
    return candidates.flatMap((candidate) => {
      const locale = this.localeOf(candidate.word);
      return locale ? { ...candidate, locale } : [];
    });
  }

  private localeOf(word: string): string | undefined {
    const locale = SCAFFOLDING.test(word) ? undefined : toLocale(word);
    const isKnown =
      locale && (englishNames.of(baseLanguage(locale)) || /Did you mean/.test(languageMistake(locale) ?? ""));
    return isKnown ? locale : this.languagesByName.get(fold(word));
  }

  private isOffered(locale: string): boolean {
    return this.offered.some((code) => baseLanguage(code) === baseLanguage(locale));
  }
}

const folderOf = ({ parent, word }: Reading) => `${parent}/${word}`;
const stepsOf = (name: string) => name.normalize("NFC").replace(MARKDOWN, "").split("/");

function positionOf(steps: readonly string[]): Omit<Position, "locale"> {
  const folders = steps.slice(0, -1).filter((step) => !SCAFFOLDING.test(step));
  const isIndex = INDEX.test(steps.at(-1)!);
  const own = isIndex ? folders : [...folders, steps.at(-1)!];
  return {
    key: own.join("/").toLowerCase(),
    folders: own.slice(0, -1),
    name: own.at(-1) ?? steps.at(-1)!,
    isIndex,
  };
}
