import { lstatSync, readdirSync, readFileSync, type Stats } from "node:fs";
import path from "node:path";
import { isTravellingName, METADATA, SHARED } from "./paths.ts";
import { versionOf, type HashName, type Tree, type Version } from "./versions.ts";

/** A file this young could change again without its times showing it. */
const SETTLING_MILLISECONDS = 2000;

/** The last scan, so that the next one reads only the files that have changed. */
let known = new Map<string, { stamp: string; version: Version }>();

/** The shared files on disk. It blocks, so a server calls it on a worker. */
export function scan(dir: string, hash: HashName): Omit<Tree, "standIns"> {
  const files = new Map<string, Version>();
  const links = new Set<string>();
  const seen: typeof known = new Map();

  function identify(absolute: string, { ino, size, mtimeMs, ctimeMs }: Stats): Version {
    const stamp = [hash, ino, size, mtimeMs, ctimeMs].join();
    const before = known.get(absolute);
    const read = () => readFileSync(absolute);
    const version = before?.stamp === stamp ? before.version : { ...versionOf(read(), hash), read };
    if (Date.now() - ctimeMs > SETTLING_MILLISECONDS) seen.set(absolute, { stamp, version });
    return version;
  }

  function visit(file: string): void {
    const absolute = path.join(dir, file);
    try {
      const stats = lstatSync(absolute);
      if (stats.isSymbolicLink()) links.add(file);
      else if (stats.isFile()) files.set(file, identify(absolute, stats));
      else if (stats.isDirectory() && file !== METADATA)
        for (const name of readdirSync(absolute).filter(isTravellingName)) visit(`${file}/${name}`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    }
  }

  visit(METADATA);
  visit(SHARED);
  known = seen;
  return { files, links };
}
