import { flushFolder } from "menuhall";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { METADATA_FILE } from "./json.ts";

/** Plain files only, and writable whatever they were. */
export async function copyFolder(source: string, target: string, skipped: RegExp): Promise<void> {
  await mkdir(target, { recursive: true });
  const entries = (await readdir(source, { withFileTypes: true })).filter(({ name }) => !skipped.test(name));
  // The metadata goes last, or `documents touch` could take a text for a hand edit.
  for (const entry of entries.sort(
    (a, b) => Number(a.name === METADATA_FILE) - Number(b.name === METADATA_FILE),
  )) {
    const [from, to] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (entry.isDirectory()) await copyFolder(from, to, skipped);
    else if (entry.isFile())
      await writeFile(to, await readFile(from), { flag: "wx", mode: 0o644, flush: true });
  }
  await flushFolder(target);
}
