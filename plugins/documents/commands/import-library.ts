// Brings another server's library over.
import { Fault, flushFolder, whenFree, type Context, type ImportCall } from "menuhall";
import { existsSync } from "node:fs";
import { readdir, readFile, rename, rm } from "node:fs/promises";
import path from "node:path";
import type { Metadata } from "../api.ts";
import { copyFolder } from "../model/copy-folder.ts";
import { isObject, METADATA_FILE, objectAt, parseMetadata } from "../model/json.ts";
import type { Library } from "../model/library.ts";
import { patchFile } from "../model/patch-file.ts";
import { categoriesKey } from "../model/category-metadata.ts";
import { ifThere } from "../model/texts.ts";

const SCOPES = ["shared", "independent"];

const isOfDocument = (name: string) => /^[a-z]{2,3}([-_]\w+)*\.md$/i.test(name);

export function setUpLibraryImport(ctx: Context, library: Library): void {
  ctx.option("import playpalace", "--documents <dir>", "the PlayPalace documents folder");
  ctx.on("cli:import", async (call) => {
    const { documents: from } = call.options;
    if (typeof from === "string") await importLibrary(library, path.resolve(from), call);
  });
}

/** Overwrites nothing, so it is safe to run again. Each document arrives whole, in one rename. */
async function importLibrary(library: Library, from: string, call: ImportCall): Promise<void> {
  const { dryRun, print, report, once } = call;
  if (!existsSync(from))
    return report(new Fault("file-unreadable", "There is no such folder.", { file: from }));
  const counts = { copied: 0, kept: 0, removed: 0 };
  for (const place of ["", ...SCOPES]) {
    const [source, target] = [path.join(from, place), path.join(library.dir, place)];
    for (const entry of (await ifThere(readdir(source, { withFileTypes: true }))) ?? []) {
      const { name } = entry;
      if (!entry.isDirectory() || /^[._]/.test(name) || (!place && SCOPES.includes(name))) continue;
      if (!(await readdir(path.join(source, name))).some(isOfDocument)) continue;
      // It may have been promoted since, or be in another scope here, where a copy would hide it or be hidden.
      const isThere = await library.isTaken(name);
      const isFirst = await once(`documents:${name}`, async () => {
        if (isThere || dryRun) return;
        const scratch = path.join(target, ".scratch-import");
        await rm(scratch, { recursive: true, force: true });
        await copyFolder(path.join(source, name), scratch, /^\./);
        await whenFree(() => rename(scratch, path.join(target, name)));
        await flushFolder(target);
      });
      counts[isThere ? "kept" : isFirst ? "copied" : "removed"]++;
      if (!isThere && !isFirst)
        print(`The document ${name} was imported before and then deleted. --again brings it back.`);
      if (!isThere && isFirst && library.get(name)?.scope === "shipped")
        print(
          `The document ${name} takes the place of the one that comes with a plugin, and may teach keys that do not work here. Delete it to get the plugin's back.`,
        );
    }
    try {
      await mergeMetadata(path.join(source, METADATA_FILE), path.join(target, METADATA_FILE), place, call);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      report(error);
    }
  }
  if (counts.copied + counts.kept + counts.removed === 0)
    return report(
      new Fault("library-not-found", "This folder holds no documents. Name the one that has shared/ in it.", {
        file: from,
      }),
    );
  print(`Documents: ${counts.copied} ${dryRun ? "to copy" : "copied"}, ${counts.kept} already here.`);
}

/** Adds the categories, and the entries under other keys, that the target lacks and has never been given. */
async function mergeMetadata(
  source: string,
  target: string,
  place: string,
  { dryRun, once, print }: ImportCall,
): Promise<void> {
  const bytes = await ifThere(readFile(source));
  const theirs = bytes && parseMetadata(bytes, source);
  for (const [key, value] of Object.entries(theirs ?? {})) {
    const names = isObject(value) ? Object.keys(value) : [undefined];
    for (const name of [key, ...names].includes("__proto__") ? [] : names) {
      const add = (ours: Metadata) => {
        const own = key === categoriesKey(theirs!) ? categoriesKey(ours) : key;
        if (name === undefined) ours[own] ??= value;
        else objectAt(ours, own)[name] ??= (value as Metadata)[name];
      };
      const isNew = await once(`documents:/${place}/${key}/${name}`, () => dryRun || patchFile(target, add));
      const entries = name === undefined ? undefined : (value as Metadata)[name];
      if (isNew && key === "alerts" && Array.isArray(entries) && entries.length > 0)
        print(`Players will be shown the alerts for ${name}, unless that event has some here already.`);
    }
  }
}
