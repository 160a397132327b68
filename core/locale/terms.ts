// All plugins' messages in a language share one bundle, so each term is renamed after the plugin that it belongs to.
import type { FluentResource } from "@fluent/bundle";
import type { MessageFile } from "./message-files.ts";

type Entry = FluentResource["body"][number];

const isTerm = ({ id }: Entry) => id.startsWith("-");

/**
 * Gives a file's entries with their terms renamed. A plugin that uses a term without defining it gets the first that
 * does. The owner's `overrides` replace a term in every plugin, and their version of a message has that plugin's terms.
 */
export function termScoper(
  files: readonly MessageFile[],
  overrides: readonly MessageFile[],
): (file: MessageFile) => Entry[] {
  const definers = new Map<string, Set<string>>();
  for (const { resource, folder } of files)
    for (const { id } of resource.body.filter(isTerm))
      definers.set(id, (definers.get(id) ?? new Set<string>()).add(folder));
  if (definers.size === 0) return ({ resource }) => resource.body;

  const scoped = (id: string, folder: string) => {
    const folders = [...(definers.get(id) ?? [])];
    return folders.length === 0 ? id : `${id}#${Math.max(0, folders.indexOf(folder)) + 1}`;
  };
  const within = (entry: Entry, folder: string): Entry => ({
    ...(renamed(entry, (name) => scoped(`-${name}`, folder).slice(1)) as Entry),
    id: isTerm(entry) ? scoped(entry.id, folder) : entry.id,
  });
  return (file) =>
    file.resource.body.flatMap((entry) => {
      if (!overrides.includes(file)) return within(entry, file.folder);
      const homes = definers.get(entry.id) ?? [
        (files.find(({ places }) => places.has(entry.id)) ?? file).folder,
      ];
      return [...homes].map((folder) => within(entry, folder));
    });
}

export const termsAmong = (entries: readonly Entry[]) => entries.filter(isTerm);

function renamed(node: unknown, rename: (name: string) => string): unknown {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((child) => renamed(child, rename));
  const copy = Object.fromEntries(Object.entries(node).map(([key, child]) => [key, renamed(child, rename)]));
  return copy.type === "term" && typeof copy.name === "string" ? { ...copy, name: rename(copy.name) } : copy;
}
