// Metadata as the worker thread needs it, out of reach of the documents service.
import { decodeText, encodeText } from "menuhall";
import type { Metadata } from "menuhall/plugins/documents";
import { isDeepStrictEqual } from "node:util";

export const DISMISSALS = "dismissed_users";

export function isObject(value: unknown): value is Metadata {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Undefined if it is not JSON. */
export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(decodeText(bytes, "").text);
  } catch {
    return undefined;
  }
}

/** Undefined if the file is broken. */
export function parseMetadata(bytes: Buffer): Metadata | undefined {
  const value = parseJson(bytes);
  return isObject(value) ? value : undefined;
}

export function jsonFile(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 4)}\n`);
}

/** `value` with the indentation, line ends and encoding of another file. */
export function styledLike(original: Buffer, value: Metadata): Buffer {
  const { text, style } = decodeText(original, "");
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? 4;
  return encodeText(JSON.stringify(value, null, indent) + (text.endsWith("\n") ? "\n" : ""), style);
}

/** Dismissals are account ids, which mean nothing to another server and are none of its business. */
export function withoutDismissals<T>(value: T): T {
  if (value === undefined) return value;
  return JSON.parse(JSON.stringify(value, (key, each: unknown) => (key === DISMISSALS ? [] : each))) as T;
}

/** Whether two values say the same to another server. */
export function isEquivalent(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(withoutDismissals(a), withoutDismissals(b));
}

/** A metadata file fit to leave the server. One that needs no change keeps its bytes. */
export function fileWithoutDismissals(bytes: Buffer, value: Metadata): Buffer {
  const clean = withoutDismissals(value);
  return isDeepStrictEqual(clean, value) ? bytes : styledLike(bytes, clean);
}
