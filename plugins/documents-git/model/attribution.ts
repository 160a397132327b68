import { writeDurably, z, whenFree } from "menuhall";
import type { Change } from "menuhall/plugins/documents";
import { rename } from "node:fs/promises";
import path from "node:path";
import { jsonFile, parseJson } from "./metadata.ts";
import { Obstacle } from "./obstacle.ts";
import { ATTRIBUTION, folderOf, METADATA } from "./paths.ts";
import { editorsRecord, readIfThere } from "./records.ts";

export const creditsSchema = z.array(
  z.object({
    folder_name: z.string(),
    locale: z.string(),
    editor: z.string(),
    change_type: z.string(),
    timestamp: z.string(),
  }),
);

/** One line of the attribution log. */
export type Credit = z.infer<typeof creditsSchema>[number];

const CREDITED: Partial<Record<Change["type"], string>> = {
  edit: "edit",
  create: "create",
  promote: "create",
  translation_add: "translation_add",
};

/** Notes who made a change to a shared document. Call it with the library's lock held. */
export async function noteChange(dir: string, { type, slug, locale, editor }: Change): Promise<void> {
  const change_type = CREDITED[type];
  if (change_type && slug && locale) {
    const timestamp = new Date().toISOString().replace(/\.\d+Z$/, "+00:00");
    await append(dir, { folder_name: slug, locale, editor: editor.name, change_type, timestamp });
  }
  const editors = editorsRecord.read(dir);
  const places = placesOf(type, slug, locale).filter((place) => !editors[place]?.includes(editor.name));
  for (const place of places) (editors[place] ??= []).push(editor.name);
  if (places.length > 0) await editorsRecord.write(dir, editors);
}

export function readCredits(dir: string): Credit[] {
  const bytes = readIfThere(path.join(dir, ATTRIBUTION));
  if (!bytes?.toString().trim()) return [];
  const credits = creditsSchema.safeParse(parseJson(bytes)).data;
  if (!credits) throw new Obstacle("broken-file", ATTRIBUTION);
  return credits;
}

export function clearCredits(dir: string): Promise<void> {
  return writeDurably(path.join(dir, ATTRIBUTION), jsonFile([]));
}

/** The files that a change touches. A folder stands for all that is in it. */
function placesOf(type: Change["type"], slug: string | undefined, locale: string | undefined): string[] {
  if (slug === undefined) return [METADATA];
  if (type === "delete" || type === "promote") return [folderOf(slug)];
  const text = locale && type !== "metadata" ? [`${folderOf(slug)}${locale}.md`] : [];
  return [folderOf(slug) + METADATA, ...text];
}

/** Adds to the log's text without parsing it, so that a long log does not stall the server. */
async function append(dir: string, credit: Credit): Promise<void> {
  const file = path.join(dir, ATTRIBUTION);
  const log = readIfThere(file)?.toString().trim() ?? "";
  const isList = log.startsWith("[") && log.endsWith("]");
  if (log && !isList)
    await whenFree(() => rename(file, path.join(dir, `_attribution.broken-${Date.now()}.json`)));
  const earlier = isList ? log.slice(1, -1).trimEnd() : "";
  await writeDurably(file, `[${earlier && `${earlier},`}${jsonFile([credit]).toString().slice(1)}`);
}
