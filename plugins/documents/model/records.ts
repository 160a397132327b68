// What the library holds in memory: metadata, and where each text is. Texts themselves are read on demand.
import { literal, type Phrase } from "menuhall";
import { statSync } from "node:fs";
import type { Document, Metadata, Scope, Translation } from "../api.ts";

export interface StoredTranslation extends Translation {
  /** The language as its file and its metadata spell it, such as `zh_CN`. */
  readonly code: string;
  readonly file: string;
  /** When it was last saved or marked as current. */
  readonly checked: number | undefined;
  readonly entry: Readonly<Metadata>;
  isOlder: boolean;
  outdated: boolean;
}

export interface StoredDocument extends Document {
  readonly scope: Scope | "shipped";
  readonly folder: string;
  readonly translations: readonly StoredTranslation[];
  /** When the source last changed in a way that translations must follow. */
  readonly sourceChanged: number | undefined;
  readonly basedOn: { slug: string; locale: string; hash: string; stale: boolean } | undefined;
}

export const SORT_ORDERS = ["alphabetical", "date_created", "date_modified"] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

export interface Category {
  readonly slug: string;
  readonly sort: SortOrder;
  /** By locale. */
  readonly names: Readonly<Record<string, string>>;
  /** The metadata file that declares it. */
  readonly file: string;
}

export function translationIn(document: StoredDocument, locale: string): StoredTranslation | undefined {
  return document.translations.find((translation) => translation.locale === locale);
}

export function sourceOf(document: StoredDocument): StoredTranslation | undefined {
  return translationIn(document, document.sourceLocale);
}

/** Differs after any change to a document's texts, titles or visibility, or to those of one language. */
export function revisionOf(document: StoredDocument | undefined, only?: string): string {
  const translations = document?.translations.filter(({ locale }) => locale === (only ?? locale)) ?? [];
  return JSON.stringify(
    translations.map((each) => [each.locale, each.title, each.public, stampOf(each.file)]),
  );
}

/** A sync or a hand may change a text and leave its metadata alone. */
function stampOf(file: string): unknown {
  try {
    const { ino, size, mtimeMs } = statSync(file);
    return [ino, size, mtimeMs];
  } catch {
    return undefined;
  }
}

/** A title that keeps its own language inside a message. */
export function titleOf({ locale, title }: { locale: string; title: string }): Phrase {
  return literal({ [locale]: title });
}
