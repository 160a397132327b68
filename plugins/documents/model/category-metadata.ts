// Categories as metadata files declare them.
import { Fault, toLocale } from "menuhall";
import path from "node:path";
import type { Metadata } from "../api.ts";
import { isObject, METADATA_FILE, nonBlank } from "./json.ts";
import { SORT_ORDERS, type Category, type StoredDocument } from "./records.ts";

/** The key that holds a file's categories. Some libraries spell it `categoies`. */
export function categoriesKey(metadata: Metadata): string {
  return "categoies" in metadata && !("categories" in metadata) ? "categoies" : "categories";
}

export function categoriesIn(metadata: Metadata, file: string): Category[] {
  const declared = metadata[categoriesKey(metadata)] ?? {};
  if (!isObject(declared)) throw new Fault("metadata-invalid", '"categories" must be an object.', { file });
  return Object.entries(declared).map(([slug, value]) => {
    const { sort, name }: Metadata = isObject(value) ? value : {};
    const names = Object.entries(isObject(name) ? name : { en: name }).flatMap(([code, text]) =>
      nonBlank(text) ? [[toLocale(code) ?? code, text as string] as const] : [],
    );
    const order = SORT_ORDERS.find((known) => known === sort) ?? "alphabetical";
    return { slug, file, sort: order, names: Object.fromEntries(names) };
  });
}

/** A category that no file declares may yet come with a sync. One that differs only in case or spacing is a slip. */
export function misspeltCategories(
  documents: Iterable<StoredDocument>,
  declared: ReadonlyMap<string, Category>,
): Fault[] {
  const loosely = (name: string) => name.toLowerCase().replace(/[\s_-]+/g, "");
  const slugs = new Map(
    [...declared.values()].flatMap(({ slug, names }) =>
      [...Object.values(names), slug].map((name) => [loosely(name), slug]),
    ),
  );
  return [...documents].flatMap(({ folder, categories }) =>
    categories.flatMap((name) => {
      const meant = !declared.has(name) && slugs.get(loosely(name));
      const message = `There is no category "${name}". Did you mean "${meant}"?`;
      return meant ? new Fault("category-unknown", message, { file: path.join(folder, METADATA_FILE) }) : [];
    }),
  );
}
