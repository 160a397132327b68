import { randomBytes } from "node:crypto";
import { mkdir, open, rename, rm, rmdir, stat } from "node:fs/promises";
import path from "node:path";
import { whenFree } from "./busy.ts";
import { giveToOwnerOf } from "./owner.ts";

/**
 * Replaces a file whole or not at all, making its folder if need be. The data is on the disk when the
 * promise resolves. A crash can leave a hidden `.NAME.RANDOM.tmp` beside the file, never a torn one. `mode` is for a new file.
 */
export async function writeDurably(
  file: string,
  data: string | Uint8Array,
  { mode }: { mode?: number } = {},
): Promise<void> {
  const folder = path.resolve(file, "..");
  const made = foldersFrom(folder, await makeFolder(folder));
  const name = path.basename(file).slice(0, 60); // The file's own name may be as long as a name can be.
  const temporary = path.join(folder, `.${name}.${randomBytes(4).toString("hex")}.tmp`);
  const replaced = await stat(file).catch(() => undefined);
  try {
    const handle = await open(temporary, "wx", replaced?.mode ?? mode);
    try {
      if (replaced) await giveToOwnerOf(file, temporary);
      // The umask has narrowed the mode. Some file systems have no modes, which is no reason to fail.
      if (replaced) await handle.chmod(replaced.mode & 0o777).catch(() => undefined);
      await handle.writeFile(data);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await whenFree(() => rename(temporary, file));
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    for (const empty of made) await rmdir(empty).catch(() => undefined);
    throw error;
  }
  for (const changed of [folder, ...made.map((each) => path.dirname(each))]) await flushFolder(changed);
}

/** Gives the topmost folder that it had to make. Windows refuses to "make" the root of a drive, though it is there. */
export async function makeFolder(folder: string): Promise<string | undefined> {
  return path.dirname(folder) === folder ? undefined : mkdir(folder, { recursive: true });
}

/** Makes a rename or a deletion inside `folder` outlast a power cut. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return; // Windows cannot open a folder, and journals its renames.
  const handle = await open(folder, "r");
  try {
    await handle.sync();
  } catch (error) {
    // Network and virtual file systems may not offer it.
    if (!["EINVAL", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  } finally {
    await handle.close();
  }
}

/** The folders from `deepest` up to `top`. */
function foldersFrom(deepest: string, top: string | undefined): string[] {
  const parent = path.dirname(deepest);
  if (!top || parent === deepest) return [];
  return path.relative(top, deepest) ? [deepest, ...foldersFrom(parent, top)] : [deepest];
}
