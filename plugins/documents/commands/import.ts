// Brings another server's library over.
import { Fault, type Context, type ImportCall } from "menuhall";
import { existsSync } from "node:fs";
import { readdir, readFile, rename, rm } from "node:fs/promises";
import path from "node:path";
import { copyFolder } from "../model/copy-folder.ts";
import { isObject, METADATA_FILE, objectAt, parseMetadata } from "../model/json.ts";
import { patchFile, type Library } from "../model/library.ts";
import { categoriesKey } from "../model/scan.ts";
import { ifThere } from "../model/texts.ts";

const SCOPES = ["shared", "independent"];

const isOfDocument = (name: string) => /^[a-z]{2,3}([-_]\w+)*\.md$/i.test(name);

export function setUpImport(ctx: Context, library: Library): void {
  ctx.option("import playpalace", "--documents <dir>", "the PlayPalace documents folder");
  ctx.on("cli:import", async (call) => {
    const { documents: from } = call.options;
    if (typeof from === "string") await importLibrary(library, path.resolve(from), call);
  });
}

/** Overwrites nothing, so it is safe to run again. Each document arrives whole, in one rename. */
async function importLibrary(
  library: Library,
  from: string,
  { dryRun, print, report }: ImportCall,
): Promise<void> {
  if (!existsSync(from))
    return report(new Fault("file-unreadable", "There is no such folder.", { file: from }));
  const counts = { copied: 0, kept: 0 };
  for (const place of ["", ...SCOPES]) {
    const [source, target] = [path.join(from, place), path.join(library.dir, place)];
    for (const entry of (await ifThere(readdir(source, { withFileTypes: true }))) ?? []) {
      const { name } = entry;
      if (!entry.isDirectory() || /^[._]/.test(name) || (!place && SCOPES.includes(name))) continue;
      if (!(await readdir(path.join(source, name))).some(isOfDocument)) continue;
      const isThere = existsSync(path.join(target, name));
      counts[isThere ? "kept" : "copied"]++;
      if (isThere || dryRun) continue;
      const scratch = path.join(target, ".scratch-import");
      await rm(scratch, { recursive: true, force: true });
      await copyFolder(path.join(source, name), scratch, /^\./);
      await rename(scratch, path.join(target, name));
    }
    try {
      await mergeMetadata(path.join(source, METADATA_FILE), path.join(target, METADATA_FILE), dryRun);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      report(error);
    }
  }
  if (counts.copied + counts.kept === 0)
    return report(
      new Fault("library-not-found", "This folder holds no documents. Name the one that has shared/ in it.", {
        file: from,
      }),
    );
  print(`Documents: ${counts.copied} ${dryRun ? "to copy" : "copied"}, ${counts.kept} already here.`);
}

/** Adds the categories, and the entries under other keys, that the target lacks. */
async function mergeMetadata(source: string, target: string, dryRun: boolean): Promise<void> {
  const bytes = await ifThere(readFile(source));
  const theirs = bytes && parseMetadata(bytes, source);
  if (!theirs || dryRun) return;
  await patchFile(target, (ours) => {
    for (const [key, value] of Object.entries(theirs)) {
      if (key === "__proto__") continue;
      const own = key === categoriesKey(theirs) ? categoriesKey(ours) : key;
      if (!isObject(value)) ours[own] ??= value;
      else Object.assign(objectAt(ours, own), { ...value, ...objectAt(ours, own) });
    }
  });
}
