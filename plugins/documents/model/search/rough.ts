// The form of a text that is looked through first: folded, and packed into a byte or two for each letter. Several letters
// share a byte, so it only tells which texts are worth parsing. A whole library goes through here, straight from UTF-8.
import { fold } from "menuhall";

const SPLITS_WORDS = /[*_~`[\]\\'",-]/g;
/** These fold by their neighbours: the scripts of India, and Korean letters that make up a syllable. */
const NEEDS_CONTEXT =
  /[\u0900-\u0dff]|[\u1100-\u11ff]|[\u3131-\u318e\u3200-\u327f\uffa0-\uffdc]|[\ua960-\ua97f]|[\ud7b0-\ud7ff]/;
/** From Arabic on come the scripts in which a word may have spaces inside it. */
const FIRST_LOOSE_LETTER = 0x600;
const SPACE = 0x20;

/** A packed letter is a number: two bytes, then how many of them count, then these flags. */
const IS_LOOSE = 1 << 18;
const IS_KNOWN = 1 << 19;
/** The characters that fold to one letter or none. */
const plain = new Int32Array(0x10000);
/** Every character that has been met, as packed letters. `null` if it cannot be folded alone. */
const met = new Map<number, number[] | null>();
let scratch = Buffer.alloc(0);

/** The rough form of some valid UTF-8. */
export function roughly(utf8: Uint8Array): Buffer {
  const out = roomFor(2 * utf8.length);
  const place = { read: 0, written: 0 };
  for (let code = packPlain(utf8, out, place); code >= 0; code = packPlain(utf8, out, place)) {
    const letters = lettersOf(code);
    const fits = letters && place.written + 2 * (letters.length + utf8.length - place.read) <= out.length;
    if (!fits) return roughlyInContext(Buffer.from(utf8).toString());
    for (const letter of letters) place.written = put(letter, out, place.written);
  }
  return Buffer.from(out.subarray(0, place.written));
}

/** Goes on until it has read a character that is not in `plain`, and gives that; or -1 at the end. */
function packPlain(utf8: Uint8Array, out: Uint8Array, place: { read: number; written: number }): number {
  const end = utf8.length;
  let { read, written } = place;
  let other = -1;
  while (read < end) {
    let code = utf8[read++]!;
    if (code >= 0xc0) {
      const more = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      code = ((code & (0x3f >> more)) << 6) | (utf8[read++]! & 0x3f);
      if (more > 1) code = (code << 6) | (utf8[read++]! & 0x3f);
      if (more > 2) code = (code << 6) | (utf8[read++]! & 0x3f);
    }
    const letter = code < 0x10000 ? plain[code]! : 0;
    if (letter === 0) {
      other = code;
      break;
    }
    written = put(letter, out, written);
  }
  place.read = read;
  place.written = written;
  return other;
}

/** The slow way, which suits any text. */
export function roughlyInContext(text: string): Buffer {
  const folded = folding(text);
  const out = roomFor(2 * folded.length);
  let length = 0;
  for (const letter of folded) length = put(packed(letter), out, length);
  return Buffer.from(out.subarray(0, length));
}

const folding = (text: string) => fold(text).replace(SPLITS_WORDS, "");

function roomFor(bytes: number): Buffer {
  return scratch.length < bytes + 2 ? (scratch = Buffer.allocUnsafe(bytes + 4096)) : scratch;
}

function put(letter: number, out: Uint8Array, at: number): number {
  if (letter & IS_LOOSE) while (at > 0 && out[at - 1] === SPACE) at--;
  out[at] = letter;
  out[at + 1] = letter >> 8;
  return at + ((letter >> 16) & 3);
}

function lettersOf(code: number): number[] | null {
  let letters = met.get(code);
  if (letters !== undefined) return letters;
  const character = String.fromCodePoint(code);
  const folded = folding(character);
  letters = NEEDS_CONTEXT.test(character) || /\p{M}/u.test(folded) ? null : Array.from(folded, packed);
  met.set(code, letters);
  if (letters && letters.length <= 1 && code < 0x10000) plain[code] = letters[0] ?? IS_KNOWN;
  return letters;
}

/** A line's end counts as a space, and so does the mark of a quotation that may follow it. */
function packed(letter: string): number {
  const code = letter === "\n" || letter === ">" ? SPACE : letter.codePointAt(0)!;
  const flags = IS_KNOWN | (code >= FIRST_LOOSE_LETTER ? IS_LOOSE : 0);
  if (code < 0x80) return flags | (1 << 16) | code;
  const low = 0x80 | (code & 0x7f);
  return code < 0x800
    ? flags | (1 << 16) | low
    : flags | (2 << 16) | ((0x80 | ((code >> 7) & 0x7f)) << 8) | low;
}
