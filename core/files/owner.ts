import { lchown, stat } from "node:fs/promises";

/**
 * Gives a file or a folder that root has made to whoever owns `model`, since a server that runs as them could not use it.
 * Nobody else may give files away. Some file systems have no owners, which is no reason to fail.
 */
export async function giveToOwnerOf(model: string, file: string): Promise<void> {
  if (process.geteuid?.() !== 0) return;
  await stat(model)
    .then(({ uid, gid }) => lchown(file, uid, gid))
    .catch(() => undefined);
}
