// What other plugins may know of documents: `import type { Documents } from "menuhall/plugins/documents"`.
import type { Account, CommandCall, Page, Text, User, WithPlayer } from "menuhall";

/** Shared documents travel between servers through git. Independent ones never leave this server. */
export type Scope = "shared" | "independent";

/** One language of a document. Times are epoch milliseconds, and undefined where the metadata has none. */
export interface Translation {
  readonly locale: string;
  readonly title: string;
  readonly public: boolean;
  readonly created: number | undefined;
  readonly modified: number | undefined;
  /** Whether the source has changed since this was saved or marked as current. */
  readonly outdated: boolean;
}

/** A document's metadata. It includes private translations, so use `translationFor` for anything a player hears. */
export interface Document {
  readonly slug: string;
  /** A `shipped` document comes with a plugin, and is read-only. */
  readonly scope: Scope | "shipped";
  readonly sourceLocale: string;
  readonly categories: readonly string[];
  readonly translations: readonly Translation[];
  /** The shared document that this is a copy of, and whether that has changed since. */
  readonly basedOn: { readonly slug: string; readonly locale: string; readonly stale: boolean } | undefined;
}

/** A parsed `_metadata.json`. */
export type Metadata = Record<string, unknown>;

/** The library while its one write lock is held. Saves wait meanwhile, so never show a dialog with it. */
export interface LockedLibrary {
  /** Reads a scope's `_metadata.json` again, lets `change` alter it in place, and writes only what differs. */
  patchMetadata(scope: Scope, change: (metadata: Metadata) => void): Promise<void>;
  /** Reads the library from disk again. */
  reload(): Promise<void>;
  /** Raises `documents:scanned` again, for one document read afresh or for all as they are known. */
  rescan(slug?: string): Promise<void>;
}

/** A change that a player made through the app. `categories` is a change to the root metadata, and has no document. */
export interface Change {
  type:
    | "create"
    | "edit"
    | "translation_add"
    | "translation_remove"
    | "metadata"
    | "promote"
    | "delete"
    | "categories";
  slug?: string;
  /** After the change; for `delete`, before it. */
  scope: Scope;
  locale?: string;
  editor: Account;
}

/** A document as `documents:scanned` has it. */
export interface ScannedDocument extends Document {
  readonly translations: readonly (Omit<Translation, "outdated"> & {
    readonly file: string;
    /** What `_metadata.json` has under `locales` for it. */
    readonly entry: Readonly<Metadata>;
    /** What the dates alone say. */
    readonly isOlder: boolean;
    outdated: boolean;
  })[];
}

/** One translation, and who is changing it. A command has no `editor`, and needs no rights. */
export interface RevisionTarget {
  editor: Account | undefined;
  slug: string;
  locale: string;
}

/** Changes to a translation, with the checks, the history and the hooks that the editor has. Each may throw a `Refusal`. */
export interface Revisions {
  /** `replaces` is the text that it has now. Without that, it is added, as private. With `amends`, the history keeps no version. */
  write(
    target: RevisionTarget,
    text: string,
    how: { replaces: string; amends?: boolean } | { title: string },
  ): Promise<void>;
  retitle(target: RevisionTarget, title: string): Promise<void>;
  markCurrent(target: RevisionTarget): Promise<void>;
  publish(target: RevisionTarget): Promise<void>;
  /** The source as it was when the translation was last saved here, if that was kept. */
  sourceAtLastSave(slug: string, locale: string): Promise<string | undefined>;
}

/** The `documents` service. */
export interface Documents {
  /** The library's folder. */
  readonly dir: string;
  /** The same array comes back until the library changes, so it can key a cache. */
  all(): readonly Document[];
  get(slug: string): Document | undefined;
  /** The translation that this player would be shown, if there is one that they may see. */
  translationFor(reader: Account, slug: string, options?: { publicOnly?: boolean }): Translation | undefined;
  /** The text of that translation. Throws a `Refusal` that names the cause if its file cannot be read. */
  read(
    reader: Account,
    slug: string,
    options?: { publicOnly?: boolean },
  ): Promise<{ translation: Translation; text: string } | undefined>;
  /**
   * Shows a document as choosing it would, and resolves to whether the player read and closed it.
   * With `asNotice`, only public translations count, and the `documents:open` gate is not raised.
   */
  show(
    player: WithPlayer,
    slug: string,
    options?: { heading?: string; asNotice?: boolean },
  ): Promise<boolean>;
  /** Shows one entry of a shelf, likewise. */
  showEntry(player: WithPlayer, shelf: string, entry: string): Promise<boolean>;
  /** Opens the Documents menu, or one category or shelf of it. */
  browse(player: WithPlayer, place?: { category: string } | { shelf: string }): void;
  /** Offers every document that the player may see, and gives back a slug. */
  choose(player: WithPlayer, prompt: Text, options?: { focus?: string }): Promise<string | undefined>;
  /** What a player has open now. */
  reading(user: User): Reading | undefined;
  /** Those of `languages` in which an account may change texts. */
  writable(account: Account, languages: readonly string[]): string[];
  readonly revisions: Revisions;
  /** Who has an editor open. */
  editors(): { slug: string; locale: string; name: string }[];

  /** A scope's `_metadata.json` as last read; empty if it is missing or broken. */
  metadata(scope: Scope): Readonly<Metadata>;
  /** Runs `work` while nothing else writes to the library. It is not re-entrant. */
  exclusively<T>(work: (library: LockedLibrary) => Promise<T>): Promise<T>;
  /** Parses a metadata file however it was saved, or throws a `Fault` with its line. */
  parseMetadata(bytes: Buffer, file: string): Metadata;
  /** A metadata file changed as little as it takes to hold `value`. With no original, a new file. */
  rewriteMetadata(original: Buffer | undefined, value: Metadata): Buffer;
}

/** A document, or an entry of a shelf. */
export type Reading = { slug: string } | { shelf: string; entry: string };

/** A read-only document that comes with a plugin. One in the library with the same slug takes its place. */
export interface ShippedDocument {
  /** Its slug. */
  id: string;
  /** A folder of `en.md`, `es.md` and so on. Each is titled by its first heading. */
  dir: string;
}

/** A read-only category whose entries are made in code for each reader. It is listed in Documents, and searched. */
export interface Shelf {
  id: string;
  name: Text;
  description?: Text;
  /** Lower comes first. The library's own categories are at 0, and so is a shelf that gives none. */
  order?: number;
  /** The entries that this player may see, in order; or undefined to hide the whole shelf. */
  entries(user: User): readonly ShelfEntry[] | undefined;
}

/** One page of a shelf, already in its reader's language. */
export interface ShelfEntry {
  id: string;
  title: string;
  /** Other names that a search finds it by. */
  aliases?: readonly string[];
  page(): Page;
}

/** What one account may do as a translator. Without a listener, admins have every language and nobody else any. */
export interface Rights {
  readonly account: Account;
  /** The languages that they may write in. Anyone with one, and any admin, also sees private translations. */
  languages: readonly string[] | "all";
  /** The slugs of documents that they may not know of. It starts empty. */
  hidden: string[];
}

declare module "menuhall" {
  interface Services {
    documents: Documents;
  }
  interface Extensions {
    "documents:shipped": ShippedDocument;
    "documents:shelves": Shelf;
  }
  interface Events {
    /** A change is on disk, and the write lock is still held. The editor hears "saved" after every listener. */
    "documents:written": Change & { library: LockedLibrary };
    /** A player has saved new text over a translation. The lock is free, so listeners may show dialogs. */
    "documents:edited": WithPlayer & { slug: string; locale: string };
    /** The library has been read from disk again. The write lock is still held. */
    "documents:reloaded": { library: LockedLibrary };
    /** These have been read, and nobody has seen them yet. A listener may set each translation's `outdated`. */
    "documents:scanned": { documents: readonly ScannedDocument[] };
    /** A page has been put on a player's screen. */
    "documents:viewed": { user: User; reading: Reading };
  }
  interface Gates {
    "documents:open": WithPlayer & { slug: string };
    /** Before the admin is asked to confirm. */
    "documents:delete": WithPlayer & { slug: string };
  }
  interface Questions {
    /** `menuhall init` is about to fill an empty library with the starter documents. Answer true to fill it yourself. */
    "documents:seed": { ask: CommandCall & { dir: string }; answer: true };
    /** An admin is about to be refused for want of a language. Answer true once they have it, or false if they will not. */
    "documents:unassigned": { ask: WithPlayer & { locale: string }; answer: boolean };
    /** A translation is about to be read. Answer if it is out of date, with the text to show and where `line` is in that. */
    "documents:page": {
      ask: { slug: string; locale: string; text: string; line: number | undefined; maySeeSource: boolean };
      answer: { text: string; line: number | undefined };
    };
    /** A transcriber asks what has changed in the source. Answer true if you have shown them. */
    "documents:sourceChanges": { ask: WithPlayer & { slug: string; locale: string }; answer: true };
  }
  interface Transforms {
    "documents:rights": Rights;
    /**
     * A text has been dated, marked as current, or its edit called minor. What a listener puts in an entry is written with that.
     * `source` is the text that the editor had beside it.
     */
    "documents:dating": {
      readonly slug: string;
      readonly locale: string;
      readonly reason: "add" | "edit" | "current" | "minor";
      readonly source?: string;
      entryOf(locale: string): Metadata;
    };
  }
}
