import { Refusal, type Account, type Transforms } from "menuhall";
import path from "node:path";
import type { Change, LockedLibrary } from "../api.ts";
import type { DocumentMetadata } from "./document-metadata.ts";
import { METADATA_FILE } from "./json.ts";
import type { Library } from "./library.ts";
import { MAX_TITLE_LENGTH } from "./titles.ts";
import type { Permit } from "./permit.ts";
import { translationIn, type StoredDocument, type StoredTranslation } from "./records.ts";
import { explained, MAX_TEXT_LENGTH } from "./texts.ts";

/** A document that can be changed, which a shipped one cannot. */
export type OwnDocument = StoredDocument & { scope: Change["scope"] };

/** One turn at the write lock. */
export interface Turn {
  /** As of now, whatever the editor's rights were when they began. */
  permit: Permit;
  /** The document as it is on disk now. */
  open(slug: string): Promise<OwnDocument>;
  /** Brings memory up to date with a change that is on disk, and tells other plugins. */
  done(...changes: Omit<Change, "editor">[]): Promise<void>;
}

export interface WriterHost {
  /** From the stored account, or undefined if that has gone. */
  permitOf(id: number): Permit | undefined;
  written(change: Change & { library: LockedLibrary }): Promise<void>;
  dating(dating: Transforms["documents:dating"]): void;
  failed(error: unknown): void;
}

/** The way that every change goes: take the lock, check rights, read again, write, announce. */
export class Writer {
  constructor(
    readonly library: Library,
    private readonly host: WriterHost,
  ) {}

  change<T>(editor: Account, work: (turn: Turn) => Promise<T>): Promise<T> {
    const askedAt = this.library.changes.version;
    return this.library.exclusively(async (locked) => {
      const permit = this.host.permitOf(editor.id);
      if (!permit?.staff) throw new Refusal("documents-staff-only");
      const done: Turn["done"] = async (...changes) => {
        for (const { slug, type } of changes) {
          if (slug === undefined) this.library.loadCategories();
          else await this.library.refresh(slug, type === "promote");
        }
        for (const change of changes)
          await this.host.written({ ...change, editor: permit.account, library: locked });
      };
      try {
        return await work({ permit, open: (slug) => this.open(slug, askedAt), done });
      } catch (error) {
        const refusal = explained(error);
        if (refusal !== error) this.host.failed(error);
        throw refusal;
      }
    });
  }

  /** Lets other plugins add to the metadata that is about to be written. */
  dating(
    document: StoredDocument,
    metadata: DocumentMetadata,
    facts: Omit<Transforms["documents:dating"], "slug" | "entryOf">,
  ): void {
    const entryOf = (locale: string) => metadata.entry(translationIn(document, locale)?.code ?? locale);
    this.host.dating({ ...facts, slug: document.slug, entryOf });
  }

  /** While a change waits for the lock, its document may go, and uncover another with the same slug. */
  private async open(slug: string, askedAt: number): Promise<OwnDocument> {
    const known = this.library.get(slug);
    if (!known) throw new Refusal("documents-gone");
    const document = await this.library.refresh(slug);
    if (document && this.library.changes.identityOf(slug) > askedAt) throw new Refusal("documents-gone");
    if (document?.scope === "shipped") throw new Refusal("documents-read-only");
    if (document) return document as OwnDocument;
    const metadataFile = path.join(known.folder, METADATA_FILE);
    throw (
      this.library.faults.findLast(({ place }) => place.file === metadataFile) ??
      new Refusal("documents-gone")
    );
  }
}

export function requireTranslation(document: StoredDocument, locale: string): StoredTranslation {
  const translation = translationIn(document, locale);
  if (!translation) throw new Refusal("documents-translation-gone");
  return translation;
}

export function checkTitle(title: string): void {
  if (!title.trim() || title.length > MAX_TITLE_LENGTH)
    throw new Refusal("documents-title-length", { max: MAX_TITLE_LENGTH });
}

export function checkText(text: string): void {
  if (text.length > MAX_TEXT_LENGTH)
    throw new Refusal("documents-text-long", { length: text.length, max: MAX_TEXT_LENGTH });
  // A file with one of these would not be read back as text.
  if (text.includes("\0")) throw new Refusal("documents-text-null");
}
