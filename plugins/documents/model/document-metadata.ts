import path from "node:path";
import type { Metadata } from "../api.ts";
import { categoriesKey } from "./category-metadata.ts";
import { isObject, METADATA_FILE, objectAt } from "./json.ts";
import { patchFile } from "./patch-file.ts";
import type { StoredDocument } from "./records.ts";
import { checkShape } from "./scan.ts";

/** A document's `_metadata.json`, open for changes. Languages are named by the code that the file uses. */
export class DocumentMetadata {
  constructor(readonly raw: Metadata) {}

  /** The start of a new file, which has both forms of title. */
  static blank(sourceCode: string): Metadata {
    return { categories: [], source_locale: sourceCode, titles: {}, locales: {} };
  }

  set categories(slugs: readonly string[]) {
    this.raw[categoriesKey(this.raw)] = slugs;
  }

  /** A language's settings. A file that had none was public, and stays so. */
  entry(code: string): Metadata {
    const locales = objectAt(this.raw, "locales");
    return (locales[code] ??= { public: true }) as Metadata;
  }

  /** Starts a language afresh, as private. */
  add(code: string, title: string, time: number): void {
    this.remove(code);
    const stamp = this.stamp(time);
    objectAt(this.raw, "locales")[code] = { created: stamp, modified_contents: stamp };
    this.setTitle(code, title);
    this.entry(code).public = false;
  }

  remove(code: string): void {
    for (const map of [this.raw.locales, this.raw.titles]) if (isObject(map)) delete map[code];
  }

  /** Keeps up whichever of the two forms the file has: a `titles` map, or a `title` in each language. */
  setTitle(code: string, title: string): void {
    const entry = this.entry(code);
    const inEntries = Object.values(objectAt(this.raw, "locales")).some(
      (other) => "title" in (other as Metadata),
    );
    const inMap = Object.keys(this.raw.titles ?? {}).length > 0;
    if (inEntries || !inMap) entry.title = title;
    if ("titles" in this.raw || !inEntries) objectAt(this.raw, "titles")[code] = title;
  }

  setModified(code: string, time: number): void {
    const entry = this.entry(code);
    entry.modified_contents = this.stamp(time);
    entry.created ??= entry.modified_contents;
    delete entry.reviewed;
    delete entry.minor_edit;
  }

  /** A time in the form that the file already uses. */
  stamp(time: number): string {
    const iso = new Date(time).toISOString();
    return JSON.stringify(this.raw.locales ?? {}).includes("+00:00") ? iso.replace("Z", "000+00:00") : iso;
  }
}

/** Changes a document's metadata on disk. A folder that had none gets a file that says what was assumed of it. */
export async function patchDocument(
  document: StoredDocument,
  change: (metadata: DocumentMetadata) => void,
): Promise<void> {
  const file = path.join(document.folder, METADATA_FILE);
  await patchFile(file, (raw) => {
    checkShape(raw, file);
    const metadata = new DocumentMetadata(raw);
    if (Object.keys(raw).length === 0) {
      Object.assign(raw, DocumentMetadata.blank(document.sourceLocale));
      for (const { code, title } of document.translations) metadata.setTitle(code, title);
    }
    change(metadata);
  });
}
