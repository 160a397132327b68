// Writes what a plan calls new, and replaces nothing.
import { writeDurably } from "menuhall";
import { existsSync } from "node:fs";
import path from "node:path";
import type { Scope } from "../../api.ts";
import { DocumentMetadata, patchDocument } from "../document-metadata.ts";
import { placeDocument } from "../folders.ts";
import { METADATA_FILE, objectAt } from "../json.ts";
import type { Library } from "../library.ts";
import { patchFile } from "../patch-file.ts";
import { categoriesKey } from "../category-metadata.ts";
import type { FoundText } from "./gather.ts";
import type { PlannedDocument } from "./plan.ts";

export async function storeCategories(
  library: Library,
  categories: ReadonlyMap<string, Record<string, string>>,
): Promise<void> {
  await patchFile(path.join(library.dir, METADATA_FILE), (metadata) => {
    for (const [slug, name] of categories)
      objectAt(metadata, categoriesKey(metadata))[slug] ??= { sort: "alphabetical", name };
  });
}

const writtenMeanwhile = (file: string) => new Error(`${file} has been written meanwhile. Import again.`);

/** All get one date, so that no translation starts out as needing an update. */
export async function storeTexts(
  library: Library,
  { slug, categories }: PlannedDocument,
  texts: readonly FoundText[],
  { scope, locale: usual }: { scope: Scope; locale: string },
): Promise<void> {
  const now = Date.now();
  const describe = (metadata: DocumentMetadata) => {
    for (const { locale, title, isPublic } of texts) {
      metadata.add(locale, title, now);
      metadata.entry(locale).public = isPublic;
    }
  };
  const existing = library.get(slug);
  if (existing && existing.scope !== "shipped") {
    const files = texts.map(({ locale, text }) => ({
      file: path.join(existing.folder, `${locale}.md`),
      text,
    }));
    const taken = files.find(({ file }) => existsSync(file));
    if (taken) throw writtenMeanwhile(taken.file);
    await patchDocument(existing, describe);
    for (const { file, text } of files) await writeDurably(file, text);
    return;
  }
  const locales = texts.map(({ locale }) => locale);
  const metadata = new DocumentMetadata(
    DocumentMetadata.blank([usual, "en"].find((code) => locales.includes(code)) ?? locales[0]!),
  );
  metadata.categories = categories;
  describe(metadata);
  await placeDocument(
    path.join(library.dir, scope),
    slug,
    metadata,
    new Map(texts.map(({ locale, text }) => [locale, text])),
  ).catch((error: NodeJS.ErrnoException) => {
    const folder = path.join(library.dir, scope, slug);
    throw error.syscall === "rename" && existsSync(folder) ? writtenMeanwhile(folder) : error;
  });
}
