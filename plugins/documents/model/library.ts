import { Fault } from "menuhall";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { LockedLibrary, Metadata, Scope, ShippedDocument } from "../api.ts";
import { categoriesIn, misspeltCategories } from "./category-metadata.ts";
import { CATEGORIES, categoryName, ChangeLog } from "./change-log.ts";
import { METADATA_FILE, readMetadata } from "./json.ts";
import { patchFile } from "./patch-file.ts";
import { translationIn, type Category, type StoredDocument } from "./records.ts";
import { unreadable } from "./scan.ts";
import { explained, hashOf, readText } from "./texts.ts";
import { Walker } from "./walker.ts";

export interface LibraryHost {
  readonly languages: readonly string[];
  report(fault: Fault): void;
  /** Where the server keeps its own translations of the documents that plugins ship. */
  readonly overlays: string;
  scanned(documents: readonly StoredDocument[]): Promise<void>;
  /** The library has been read again, and the lock is still held. */
  reloaded(library: LockedLibrary): Promise<void>;
  /** Something that players may have on screen has changed. */
  changed(): void;
}

/** The library's metadata in memory, and the one lock that every write to it takes. */
export class Library {
  /** What was wrong at the last reload. */
  faults: Fault[] = [];
  readonly changes = new ChangeLog();
  categories: ReadonlyMap<string, Category> = new Map();
  private documents = new Map<string, StoredDocument>();
  private readonly shipped = new Map<string, StoredDocument>();
  private scopeMetadata: Record<Scope, Metadata> = { shared: {}, independent: {} };
  /** The slugs of the documents that are copies of others. */
  private copies = new Set<string>();
  private readonly reported = new Set<string>();
  private isInBulk = false;
  private listed: StoredDocument[] | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly walker: Walker;

  private readonly locked: LockedLibrary = {
    patchMetadata: async (scope, change) => {
      const file = path.join(this.dir, scope, METADATA_FILE);
      this.scopeMetadata[scope] = await patchFile(file, change).catch((error: unknown) => {
        throw explained(error);
      });
      this.host.changed();
    },
    reload: async () => {
      await this.load();
      await this.host.reloaded(this.locked);
    },
    rescan: async (slug) => {
      if (slug !== undefined) return void (await this.refresh(slug));
      await this.host.scanned(this.all());
      this.changes.noteEverything();
      this.touch(CATEGORIES);
      await this.host.reloaded(this.locked);
    },
  };

  constructor(
    readonly dir: string,
    private readonly host: LibraryHost,
  ) {
    this.walker = new Walker(dir, host.languages, (fault) => this.report(fault));
  }

  get(slug: string): StoredDocument | undefined {
    return this.documents.get(slug) ?? this.shipped.get(slug);
  }

  all(): readonly StoredDocument[] {
    return (this.listed ??= [...new Map([...this.shipped, ...this.documents]).values()]);
  }

  metadata(scope: Scope): Metadata {
    return this.scopeMetadata[scope];
  }

  exclusively<T>(work: (library: LockedLibrary) => Promise<T>): Promise<T> {
    const result = this.queue.then(() => work(this.locked));
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Adds a plugin's read-only document, and gives back how to take it away. */
  ship({ id, dir }: ShippedDocument): () => void {
    this.readShipped(id, dir);
    this.touch(id);
    return () => {
      this.shipped.delete(id);
      this.touch(id);
    };
  }

  async load(): Promise<void> {
    this.faults = [];
    this.reported.clear();
    const documents = await this.walker.all();
    this.copies = new Set([...documents.values()].flatMap(({ slug, basedOn }) => (basedOn ? slug : [])));
    await this.compareCopies(documents);
    for (const { slug, folder } of this.shipped.values()) {
      this.readShipped(slug, folder);
      await nextTurn();
    }
    await this.host.scanned([...new Map([...this.shipped, ...documents]).values()]);
    for (const { slug, folder } of this.documents.values())
      if (documents.get(slug)?.folder !== folder) this.changes.noteGone(slug);
    this.documents = documents;
    this.changes.noteEverything();
    this.loadCategories();
    misspeltCategories(documents.values(), this.categories).forEach((fault) => this.report(fault));
  }

  /** Reads one document's folder again, wherever it now is. In another place it is another document, unless it `hasMoved`. */
  async refresh(slug: string, hasMoved = false): Promise<StoredDocument | undefined> {
    const document = await this.walker.one(slug);
    if (this.shipped.has(slug)) this.readShipped(slug, this.shipped.get(slug)!.folder);
    await this.host.scanned([document ?? this.shipped.get(slug) ?? []].flat());
    if (
      this.get(slug) &&
      this.get(slug)?.folder !== (document ?? this.shipped.get(slug))?.folder &&
      !hasMoved
    )
      this.changes.noteGone(slug);
    if (document) this.documents.set(slug, document);
    else this.documents.delete(slug);
    if (document?.basedOn) this.copies.add(slug);
    this.touch(slug);
    await this.compareCopies(this.documents, slug);
    return this.get(slug);
  }

  /** Makes many changes, and has screens drawn again only once, at the end. */
  async inBulk(work: () => Promise<void>): Promise<void> {
    this.isInBulk = true;
    await work().finally(() => {
      this.isInBulk = false;
      this.host.changed();
    });
  }

  loadCategories(): void {
    const categories = new Map<string, Category>();
    const read = (folder: string, withCategories: boolean): Metadata => {
      const file = path.join(folder, METADATA_FILE);
      try {
        const metadata = readMetadata(file);
        if (withCategories) for (const each of categoriesIn(metadata, file)) categories.set(each.slug, each);
        return metadata;
      } catch (error) {
        if (error instanceof Fault) this.report(error);
        else if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.report(unreadable(file, error));
        return {};
      }
    };
    this.scopeMetadata = {
      shared: read(path.join(this.dir, "shared"), true),
      independent: read(path.join(this.dir, "independent"), false),
    };
    read(this.dir, true);
    for (const slug of this.categories.keys())
      if (!categories.has(slug)) this.changes.noteGone(categoryName(slug));
    this.categories = categories;
    this.touch(CATEGORIES);
  }

  /** Whether any folder has this name, in any case: it may be a hidden document's, or on a disk that ignores case. */
  async isTaken(slug: string, scope?: Scope): Promise<boolean> {
    return (await this.walker.folderNames(scope)).includes(slug.toLowerCase());
  }

  /** Every slug that a new document would hide, or be hidden by, in lower case. */
  async takenNames(): Promise<Set<string>> {
    return new Set([...(await this.walker.folderNames()), ...this.shipped.keys()]);
  }

  private readShipped(slug: string, dir: string): void {
    const document = this.walker.shipped(slug, dir, path.join(this.host.overlays, slug));
    if (document) this.shipped.set(slug, document);
  }

  /** Flags the independent copies whose origin has changed or gone: all of them, or those that concern one slug. */
  private async compareCopies(documents: Map<string, StoredDocument>, only?: string): Promise<void> {
    for (const slug of this.copies) {
      const { basedOn } = documents.get(slug) ?? {};
      if (!basedOn || (only !== undefined && only !== slug && only !== basedOn.slug)) continue;
      const file = this.originFile(basedOn, documents);
      basedOn.stale = await readText(file).then(
        ({ text }) => hashOf(text) !== basedOn.hash,
        () => true,
      );
      if (only !== undefined) this.touch(slug);
    }
  }

  /** The shared text that a copy was made from, even if the copy has taken its slug. */
  originFile({ slug, locale }: { slug: string; locale: string }, documents = this.documents): string {
    const origin = documents.get(slug);
    const file = origin?.scope === "shared" ? translationIn(origin, locale)?.file : undefined;
    return file ?? path.join(this.dir, "shared", path.basename(slug).replace(/^\.+/, "_"), `${locale}.md`);
  }

  private report(fault: Fault): void {
    if (this.reported.has(String(fault))) return;
    this.reported.add(String(fault));
    this.faults.push(fault);
    this.host.report(fault);
  }

  private touch(slug: string): void {
    this.changes.note(slug);
    this.listed = undefined;
    if (!this.isInBulk) this.host.changed();
  }
}
