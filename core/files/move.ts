import { cpSync, renameSync, rmSync, type CopySyncOptions } from "node:fs";
import path from "node:path";
import { whenFree } from "./busy.ts";
import { makeFolder } from "./write.ts";

/**
 * Moves a file or a folder. To another disk it is copied, as `copying` says, and then removed.
 * However it ends, whatever is at either path is whole.
 */
export async function move(from: string, to: string, copying: CopySyncOptions): Promise<void> {
  await makeFolder(path.dirname(to));
  try {
    await whenFree(() => renameSync(from, to));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    try {
      await remove(scratchFor(to));
      cpSync(from, scratchFor(to), { ...copying, recursive: true });
      await whenFree(() => renameSync(scratchFor(to), to));
    } finally {
      await remove(scratchFor(to));
    }
    await remove(scratchFor(from));
    await whenFree(() => renameSync(from, scratchFor(from)));
    await remove(scratchFor(from));
  }
}

/** Deletes a file or a folder, if it is there. */
export function remove(target: string): Promise<void> {
  return whenFree(() => rmSync(target, { recursive: true, force: true }));
}

const scratchFor = (file: string) => path.join(path.dirname(file), `.${path.basename(file)}.moving`);
