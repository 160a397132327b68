import {
  encodeText,
  flushFolder,
  languageName,
  Refusal,
  toLocale,
  writeDurably,
  whenFree,
  type Account,
} from "menuhall";
import { readFile, rm, utimes } from "node:fs/promises";
import path from "node:path";
import { noteAuthor } from "./authors.ts";
import { patchDocument, type DocumentMetadata } from "./document-metadata.ts";
import { dropOldVersions, keepSnapshot, keepVersion, snapshotOf } from "./history.ts";
import { METADATA_FILE } from "./json.ts";
import { requireHeld, type EditLock } from "./locks.ts";
import { sourceOf, translationIn, type StoredDocument, type StoredTranslation } from "./records.ts";
import { hashOf, ifThere, readText } from "./texts.ts";
import { checkText, checkTitle, requireTranslation, type Writer } from "./writer.ts";

/** The source as a translator had it beside them. */
export interface SeenSource {
  text: string;
  changed: number | undefined;
}

export interface Submission {
  lock: EditLock;
  text: string;
  /** Without it, the source as it is now. */
  source?: SeenSource;
  /** It is one of a run of small saves, so the text that it replaces is not worth a place in the history. */
  amends?: boolean;
}

/** A save of the source that left translations behind, which its author may yet call minor. */
export interface MajorEdit {
  at: number;
  since: number;
}

/** Changes to one language of a document. Each takes that language's assignment, but an admin may always take something down. */
export class Translations {
  constructor(private readonly writer: Writer) {}

  /** Replaces a text, if it still has the hash `base`. Resolves to undefined if there was nothing to change. */
  save(editor: Account, { lock, text, source, amends }: Submission, base: string) {
    const { slug, locale } = lock;
    return this.writer.change(editor, async ({ permit, open, done }) => {
      const document = await open(slug);
      permit.requireLanguage(locale, document);
      checkText(text);
      const translation = requireTranslation(document, locale);
      const old = await readText(translation.file);
      // Some clients trim what they send, and a lost last line end would show in git.
      const fresh = old.text.endsWith("\n") && !text.endsWith("\n") ? `${text}\n` : text;
      if (fresh === old.text) return undefined;
      requireHeld(lock);
      if (hashOf(old.text) !== base) throw new Refusal("documents-changed-meanwhile");

      const isSource = locale === document.sourceLocale;
      const followers = document.translations.filter((other) => other !== translation && !other.outdated);
      const time = isSource ? timeOfSource(document) : timeOfTranslation(document, source);
      if (isSource) await keepMissingSnapshots(document, followers, old.text);
      await replaceText(document, translation, encodeText(fresh, old.style), !amends, (metadata) => {
        metadata.setModified(translation.code, time);
        // Files that were added by hand have no date, and so could never fall behind.
        if (isSource)
          for (const { code, checked } of followers)
            if (checked === undefined) metadata.setModified(code, document.sourceChanged ?? time - 1);
        this.writer.dating(document, metadata, { locale, reason: "edit", source: source?.text });
      });
      await noteAuthor(document.folder, permit.account, fresh);
      if (!isSource) await recordSource(document, translation.code, time, source);
      await done({ type: "edit", slug, locale, scope: document.scope });
      const major = isSource && followers.length > 0;
      return { major: major ? { at: time, since: document.sourceChanged ?? time - 1 } : undefined };
    });
  }

  add(editor: Account, { lock, text, source }: Submission, title: string): Promise<void> {
    const { slug, locale } = lock;
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireLanguage(locale);
      checkTitle(title);
      checkText(text);
      requireHeld(lock);
      const document = await open(slug);
      if (translationIn(document, locale) || toLocale(locale) !== locale)
        throw new Refusal("documents-translation-exists", { language: languageName(locale) });
      const time = timeOfTranslation(document, source);
      // The metadata goes first: a text with no entry would be public.
      await patchDocument(document, (metadata) => {
        metadata.add(locale, title, time);
        this.writer.dating(document, metadata, { locale, reason: "add", source: source?.text });
      });
      await writeDurably(path.join(document.folder, `${locale}.md`), text);
      await touchMetadata(document);
      await noteAuthor(document.folder, permit.account, text);
      await recordSource(document, locale, time, source);
      await done({ type: "translation_add", slug, locale, scope: document.scope });
    });
  }

  remove(editor: Account, slug: string, locale: string): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      const document = await open(slug);
      const translation = requireTranslation(document, locale);
      if (locale === document.sourceLocale || document.translations.length === 1)
        throw new Refusal("documents-source-stays");
      await keepVersion(document, translation, await readFile(translation.file));
      // The text goes first, for the same reason as it comes last.
      await whenFree(() => rm(translation.file));
      await flushFolder(document.folder);
      await patchDocument(document, (metadata) => metadata.remove(translation.code));
      await dropOldVersions(document, translation);
      await done({ type: "translation_remove", slug, locale, scope: document.scope });
    });
  }

  setTitle(editor: Account, slug: string, locale: string, title: string): Promise<void> {
    return this.patch(editor, slug, locale, (metadata, { code }) => {
      checkTitle(title);
      metadata.setTitle(code, title);
    });
  }

  setPublic(editor: Account, slug: string, locale: string, isPublic: boolean): Promise<void> {
    return this.patch(
      editor,
      slug,
      locale,
      (metadata, { code }) => {
        metadata.entry(code).public = isPublic;
      },
      { isTakingDown: !isPublic },
    );
  }

  /** Leaves current whatever was current before that save. */
  markMinor(editor: Account, slug: string, locale: string, { at, since }: MajorEdit): Promise<void> {
    return this.patch(editor, slug, locale, (metadata, { code, modified }, document) => {
      if (modified !== at) throw new Refusal("documents-changed-meanwhile");
      metadata.entry(code).minor_edit = { at: metadata.stamp(at), since: metadata.stamp(since) };
      this.writer.dating(document, metadata, { locale, reason: "minor" });
    });
  }

  markCurrent(editor: Account, slug: string, locale: string): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireLanguage(locale);
      const document = await open(slug);
      const { code } = requireTranslation(document, locale);
      const time = timeOfTranslation(document, undefined);
      await patchDocument(document, (metadata) => {
        metadata.entry(code).reviewed = metadata.stamp(time);
        this.writer.dating(document, metadata, { locale, reason: "current" });
      });
      await recordSource(document, code, time, undefined);
      await done({ type: "metadata", slug, locale, scope: document.scope });
    });
  }

  private patch(
    editor: Account,
    slug: string,
    locale: string,
    change: (metadata: DocumentMetadata, translation: StoredTranslation, document: StoredDocument) => void,
    { isTakingDown = false } = {},
  ): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      const document = await open(slug);
      if (!(isTakingDown && permit.admin)) permit.requireLanguage(locale, document);
      const translation = requireTranslation(document, locale);
      await patchDocument(document, (metadata) => change(metadata, translation, document));
      await done({ type: "metadata", slug, locale, scope: document.scope });
    });
  }
}

/** Now, or later if another server's clock ran ahead: a new source must be newer than every translation. */
export function timeOfSource({ translations }: StoredDocument): number {
  return Math.max(Date.now(), ...translations.map(({ checked = 0 }) => checked + 1));
}

/** Work on a source that has changed since is dated just before that change, so that it is still marked. */
function timeOfTranslation({ sourceChanged = 0 }: StoredDocument, seen: SeenSource | undefined): number {
  return seen && (seen.changed ?? 0) < sourceChanged
    ? sourceChanged - 1
    : Math.max(Date.now(), sourceChanged);
}

/** The text is written last, so that a failure at any step leaves the old one standing. */
async function replaceText(
  document: StoredDocument,
  translation: StoredTranslation,
  bytes: Buffer,
  keepsVersion: boolean,
  change: (metadata: DocumentMetadata) => void,
): Promise<void> {
  const metadataFile = path.join(document.folder, METADATA_FILE);
  const oldMetadata = await ifThere(readFile(metadataFile));
  const version =
    keepsVersion && (await keepVersion(document, translation, await readFile(translation.file)));
  let patched = false;
  try {
    await patchDocument(document, change);
    patched = true;
    await writeDurably(translation.file, bytes);
  } catch (error) {
    if (version) await rm(version).catch(ignore);
    if (patched)
      await (oldMetadata ? writeDurably(metadataFile, oldMetadata) : rm(metadataFile)).catch(ignore);
    throw error;
  }
  await touchMetadata(document);
  await dropOldVersions(document, translation).catch(ignore);
}

/** `documents touch` takes a text that is newer than its metadata for a hand edit. */
async function touchMetadata({ folder }: StoredDocument): Promise<void> {
  await utimes(path.join(folder, METADATA_FILE), new Date(), new Date()).catch(ignore);
}

/** A snapshot is a convenience, and the save that it follows stands without it. */
async function recordSource(
  document: StoredDocument,
  code: string,
  time: number,
  seen: SeenSource | undefined,
) {
  const source = sourceOf(document);
  try {
    if (source)
      await keepSnapshot(document.folder, code, time, seen?.text ?? (await readText(source.file)).text);
  } catch {
    // "What changed in the source" will say that there is none.
  }
}

/** Translations that came by sync or by hand have no snapshot, and the source is about to move on. */
async function keepMissingSnapshots(document: StoredDocument, current: StoredTranslation[], source: string) {
  for (const translation of current) {
    const checked = translation.checked ?? document.sourceChanged;
    if (checked !== undefined && (await snapshotOf(document, translation)) === undefined)
      await keepSnapshot(document.folder, translation.code, checked, source);
  }
}

function ignore(): void {}
