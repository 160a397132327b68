// Paths in the model are relative to the library, with forward slashes.
import { toLocale } from "menuhall";

export const METADATA = "_metadata.json";
export const SHARED = "shared";
export const HISTORY = "_history";
export const ATTRIBUTION = "_attribution.json";
export const EXPORTS = "_exports";
/** This plugin's own records. */
export const RECORDS = "_sync";

/** Whether a file or folder of this name may travel. Hidden names cover `..`, `.git` and unfinished writes. */
export function isTravellingName(name: string): boolean {
  return /^[^.\\\p{Cc}][^\\\p{Cc}]*$/u.test(name) && name.toLowerCase() !== HISTORY;
}

/** Whether a path is one that servers share. Nothing else is ever pending, exported, synced or applied. */
export function travels(file: string): boolean {
  const [top, ...names] = file.split("/");
  return file === METADATA || (top === SHARED && names.length > 0 && names.every(isTravellingName));
}

export function isMetadata(file: string): boolean {
  return file === METADATA || file.endsWith(`/${METADATA}`);
}

/** The document that a file belongs to. The categories and the alerts belong to none. */
export function slugOf(file: string): string | undefined {
  const parts = file.split("/");
  return parts.length > 2 ? parts[1] : undefined;
}

/** What is merged and reported as one: a document's folder, or a file outside any. */
export function unitOf(file: string): string {
  const slug = slugOf(file);
  return slug === undefined ? file : folderOf(slug);
}

export function folderOf(slug: string): string {
  return `${SHARED}/${slug}/`;
}

/** The language of a translation's file, as its name spells it. */
export function localeOf(file: string): string | undefined {
  const code = /^[^/]+\/[^/]+\/([^/]+)\.md$/.exec(file)?.[1];
  return code && toLocale(code) ? code : undefined;
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
export function lineage(file: string): string[] {
  return file.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}
