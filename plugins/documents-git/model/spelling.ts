// On Windows and macOS, `Rules` and `rules` are one folder, while to git they are two.
import { isPortableName, whenFree } from "menuhall";
import { existsSync, readdirSync, renameSync, statSync } from "node:fs";
import path from "node:path";
import { lineage, SHARED } from "./paths.ts";

/** Gives each of git's paths its place on one library's disk. Use a new one for each set of paths. */
export class Spelling {
  private readonly ignoresCase: boolean;
  /** By its path in lower case: how each file or folder is spelt on disk, in the folders that have been listed. */
  private readonly onDisk = new Map<string, string>();
  private readonly listed = new Set<string>();
  /** Likewise, how it was spelt by the first path to claim it. */
  private readonly claimed = new Map<string, string>();

  constructor(private readonly dir: string) {
    this.ignoresCase = ignoresCase(dir);
  }

  /** The path as this disk spells it. Undefined if the disk forbids it, or a path in another case has claimed it. */
  claim(file: string): string | undefined {
    if (process.platform === "win32" && !file.split("/").every(isPortableName)) return undefined;
    if (!this.ignoresCase) return file;
    const steps = lineage(file);
    if (steps.some((step) => (this.claimed.get(step.toLowerCase()) ?? step) !== step)) return undefined;
    for (const step of steps) this.claimed.set(step.toLowerCase(), step);
    return this.placeOf(file);
  }

  /** Puts first the paths that the disk has in their very spelling, so that they win over a twin. */
  inOrderOfClaim<T extends { file: string }>(entries: T[]): T[] {
    if (!this.ignoresCase) return entries;
    const isMisspelt = ({ file }: T) => Number(this.placeOf(file) !== file);
    return entries.toSorted((a, b) => isMisspelt(a) - isMisspelt(b));
  }

  private placeOf(file: string): string {
    return file.split("/").reduce((folder, name) => {
      if (!this.listed.has(folder)) {
        this.listed.add(folder);
        const absolute = path.join(this.dir, folder);
        for (const each of statSync(absolute, { throwIfNoEntry: false })?.isDirectory()
          ? readdirSync(absolute)
          : [])
          this.onDisk.set(path.posix.join(folder, each).toLowerCase(), path.posix.join(folder, each));
      }
      const step = path.posix.join(folder, name);
      return this.onDisk.get(step.toLowerCase()) ?? step;
    }, "");
  }
}

/** Renames what the disk has to git's spelling. What is busy stays as it is, and is tried again at the next sync. */
export async function respell(dir: string, spellings: ReadonlyMap<string, string>): Promise<void> {
  const renames = new Map<string, string>();
  for (const [onDisk, inGit] of spellings)
    lineage(onDisk).forEach((step, depth) => renames.set(step, lineage(inGit)[depth]!));
  for (const [from, to] of renames) {
    if (path.posix.basename(from) === path.posix.basename(to)) continue;
    await changeCase(path.join(dir, from), path.join(dir, to)).catch(() => undefined);
  }
}

async function changeCase(from: string, to: string): Promise<void> {
  await whenFree(() => renameSync(from, to));
  if (readdirSync(path.dirname(to)).includes(path.basename(to))) return;
  // Some disks take that for no change. The name in between is not hidden, so that a crash there loses no document.
  const between = `${to}_renamed`;
  if (existsSync(between)) return;
  await whenFree(() => renameSync(from, between));
  await whenFree(() => renameSync(between, to));
}

function ignoresCase(dir: string): boolean {
  if (!existsSync(path.join(dir, SHARED)))
    return process.platform === "win32" || process.platform === "darwin";
  return existsSync(path.join(dir, SHARED.toUpperCase())) && !readdirSync(dir).includes(SHARED.toUpperCase());
}
