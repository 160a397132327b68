import { baseLanguage } from "menuhall";
import type { Document, Documents } from "menuhall/plugins/documents";

/** A translation that is missing, behind its source, or not yet public. */
export interface Task {
  document: Document;
  locale: string;
  state: "outdated" | "private" | "missing";
}

const ORDER = ["outdated", "private", "missing"];

/** What is left to translate, worked out once for each language and state of the library. */
export class Workload {
  private readonly known = new WeakMap<readonly Document[], Map<string, Task[]>>();

  constructor(private readonly documents: Documents) {}

  /** Outdated ones first, since readers are being told something that may be wrong. */
  tasksIn(language: string): Task[] {
    const all = this.documents.all();
    const byLanguage = this.known.get(all) ?? new Map<string, Task[]>();
    this.known.set(all, byLanguage);
    let tasks = byLanguage.get(language);
    if (!tasks) {
      tasks = all.flatMap((document) => taskFor(document, language) ?? []);
      byLanguage.set(
        language,
        tasks.sort((a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state)),
      );
    }
    return tasks;
  }

  countFor(languages: readonly string[]): number {
    return languages.reduce((sum, language) => sum + this.tasksIn(language).length, 0);
  }

  coverage(language: string) {
    const total = this.documents.all().filter(({ scope }) => scope !== "shipped").length;
    const tasks = this.tasksIn(language);
    const [outdated, unpublished, missing] = ORDER.map(
      (state) => tasks.filter((task) => task.state === state).length,
    );
    return { total, missing, outdated, unpublished, current: total - tasks.length };
  }
}

export function taskFor(document: Document, language: string): Task | undefined {
  if (document.scope === "shipped") return undefined;
  const { translations } = document;
  const found =
    translations.find(({ locale }) => locale === language) ??
    translations.find(({ locale }) => baseLanguage(locale) === language);
  if (!found || found.outdated)
    return { document, locale: found?.locale ?? language, state: found ? "outdated" : "missing" };
  // While a document is private in every language, there is nothing to publish a translation of.
  const isWithheld =
    !found.public && found.locale !== document.sourceLocale && translations.some((each) => each.public);
  return isWithheld ? { document, locale: found.locale, state: "private" } : undefined;
}
