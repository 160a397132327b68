import { Refusal } from "./refusal.ts";

/** Codes of the file system and of SQLite, by what a player should hear. */
const CAUSES: [RegExp, string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)$/, "disk-full"],
  [/^(EROFS|EACCES|EPERM|SQLITE_READONLY.*|SQLITE_CANTOPEN.*|SQLITE_PERM)$/, "disk-read-only"],
  [/^(EIO|SQLITE_IOERR.*|SQLITE_CORRUPT.*)$/, "disk-failed"],
  [/^EBUSY$/, "shell-disk-busy"],
  [/^SQLITE_BUSY/, "shell-database-busy"],
];

/**
 * What to tell a player when the disk is to blame for an error, or undefined when it is not.
 * @example await writeDurably(file, text).catch((error) => { throw diskRefusal(error) ?? error; });
 */
export function diskRefusal(error: unknown): Refusal | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code } = error as NodeJS.ErrnoException;
  const id = CAUSES.find(([codes]) => codes.test(String(code)))?.[1];
  return id ? new Refusal(id) : diskRefusal(error.cause);
}
