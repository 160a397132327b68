import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { listFolder } from "../files/folders.ts";

const CODE = /\.([cm]?[jt]s|sql)$|^(plugin\.yaml|package\.json|_journal\.json)$/;
const NOT_CODE = /^(node_modules|test|menus|locales|sounds)$|\./;

/** Changes whenever a plugin's code does, so that a reload can leave the others running. */
export function fingerprintOf(dir: string): string {
  const hash = createHash("sha256");
  const add = (folder: string, depth: number) => {
    for (const file of listFolder(folder)) {
      try {
        if (CODE.test(path.basename(file))) hash.update(file).update(readFileSync(file));
        else if (depth > 0 && !NOT_CODE.test(path.basename(file))) add(file, depth - 1);
      } catch {
        // A file with no extension is no folder, and a link may lead nowhere.
      }
    }
  };
  add(dir, 8);
  return hash.digest("hex");
}
