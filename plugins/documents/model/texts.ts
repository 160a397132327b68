// Reading one text, and telling a player why the disk said no.
import { causeOf, decodeText, diskRefusal, Fault, Refusal, type DecodedText } from "menuhall";
import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import path from "node:path";

export const MAX_TEXT_LENGTH = 500_000;
export const MAX_FILE_BYTES = 4 * MAX_TEXT_LENGTH;

export async function readText(file: string): Promise<DecodedText> {
  try {
    if ((await stat(file)).size > MAX_FILE_BYTES) throw new Refusal("documents-file-large");
    return decodeText(await readFile(file), file);
  } catch (error) {
    const isDenied = (error as NodeJS.ErrnoException).code === "EACCES";
    throw isDenied ? new Refusal("documents-file-denied") : explained(error);
  }
}

/** Resolves to undefined where the file or folder is not there. */
export function ifThere<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT" || error.code === "ENOTDIR") return undefined;
    throw error;
  });
}

/** The `content_hash` of a text whose lines end in LF. */
export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** A fault of the disk or of a file, as a refusal that names the cause but not the server's folders. Other errors are bugs, and stay. */
export function explained(error: unknown): unknown {
  if (error instanceof Fault) {
    const { file = "", line = 1 } = error.place;
    const name = file.split(path.sep).slice(-2).join("/");
    const id = error.code === "file-encoding" ? "documents-file-encoding" : "documents-file-broken";
    return new Refusal(id, { file: name, line: String(line) });
  }
  const { code, syscall } = Object(error) as NodeJS.ErrnoException;
  if (!syscall) return error;
  if (code === "ENOENT") return new Refusal("documents-file-gone");
  return diskRefusal(error) ?? new Refusal("documents-disk-other", { cause: causeOf(error).split(",")[0] });
}
