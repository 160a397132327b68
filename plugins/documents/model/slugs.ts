import { isPortableName } from "menuhall";
import { createRequire } from "node:module";

const MAX_SLUG_LENGTH = 64;

/** The library's own folders. */
const RESERVED = /^(shared|independent)$/;

/** A folder name that is safe on every system. It may come out empty. */
export function slugFrom(words: string): string {
  // Its tables are large, and most runs of a server make no document.
  const { slugify } = createRequire(import.meta.url)("transliteration") as typeof import("transliteration");
  const latin = slugify(words.replace(/['’]/g, ""), { separator: "_", allowedChars: "a-zA-Z0-9-" });
  return latin.slice(0, MAX_SLUG_LENGTH).replace(/^[_-]+|[_-]+$/g, "");
}

export function isUsableSlug(slug: string): boolean {
  return (
    /^[a-z0-9][a-z0-9_-]*$/.test(slug) &&
    slug.length <= MAX_SLUG_LENGTH &&
    !RESERVED.test(slug) &&
    isPortableName(slug)
  );
}
