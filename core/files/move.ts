import { cpSync, mkdirSync, renameSync, rmSync, type CopySyncOptions } from "node:fs";
import path from "node:path";

/** Moves a file or a folder. To another disk it is copied, as `copying` says, and then removed. */
export function move(from: string, to: string, copying: CopySyncOptions): void {
  mkdirSync(path.dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    cpSync(from, to, { ...copying, recursive: true });
    rmSync(from, { recursive: true });
  }
}
