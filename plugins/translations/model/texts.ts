import { decodeText, Refusal } from "menuhall";
import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";

const MAX_FILE_BYTES = 2_000_000;

export const hashOf = (text: string) => createHash("sha256").update(text).digest("hex");

export async function readText(file: string): Promise<string> {
  try {
    if ((await stat(file)).size <= MAX_FILE_BYTES) return decodeText(await readFile(file), file).text;
  } catch {
    // Opening the document names the cause.
  }
  throw new Refusal("translations-unreadable");
}
