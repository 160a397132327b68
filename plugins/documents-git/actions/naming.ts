// Turns the library's paths into words.
import { languageName, listOf, literal, msg, toLocale, type Phrase, type User } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import { folderOf, isMetadata, localeOf, METADATA, SHARED, slugOf } from "../model/paths.ts";

/** As many names as are worth hearing in one sentence. */
const SPOKEN = 10;

/** A shared document's title, or its slug if it is gone or hidden. */
function sharedTitleOf(documents: Documents, user: User, slug: string): Phrase {
  return documents.get(slug)?.scope === "shared" ? titleOf(documents, user, slug) : literal(slug);
}

export function titleOf(documents: Documents, user: User, slug: string): Phrase {
  const shown = documents.translationFor(user, slug);
  return literal(shown ? { [shown.locale]: shown.title } : slug);
}

/** Names a document's folder, or any one file. */
export function nameOf(documents: Documents, user: User, file: string): Phrase {
  const slug = slugOf(file);
  if (file === METADATA) return msg("documents-git-categories");
  if (file === `${SHARED}/${METADATA}`) return msg("documents-git-alerts");
  if (slug === undefined) return literal(file);
  const title = sharedTitleOf(documents, user, slug);
  if (file === folderOf(slug)) return title;
  const locale = toLocale(localeOf(file) ?? "");
  const other = isMetadata(file) ? msg("documents-git-settings") : file.slice(folderOf(slug).length);
  return msg("documents-git-part", { title, part: locale ? languageName(locale) : other });
}

/** The first few of many things, and how many more there are. */
export function listSome<T>(things: readonly T[], name: (thing: T) => Phrase): Phrase {
  const more = things.length > SPOKEN ? [msg("documents-git-more", { count: things.length - SPOKEN })] : [];
  return listOf([...things.slice(0, SPOKEN).map((thing) => name(thing)), ...more]);
}
