// Runs on a thread of its own. There is no index: the files are read at each search, so a hit is never stale.
import { decodeText } from "menuhall";
import { isAscii } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { patternFor, searchable } from "./matching.ts";

const scratch = Buffer.allocUnsafe(1 << 18);

/**
 * The positions of the texts whose title or file holds the query, and how many files could not be read.
 * `texts` is a JSON list of `[title, file]`, since one string crosses threads far quicker than thousands.
 */
export function search(query: string, texts: string): { hits: number[]; skipped: number } {
  const pattern = patternFor(query);
  const hits: number[] = [];
  let skipped = 0;
  (JSON.parse(texts) as [string, string][]).forEach(([title, file], index) => {
    try {
      if (pattern.test(searchable(title)) || pattern.test(textOf(read(file), file))) hits.push(index);
    } catch {
      skipped++;
    }
  });
  return { hits, skipped };
}

function read(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const length = readSync(descriptor, scratch, 0, scratch.length, 0);
    return length < scratch.length ? scratch.subarray(0, length) : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function textOf(bytes: Buffer, file: string): string {
  return isAscii(bytes) && !bytes.includes(0)
    ? bytes.toString("latin1")
    : searchable(decodeText(bytes, file).text);
}
