import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

/** Where a library is, and how long git may take over it. */
export interface LibraryLocation {
  dir: string;
  remote: string;
  timeoutSeconds: number;
}

/** Whether a folder may be in a repository. It spares a server that has none from starting git. */
export function mayBeInRepository(dir: string): boolean {
  return findClone(dir) !== undefined;
}

/** The nearest folder at or above `dir` that has a `.git`, and the way back down: "" or "server/documents/". */
export function findClone(dir: string): { top: string; prefix: string } | undefined {
  if (!existsSync(dir)) return undefined;
  let [top, prefix] = [realpathSync(dir), ""];
  while (!existsSync(path.join(top, ".git"))) {
    if (top === path.dirname(top)) return undefined;
    [top, prefix] = [path.dirname(top), `${path.basename(top)}/${prefix}`];
  }
  return { top, prefix };
}
