// Metadata files are edited by hand and tracked in git, so a rewrite changes only the lines that it must.
import { parse, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { decodeText, encodeText, Fault } from "menuhall";
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Metadata } from "../api.ts";

export const METADATA_FILE = "_metadata.json";
const DEFAULT_INDENT = "    ";
const MAX_BYTES = 4_000_000;
/** Given just "utf8", Node builds this anew for each file. */
const AS_TEXT = { encoding: "utf8", flag: "r" } as const;

export function isObject(value: unknown): value is Metadata {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Undefined for anything but a string with more than spaces in it. */
export function nonBlank(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() ? value : undefined;
}

/** The object under a key, which is made if there is none. */
export function objectAt(parent: Metadata, key: string): Metadata {
  const found = Object.hasOwn(parent, key) ? parent[key] : undefined;
  return isObject(found) ? found : (parent[key] = {});
}

/** Plain UTF-8 is read in one call, which counts over thousands of files. Any other file takes the long way. */
export function readMetadata(file: string): Metadata {
  const text = readFileSync(file, AS_TEXT);
  try {
    if (text[0] === "{" && text.length <= MAX_BYTES / 4 && !text.includes("\ufffd"))
      return JSON.parse(text) as Metadata;
  } catch {
    // The long way names the line.
  }
  return parseMetadata(readFileSync(file), file);
}

export function parseMetadata(bytes: Buffer, file: string): Metadata {
  if (bytes.length > MAX_BYTES) throw new Fault("metadata-invalid", "This file is over 4 MB.", { file });
  const { text } = decodeText(bytes, file);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxFault(text, file);
  }
  if (isObject(value)) return value;
  throw new Fault("metadata-invalid", "Expected an object, in braces.", { file, line: 1 });
}

/** `JSON.parse` is quicker, but does not say where it stopped. */
function syntaxFault(text: string, file: string): Fault {
  if (!text.trim()) return new Fault("metadata-invalid", "This file is empty.", { file, line: 1 });
  const errors: ParseError[] = [];
  try {
    parse(text, errors, { disallowComments: true });
  } catch {
    // Nested too deeply to walk.
  }
  const [first] = errors;
  if (!first) return new Fault("metadata-invalid", "This is not valid JSON.", { file, line: 1 });
  const comma = /^[}\]]/.test(text.slice(first.offset)) ? /,\s*$/.exec(text.slice(0, first.offset)) : null;
  const words = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  const cause = comma ? "a comma has nothing after it" : words.toLowerCase();
  const lines = text.slice(0, comma?.index ?? first.offset).split("\n");
  const place = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  return new Fault("metadata-invalid", `This is not valid JSON: ${cause}.`, place);
}

/** Keeps key order, indentation, line ends, encoding, and the spelling of every value that stays. */
export function rewriteMetadata(original: Buffer | undefined, metadata: Metadata): Buffer {
  const value: unknown = JSON.parse(JSON.stringify(metadata));
  if (!original) return encodeText(`${JSON.stringify(value, null, DEFAULT_INDENT)}\n`);
  const { text, style } = decodeText(original, METADATA_FILE);
  const root = parseTree(text)!;
  const step = /\n([ \t]+)\S/.exec(text)?.[1] ?? (root.children?.length ? "" : DEFAULT_INDENT);
  const body = new Rewriter(text, step).write(root, value, "");
  return encodeText(text.slice(0, root.offset) + body + text.slice(root.offset + root.length), style);
}

class Rewriter {
  constructor(
    private readonly text: string,
    /** One level of indentation. */
    private readonly step: string,
  ) {}

  write(node: Node | undefined, value: unknown, indent: string): string {
    if (node && this.holds(node, value)) return this.source(node);
    const children = node?.children ?? [];
    const isSameKind = node?.type === (Array.isArray(value) ? "array" : isObject(value) && "object");
    if (!node || !isSameKind || children.length === 0)
      return JSON.stringify(value, null, this.step).replaceAll("\n", `\n${indent}`);

    const [first, last] = [children[0]!, children.at(-1)!];
    const lead = this.text.slice(node.offset, first.offset);
    const tail = this.text.slice(last.offset + last.length, node.offset + node.length);
    const inner = /\n([ \t]*)$/.exec(lead)?.[1];
    const parts = isObject(value)
      ? this.properties(children, value, inner ?? indent)
      : this.elements(children, value as unknown[], inner ?? indent);
    if (parts.length === 0) return JSON.stringify(value);

    // Each part that stays keeps the gap that came before it.
    const gapBefore = (index: number) =>
      this.text.slice(children[index - 1]!.offset + children[index - 1]!.length, children[index]!.offset);
    const newGap = inner === undefined ? ", " : `,\n${inner}`;
    const joined = parts.map(
      ({ text, from }, at) => (at ? (from > 0 ? gapBefore(from) : newGap) : "") + text,
    );
    return lead + joined.join("") + tail;
  }

  private properties(children: Node[], value: Metadata, indent: string) {
    const keys = children.map((property) => property.children![0]!.value as string);
    const kept = children.flatMap((property, from) => {
      if (!Object.hasOwn(value, keys[from]!)) return [];
      const old = property.children![1]!;
      const name = this.text.slice(property.offset, old.offset);
      return { text: name + this.write(old, value[keys[from]!], indent), from };
    });
    const known = new Set(keys);
    const added = Object.keys(value)
      .filter((key) => !known.has(key))
      .map((key) => ({
        text: `${JSON.stringify(key)}: ${this.write(undefined, value[key], indent)}`,
        from: -1,
      }));
    return [...kept, ...added];
  }

  private elements(children: Node[], values: unknown[], indent: string) {
    return values.map((value, index) => {
      const same = children.find((child) => this.holds(child, value));
      const from = index < children.length ? index : -1;
      return { text: this.write(same ?? children[index], value, indent), from };
    });
  }

  private holds(node: Node, value: unknown): boolean {
    return isDeepStrictEqual(JSON.parse(this.source(node)), value);
  }

  private source({ offset, length }: Node): string {
    return this.text.slice(offset, offset + length);
  }
}
