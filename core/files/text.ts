import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { causeOf, Fault } from "../kernel/fault.ts";

/** How a text file was saved, so that a rewrite can save it the same way. */
export interface TextStyle {
  encoding: "utf-8" | "utf-16le" | "utf-16be";
  bom: boolean;
  lineEnd: "\n" | "\r\n" | "\r";
}

/** A decoded file. Its text has no byte-order mark, and its lines end in LF. */
export interface DecodedText {
  text: string;
  style: TextStyle;
}

/**
 * The one reader of files that people edit: UTF-8 or UTF-16, with or without a byte-order mark, with any
 * line ends. A legacy code page is a fault, because a wrong guess among them would garble the text unseen.
 */
export function decodeText(bytes: Buffer, file: string): DecodedText {
  const encoding = detectEncoding(bytes, file);
  const raw = encoding === "utf-8" ? bytes.toString() : decodeUtf16(bytes, encoding, file);
  const bom = raw.charCodeAt(0) === 0xfeff;
  const text = bom ? raw.slice(1) : raw;
  if (!text.includes("\r")) return { text, style: { encoding, bom, lineEnd: "\n" } };
  const lineEnd = /\r\n|\r|\n/.exec(text)![0] as TextStyle["lineEnd"];
  return { text: text.replace(/\r\n?/g, "\n"), style: { encoding, bom, lineEnd } };
}

/** The bytes of `text` in a style that `decodeText` found; plain UTF-8 without one. */
export function encodeText(text: string, style?: TextStyle): Buffer {
  const whole = (style?.bom ? "\ufeff" : "") + text.replace(/\r\n?|\n/g, style?.lineEnd ?? "\n");
  if (!style || style.encoding === "utf-8") return Buffer.from(whole);
  const bytes = Buffer.from(whole, "utf16le");
  return style.encoding === "utf-16be" ? bytes.swap16() : bytes;
}

export function readText(file: string): DecodedText {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new Fault("file-unreadable", `Cannot read this file: ${causeOf(error)}.`, { file });
  }
  return decodeText(bytes, file);
}

function detectEncoding(bytes: Buffer, file: string): TextStyle["encoding"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.includes(0)) {
    // Without a mark, UTF-16 shows by the zero half of each space, digit and line end.
    const oddLead = bytes.reduce((lead, byte, index) => (byte ? lead : lead + (index % 2 ? 1 : -1)), 0);
    if (Math.abs(oddLead) * 50 < bytes.length) throw notText(file);
    return oddLead > 0 ? "utf-16le" : "utf-16be";
  }
  if (isUtf8(bytes)) return "utf-8";
  const lines = bytes.toString("latin1").split("\n");
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  const message = "This file is in a legacy encoding, such as Windows-1252. Save it as UTF-8.";
  throw new Fault("file-encoding", message, { file, line });
}

function decodeUtf16(bytes: Buffer, encoding: string, file: string): string {
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw notText(file);
  }
  if (text.includes("\0")) throw notText(file);
  return text;
}

function notText(file: string): Fault {
  const message = "This file is damaged, or in an encoding other than UTF-8 and UTF-16. Save it as UTF-8.";
  return new Fault("file-encoding", message, { file });
}
