import { baseLanguage } from "menuhall";
import type { Document, Documents } from "menuhall/plugins/documents";

/** A translation that is missing, or older than its source. */
export interface Task {
  document: Document;
  locale: string;
  missing: boolean;
}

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
        tasks.sort((a, b) => Number(a.missing) - Number(b.missing)),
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
    const missing = tasks.filter((task) => task.missing).length;
    return { total, missing, outdated: tasks.length - missing, current: total - tasks.length };
  }
}

export function taskFor(document: Document, language: string): Task | undefined {
  if (document.scope === "shipped") return undefined;
  const { translations } = document;
  const found =
    translations.find(({ locale }) => locale === language) ??
    translations.find(({ locale }) => baseLanguage(locale) === language);
  return found?.outdated === false
    ? undefined
    : { document, locale: found?.locale ?? language, missing: !found };
}
