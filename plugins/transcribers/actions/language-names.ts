import { languageName, type User } from "menuhall";

/** Languages by their names in the reader's own, in the reader's alphabet. */
export function named(reader: User, codes: readonly string[]): { id: string; label: string }[] {
  const entries = [...new Set(codes)].map((id) => ({ id, label: reader.format(languageName(id)) }));
  return inOrder(reader, entries);
}

export function inOrder<T extends { label: string }>({ locale }: User, entries: T[]): T[] {
  const { compare } = new Intl.Collator(locale);
  return entries.sort((a, b) => compare(a.label, b.label));
}
