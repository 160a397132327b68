import { flushFolder, Refusal, toLocale, writeDurably, whenFree, type Account } from "menuhall";
import { randomBytes } from "node:crypto";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import type { Scope } from "../api.ts";
import { noteAuthor } from "./authors.ts";
import { DocumentMetadata, patchDocument } from "./document-metadata.ts";
import { METADATA_FILE, objectAt, rewriteMetadata } from "./json.ts";
import { sourceOf } from "./records.ts";
import { isUsableSlug } from "./slugs.ts";
import { hashOf, readText } from "./texts.ts";
import { checkText, checkTitle, type Writer } from "./writer.ts";

const SCRATCH = ".scratch-";

export interface NewDocument {
  slug: string;
  scope: Scope;
  categories: readonly string[];
  locale: string;
  title: string;
  text: string;
}

/** Makes a document that was just created public. Its creator may, without being a transcriber. */
export type Publish = () => Promise<void>;

/** Changes to whole documents, all for admins. A folder appears, moves or goes in one rename, never by halves. */
export class Folders {
  constructor(private readonly writer: Writer) {}

  /** Throws the reason why a new document cannot have this slug. */
  async checkSlug(slug: string): Promise<void> {
    if (!isUsableSlug(slug)) throw new Refusal("documents-slug-unusable");
    if (await this.writer.library.isTaken(slug)) throw new Refusal("documents-slug-taken", { slug });
  }

  create(editor: Account, { slug, scope, categories, locale, title, text }: NewDocument): Promise<Publish> {
    return this.writer.change(editor, async ({ permit, done }) => {
      permit.requireAdmin();
      checkTitle(title);
      checkText(text);
      const code = toLocale(locale)!;
      const metadata = new DocumentMetadata(DocumentMetadata.blank(code));
      metadata.categories = categories.filter((category) => this.writer.library.categories.has(category));
      metadata.add(code, title, Date.now());
      await this.place(scope, slug, metadata, new Map([[code, text]]));
      await noteAuthor(path.join(this.writer.library.dir, scope, slug), permit.account, text, true);
      await done({ type: "create", slug, scope, locale });
      return () => this.publish(editor, slug, [code]);
    });
  }

  /** An independent copy of a shared document, with all its languages. `titles` replaces some of theirs. */
  copy(
    editor: Account,
    origin: string,
    slug: string,
    titles: Readonly<Record<string, string>>,
  ): Promise<Publish> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      Object.values(titles).forEach(checkTitle);
      const document = await open(origin);
      if (document.scope !== "shared") throw new Refusal("documents-not-shared");
      const source = sourceOf(document) ?? document.translations[0]!;
      const metadata = new DocumentMetadata(DocumentMetadata.blank(source.locale));
      const texts = new Map<string, string>();
      const now = Date.now();
      metadata.categories = document.categories;
      for (const { locale, title, file, outdated } of document.translations) {
        metadata.add(locale, titles[locale] ?? title, outdated ? now - 1 : now);
        texts.set(locale, (await readText(file)).text);
      }
      const content_hash = hashOf(texts.get(source.locale)!);
      metadata.raw.based_on = { slug: origin, locale: source.locale, content_hash };
      await this.place("independent", slug, metadata, texts);
      await noteAuthor(
        path.join(this.writer.library.dir, "independent", slug),
        permit.account,
        texts.get(source.locale)!,
        true,
      );
      await done({ type: "create", slug, scope: "independent", locale: source.locale });
      const werePublic = document.translations.flatMap((each) => (each.public ? each.locale : []));
      return () => this.publish(editor, slug, werePublic);
    });
  }

  /** Notes that a copy has taken in its origin as that now stands. If the origin has gone, it is a copy no more. */
  reconcile(editor: Account, slug: string): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      const document = await open(slug);
      if (!document.basedOn) throw new Refusal("documents-not-a-copy");
      const origin = await readText(this.writer.library.originFile(document.basedOn)).catch(
        (error: unknown) => {
          if (!(error instanceof Refusal && error.id === "documents-file-gone")) throw error;
        },
      );
      await patchDocument(document, ({ raw }) => {
        if (origin) objectAt(raw, "based_on").content_hash = hashOf(origin.text);
        else delete raw.based_on;
      });
      await done({ type: "metadata", slug, scope: document.scope });
    });
  }

  promote(editor: Account, slug: string): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      const { scope, folder } = await open(slug);
      if (scope === "shared" || (await this.writer.library.isTaken(slug, "shared")))
        throw new Refusal("documents-promote-taken", { slug });
      const shared = await scopeFolder(path.join(this.writer.library.dir, "shared"));
      await whenFree(() => rename(folder, path.join(shared, slug)));
      await flushFolder(shared);
      await flushFolder(path.dirname(folder));
      await done({ type: "promote", slug, scope: "shared" });
    });
  }

  delete(editor: Account, slug: string): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      const { scope, folder } = await open(slug);
      const parent = path.dirname(folder);
      await whenFree(() => rename(folder, scratchIn(parent)));
      await flushFolder(parent);
      await done({ type: "delete", slug, scope });
      await sweep(parent);
    });
  }

  private publish(editor: Account, slug: string, locales: readonly string[]): Promise<void> {
    return this.writer.change(editor, async ({ permit, open, done }) => {
      permit.requireAdmin();
      const document = await open(slug);
      await patchDocument(document, (metadata) =>
        locales.forEach((code) => (metadata.entry(code).public = true)),
      );
      await done({ type: "metadata", slug, scope: document.scope });
    });
  }

  private async place(scope: Scope, slug: string, metadata: DocumentMetadata, texts: Map<string, string>) {
    await this.checkSlug(slug);
    const parent = path.join(this.writer.library.dir, scope);
    await placeDocument(parent, slug, metadata, texts);
    await sweep(parent);
  }
}

/** Makes a document's folder whole, and then gives it its name. That fails if another has the name. */
export async function placeDocument(
  parent: string,
  slug: string,
  metadata: DocumentMetadata,
  texts: ReadonlyMap<string, string>,
): Promise<void> {
  const scratch = scratchIn(await scopeFolder(parent));
  try {
    for (const [locale, text] of texts) await writeDurably(path.join(scratch, `${locale}.md`), text);
    await writeDurably(path.join(scratch, METADATA_FILE), rewriteMetadata(undefined, metadata.raw));
    await whenFree(() => rename(scratch, path.join(parent, slug)));
    await flushFolder(parent);
  } catch (error) {
    await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
    throw error;
  }
}

async function scopeFolder(folder: string): Promise<string> {
  if (await mkdir(folder, { recursive: true })) await flushFolder(path.dirname(folder));
  return folder;
}

function scratchIn(parent: string): string {
  return path.join(parent, `${SCRATCH}${process.pid}-${randomBytes(4).toString("hex")}`);
}

/** Clears away deleted documents, and whatever a crash left half made. What will not go is hidden, and can wait. */
async function sweep(parent: string): Promise<void> {
  // An import on the command line may be filling its own.
  const isOthers = (name: string) => isRunning(Number(/-(\d+)-/.exec(name)?.[1]));
  const scratch = (await readdir(parent)).filter((name) => name.startsWith(SCRATCH) && !isOthers(name));
  await Promise.allSettled(scratch.map((name) => rm(path.join(parent, name), { recursive: true })));
}

/** Whether another process has this id. */
function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}
