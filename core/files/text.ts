import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, statSync } from "node:fs";
import { causeOf, Fault } from "../kernel/fault.ts";

const MAX_FILE_BYTES = 8_000_000;
const CR = 13;
const LF = 10;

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
  const text = bom ? raw.replace(/^\ufeff+/, "") : raw; // Some tools add a mark at every save.
  if (!text.includes("\r")) return { text, style: { encoding, bom, lineEnd: "\n" } };
  const lineEnd = /\r\n|\r|\n/.exec(text)![0] as TextStyle["lineEnd"];
  return { text: withLf(text), style: { encoding, bom, lineEnd } };
}

/** Ends every line in LF. It goes by code units, since a pattern takes 100 ms over a million line ends. */
export function withLf(text: string): string {
  if (!text.includes("\r")) return text;
  const bytes = Buffer.alloc(2 * text.length, text, "utf16le");
  const units = new Uint16Array(bytes.buffer, bytes.byteOffset, text.length);
  let length = 0;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index]!;
    if (unit === CR && units[index + 1] === LF) index++;
    units[length++] = unit === CR ? LF : unit;
  }
  return bytes.toString("utf16le", 0, 2 * length);
}

/**
 * The bytes of `text` in a style that `decodeText` found; plain UTF-8 without one. A null character or half
 * of a surrogate pair becomes U+FFFD, since a file that held one could not be read back.
 */
export function encodeText(text: string, style?: TextStyle): Buffer {
  const readable = text.replace(/[\0\p{Surrogate}]/gu, "\ufffd");
  const whole = (style?.bom ? "\ufeff" : "") + readable.replace(/\r\n?|\n/g, style?.lineEnd ?? "\n");
  if (!style || style.encoding === "utf-8") return Buffer.from(whole);
  const bytes = Buffer.from(whole, "utf16le");
  return style.encoding === "utf-16be" ? bytes.swap16() : bytes;
}

export function readText(file: string): DecodedText {
  let bytes: Buffer;
  try {
    if (statSync(file).size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES} bytes`);
    bytes = readFileSync(file);
  } catch (error) {
    throw new Fault("file-unreadable", `Cannot read this file: ${causeOf(error)}.`, { file });
  }
  return decodeText(bytes, file);
}

/** For a file that is about to be rewritten. One that is not there yet is empty, and has no style. */
export function readTextOrEmpty(file: string): { text: string; style?: TextStyle } {
  return existsSync(file) ? readText(file) : { text: "" };
}

function detectEncoding(bytes: Buffer, file: string): TextStyle["encoding"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.includes(0)) return unmarkedUtf16(bytes, file);
  if (isUtf8(bytes)) return "utf-8";
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  const message = "This file is in a legacy encoding, such as Windows-1252. Save it as UTF-8.";
  throw new Fault("file-encoding", message, { file, line });
}

/** Without a mark, UTF-16 shows by its spaces and line ends, which make sense in one byte order only. */
function unmarkedUtf16(bytes: Buffer, file: string): TextStyle["encoding"] {
  // UTF-8 with a stray zero in it would otherwise be read as Chinese.
  const zeros = bytes.reduce((count, byte) => (byte ? count : count + 1), 0);
  if (zeros < 2 || zeros * 50 < bytes.length) throw notText(file);
  const orders = (["utf-16le", "utf-16be"] as const).filter((encoding) =>
    /[ \r\n]|^[!-~]+$/.test(new TextDecoder(encoding).decode(bytes)),
  );
  if (orders.length !== 1) throw notText(file);
  return orders[0]!;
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
