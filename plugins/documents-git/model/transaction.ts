// Changes many files as one. New files are staged and old ones kept, a journal is written, and only then
// does the library change, by renames. Deleting the journal commits; while it exists, `recover` undoes.
import { flushFolder, whenFree, writeDurably } from "menuhall";
import * as fs from "node:fs";
import path from "node:path";
import { Obstacle } from "./obstacle.ts";
import { HISTORY, isMetadata, lineage, RECORDS, SHARED } from "./paths.ts";
import { Spelling } from "./spelling.ts";
import { blobId, hashNameOf, type HashName } from "./versions.ts";

export interface Write {
  file: string;
  /** Undefined removes the file. */
  bytes: Buffer | undefined;
  /** The id of what the caller found there. A file that has changed since stops the transaction. */
  found?: string;
}

/** A journal's line. `written` is the id of the new content, if there is any. */
interface Step {
  file: string;
  existed: boolean;
  written?: string;
}

const stagingOf = (dir: string) => path.join(dir, RECORDS, "staging");
const journalOf = (dir: string) => path.join(stagingOf(dir), "journal.json");
const staged = (dir: string, index: number, kind: "new" | "old") =>
  path.join(stagingOf(dir), `${index}.${kind}`);

/** Whether a transaction was cut short, so that `recover` has work to do. */
export function isUnfinished(dir: string): boolean {
  return fs.existsSync(stagingOf(dir));
}

/** Makes every change or none. It blocks, so a server calls it on a worker. */
export async function transact(dir: string, writes: Write[], hash: HashName): Promise<void> {
  await recover(dir);
  try {
    const ordered = writes.toSorted((a, b) => turnOf(a) - turnOf(b));
    const steps = stage(dir, ordered, hash);
    await writeDurably(journalOf(dir), JSON.stringify(steps));
    for (const [index, { file, written }] of steps.entries()) {
      if (written) await moveInto(dir, file, staged(dir, index, "new"));
      else await whenFree(() => fs.renameSync(path.join(dir, file), staged(dir, index, "old")));
    }
    await flush(dir, steps);
    await whenFree(() => fs.rmSync(journalOf(dir)));
    await flushFolder(stagingOf(dir));
    for (const { file, written } of steps) if (!written) await prune(dir, file, [HISTORY]);
  } finally {
    await recover(dir);
  }
}

/** Undoes a transaction that did not commit, and says whether there was one. It may be cut short and run again. */
export async function recover(dir: string): Promise<boolean> {
  const hasJournal = fs.existsSync(journalOf(dir));
  if (hasJournal) {
    const steps = JSON.parse(fs.readFileSync(journalOf(dir), "utf8")) as Step[];
    for (const [index, step] of [...steps.entries()].reverse()) await undo(dir, step, index);
    await flush(dir, steps);
    await whenFree(() => fs.rmSync(journalOf(dir)));
  }
  await whenFree(() => fs.rmSync(stagingOf(dir), { recursive: true, force: true }));
  return hasJournal;
}

/** A text is never on disk without its metadata, which would make a private translation public. */
function turnOf({ file, bytes }: Write): number {
  if (bytes) return isMetadata(file) ? 1 : 2;
  return isMetadata(file) ? 3 : 0;
}

function stage(dir: string, writes: Write[], hash: HashName): Step[] {
  fs.mkdirSync(stagingOf(dir), { recursive: true });
  const spelling = new Spelling(dir);
  return writes.map(({ file, bytes, found }, index) => {
    // It would land in another document's folder, or on another's file.
    if (bytes && spelling.claim(file) !== file) throw new Obstacle("path-blocked", file);
    const target = path.join(dir, file);
    if (found && !holds(target, found)) throw new Obstacle("changed-meanwhile", file);
    if (!bytes) return { file, existed: true };
    const existing = inspect(target);
    const existed = (existing?.isFile() && !isBehindLink(dir, file)) ?? false;
    fs.writeFileSync(staged(dir, index, "new"), bytes, {
      flush: true,
      mode: existed ? existing?.mode : undefined,
    });
    if (existed) keepCopy(target, staged(dir, index, "old"));
    return { file, existed, written: blobId(bytes, hash) };
  });
}

function keepCopy(file: string, copy: string): void {
  try {
    fs.linkSync(file, copy);
  } catch {
    fs.writeFileSync(copy, fs.readFileSync(file), { flush: true }); // Not every disk has hard links.
  }
}

async function moveInto(dir: string, file: string, source: string): Promise<void> {
  const target = path.join(dir, file);
  for (const step of lineage(file)) {
    const stats = inspect(path.join(dir, step));
    if (stats && !(step === file ? stats.isFile() || removeIfEmpty(target) : stats.isDirectory()))
      throw new Obstacle("path-blocked", step);
  }
  fs.mkdirSync(path.dirname(target), { recursive: true });
  await whenFree(() => fs.renameSync(source, target));
}

/** A file that someone has changed since the step is left as they made it. */
async function undo(dir: string, { file, existed, written }: Step, index: number): Promise<void> {
  const target = path.join(dir, file);
  const old = staged(dir, index, "old");
  if (!written) {
    if (inspect(old) && !inspect(target)) await moveInto(dir, file, old);
  } else if (!inspect(staged(dir, index, "new")) && holds(target, written)) {
    if (!existed) await whenFree(() => fs.rmSync(target));
    else if (inspect(old)) await whenFree(() => fs.renameSync(old, target));
  }
  if (written && !existed) await prune(dir, file, []);
}

/** Removes the folders above a file that hold nothing, or for a document's own folder only `leftovers`. */
async function prune(dir: string, file: string, leftovers: string[]): Promise<void> {
  if (isBehindLink(dir, file)) return;
  for (const folder of lineage(file).slice(0, -1).reverse()) {
    const absolute = path.join(dir, folder);
    if (folder === SHARED || !inspect(absolute)?.isDirectory()) continue;
    if (fs.readdirSync(absolute).some((name) => !leftovers.includes(name))) return;
    // A folder that Windows keeps open holds no document, and can stay.
    await whenFree(() => fs.rmSync(absolute, { recursive: true })).catch(() => undefined);
  }
}

async function flush(dir: string, steps: Step[]): Promise<void> {
  const folders = new Set([".", ...steps.flatMap(({ file }) => lineage(file).slice(0, -1))]);
  for (const folder of folders)
    if (inspect(path.join(dir, folder))?.isDirectory()) await flushFolder(path.join(dir, folder));
}

export function removeIfEmpty(folder: string): boolean {
  if (!inspect(folder)?.isDirectory() || fs.readdirSync(folder).length > 0) return false;
  fs.rmdirSync(folder);
  return true;
}

function isBehindLink(dir: string, file: string): boolean {
  const folders = lineage(file).slice(0, -1);
  return folders.some((folder) => inspect(path.join(dir, folder))?.isSymbolicLink());
}

function holds(file: string, id: string): boolean {
  return !!inspect(file)?.isFile() && blobId(fs.readFileSync(file), hashNameOf(id)) === id;
}

function inspect(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}
