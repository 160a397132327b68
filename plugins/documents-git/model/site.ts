import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

/** Where a library is, and how long git may take over it. */
export interface Site {
  dir: string;
  remote: string;
  timeoutSeconds: number;
}

/** Whether a folder may be in a repository. It spares a server that has none from starting git. */
export function mayBeInRepository(dir: string): boolean {
  if (!existsSync(dir)) return false;
  for (let folder = realpathSync(dir); !existsSync(path.join(folder, ".git")); folder = path.dirname(folder))
    if (folder === path.dirname(folder)) return false;
  return true;
}
