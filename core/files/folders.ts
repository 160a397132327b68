import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readText } from "./text.ts";

/** Holds `core/`, `plugins/`, `menus/` and `locales/`: the repository, or its mirror in `dist/`. */
export const packageRoot = fileURLToPath(new URL("../..", import.meta.url));

const packageFile = ["package.json", "../package.json"]
  .map((file) => path.join(packageRoot, file))
  .find(existsSync)!;

export const version = (JSON.parse(readText(packageFile).text) as { version: string }).version;

/** The paths in a folder whose names match, in name order, hidden ones aside. A missing folder is empty. */
export function listFolder(folder: string, pattern = /./): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && pattern.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

/** Likewise for its files and those in its subfolders, the least deep first. */
export function listFiles(folder: string, pattern = /./, depth = 8): string[] {
  const all = listFolder(folder);
  const subfolders = all.filter((file) => statSync(file, { throwIfNoEntry: false })?.isDirectory());
  return [
    ...all.filter((file) => !subfolders.includes(file) && pattern.test(path.basename(file))),
    ...subfolders.flatMap((subfolder) => (depth > 0 ? listFiles(subfolder, pattern, depth - 1) : [])),
  ];
}

/** The file of a module that may be TypeScript source or compiled. */
export function findModule(withoutExtension: string): string | undefined {
  return [".ts", ".js", ".mjs"].map((extension) => withoutExtension + extension).find(existsSync);
}
