// What search has read. It may be thrown away at any time, and a file that has changed is read again.
import { decodeText, readMarkdown } from "menuhall";
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { MAX_FILE_BYTES } from "../texts.ts";
import { foldBothWays } from "./matches.ts";
import type { Searchable } from "./ranking.ts";
import { roughly } from "./rough.ts";

/** Of files. Those beyond it are read at each search. */
const KEPT_BYTES = 150_000_000;
/** A file's times move in steps, so one written this lately may be written again unnoticed. */
const SETTLE_MILLISECONDS = 2000;
/** An entity, or a tag or a link's target that may be in the middle of a word. */
const HIDES_LETTERS = /&#?\w+;|(?:<[^<>\n]{1,200}>|\]\([^()\n]{0,500}\))[\p{L}\p{N}]/u;
const MAY_HIDE = [...Buffer.from("&<]")];

export class Source {
  /** Looking here first spares most texts the parser. */
  private readonly rough: Buffer;
  private parsed: Searchable | undefined;

  /** `read` is called if the text is to be parsed, so that it need not be held meanwhile. `utf8` is that text now. */
  constructor(
    private readonly read: () => string,
    private readonly isMarkdown: boolean,
    utf8: Buffer = Buffer.from(read()),
  ) {
    const hidesLetters = MAY_HIDE.some((byte) => utf8.includes(byte)) && HIDES_LETTERS.test(utf8.toString());
    this.rough = roughly(hidesLetters ? Buffer.from(this.searchable.folded.bare) : utf8);
  }

  mayHave(word: Buffer): boolean {
    return this.rough.includes(word);
  }

  get searchable(): Searchable {
    if (this.parsed) return this.parsed;
    const text = this.read();
    const { plain, headings } = (this.isMarkdown && tryToRead(text)) || asItIs(text);
    return (this.parsed = { plain, headings, folded: foldBothWays(plain.text) });
  }
}

const kept = new Map<string, { ino: number; size: number; ctimeMs: number; source: Source }>();
let keptBytes = 0;

export const isKept = (file: string) => kept.has(file);

/** Throws if the file cannot be read. */
export function sourceIn(file: string): Source {
  const { ino, size, ctimeMs } = statSync(file);
  const known = kept.get(file);
  if (known?.ctimeMs === ctimeMs && known.size === size && known.ino === ino) return known.source;
  if (size > MAX_FILE_BYTES) throw new RangeError("It is too large.");
  const source = new Source(() => decodeText(readFileSync(file), file).text, true, utf8In(file, size));
  const growth = size - (known?.size ?? 0);
  if (Date.now() - ctimeMs > SETTLE_MILLISECONDS && keptBytes + growth <= KEPT_BYTES) {
    kept.set(file, { ino, size, ctimeMs, source });
    keptBytes += growth;
  }
  return source;
}

let scratch = Buffer.alloc(0);

/** A file's bytes, until the next call. Undefined if they need decoding, or if it has grown since its size was read. */
function utf8In(file: string, size: number): Buffer | undefined {
  if (scratch.length <= size) scratch = Buffer.allocUnsafe(2 * size + 1);
  const descriptor = openSync(file, "r");
  try {
    const bytes = scratch.subarray(0, readSync(descriptor, scratch, 0, size + 1, 0));
    return bytes.length === size && isUtf8(bytes) && !bytes.includes(0) ? bytes : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function tryToRead(text: string) {
  try {
    return readMarkdown(text);
  } catch {
    return undefined; // It is shown plain, so it is searched plain.
  }
}

function asItIs(text: string) {
  return { plain: { text, sourceLines: Int32Array.from(text.split("\n"), (_, line) => line) }, headings: [] };
}
