// Finds the documents in a library's folders.
import { Fault } from "menuhall";
import { readdir as listFolder, readdirSync, statSync, type Dirent } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import path from "node:path";
import type { Scope } from "../api.ts";
import { METADATA_FILE } from "./json.ts";
import type { StoredDocument } from "./records.ts";
import { notAFile, Scanner, unreadable } from "./scan.ts";
import { looseTextsIn, straysIn } from "./strays.ts";
import { ifThere } from "./texts.ts";

/** How many documents are loaded at a stretch, while other players wait. */
const BATCH = 64;
const WITH_TYPES = { withFileTypes: true } as const;

export class Walker {
  private readonly scanner: Scanner;
  /** Where documents lie, in the order that they win a slug. The root itself is the older layout. */
  private readonly places: readonly (readonly [Scope, string])[];

  constructor(
    private readonly dir: string,
    languages: readonly string[],
    private readonly report: (fault: Fault) => void,
  ) {
    this.scanner = new Scanner(languages, report);
    this.places = [
      ["independent", path.join(dir, "independent")],
      ["independent", dir],
      ["shared", path.join(dir, "shared")],
    ];
  }

  async all(): Promise<Map<string, StoredDocument>> {
    const documents = new Map<string, StoredDocument>();
    for (const [scope, parent] of this.places) {
      const slugs = (await this.foldersIn(parent)).map(({ name }) => name);
      const listFrom = (start: number) =>
        Promise.all(slugs.slice(start, start + BATCH).map((slug) => this.list(parent + path.sep + slug)));
      // The thread pool lists the next folders while this thread reads the metadata of the last.
      for (let start = 0, next = listFrom(0); start < slugs.length; start += BATCH) {
        const listings = await next;
        next = listFrom(start + BATCH);
        listings.forEach((entries, index) =>
          this.scanInto(documents, slugs[start + index]!, scope, parent, entries),
        );
      }
    }
    return documents;
  }

  async one(slug: string): Promise<StoredDocument | undefined> {
    const found = new Map<string, StoredDocument>();
    for (const [scope, parent] of this.places) {
      const stats = await ifThere(lstat(path.join(parent, slug)));
      if (stats?.isDirectory() && this.mayBeDocument(parent, slug))
        this.scanInto(found, slug, scope, parent, await this.list(path.join(parent, slug)));
    }
    return found.get(slug);
  }

  /** A plugin's document, with the translations in `overlay` in place of its own. */
  shipped(slug: string, dir: string, overlay: string): StoredDocument | undefined {
    const read = (folder: string) =>
      this.scanner.document(slug, "shipped", folder, readdirSync(folder, { withFileTypes: true }));
    const document = read(dir);
    if (!document) return undefined;
    const own =
      (statSync(overlay, { throwIfNoEntry: false })?.isDirectory() && read(overlay)?.translations) || [];
    const kept = document.translations.filter(({ locale }) => !own.some((each) => each.locale === locale));
    return { ...document, translations: [...kept, ...own] };
  }

  /** In lower case. */
  async folderNames(scope?: Scope): Promise<string[]> {
    const places = this.places.filter(([own]) => own === (scope ?? own));
    const names = await Promise.all(places.map(async ([, parent]) => (await ifThere(readdir(parent))) ?? []));
    return names.flat().map((name) => name.toLowerCase());
  }

  private async foldersIn(parent: string): Promise<Dirent[]> {
    try {
      const entries = (await ifThere(readdir(parent, { withFileTypes: true }))) ?? [];
      looseTextsIn(parent, entries).forEach((fault) => this.report(fault));
      return entries.filter((entry) => {
        if (!this.mayBeDocument(parent, entry.name)) return false;
        if (entry.isSymbolicLink()) this.report(notAFile(path.join(parent, entry.name)));
        return entry.isDirectory();
      });
    } catch (error) {
      this.report(unreadable(parent, error));
      return [];
    }
  }

  private mayBeDocument(parent: string, name: string): boolean {
    const isScope = parent === this.dir && (name === "shared" || name === "independent");
    return !isScope && name[0] !== "." && name[0] !== "_";
  }

  /** By callback, which costs this thread less than `fs/promises` does. */
  private list(folder: string): Promise<Dirent[]> {
    return new Promise((resolve) =>
      listFolder(folder, WITH_TYPES, (error, entries) => {
        if (error) this.report(unreadable(folder, error));
        resolve(error ? [] : entries);
      }),
    );
  }

  private scanInto(
    documents: Map<string, StoredDocument>,
    slug: string,
    scope: Scope,
    parent: string,
    entries: Dirent[],
  ): void {
    const folder = parent + path.sep + slug;
    const document = this.scanner.document(slug, scope, folder, entries);
    if (
      entries.length > (document?.translations.length ?? 0) + 1 ||
      !entries.some(({ name }) => name === METADATA_FILE)
    ) {
      const isRead = (name: string) =>
        this.scanner.isTranslation(name) ||
        !!document?.translations.some(({ code }) => name === `${code}.md`);
      straysIn(folder, entries, isRead, !!document).forEach((fault) => this.report(fault));
    }
    if (!document) return;
    const served = documents.get(slug);
    if (!served) return void documents.set(slug, document);
    const message = `${served.folder} has the same slug, and is served in place of this one.`;
    this.report(new Fault("document-twice", message, { file: folder }));
  }
}
