// The form of a text that is looked through first. A whole library goes through here, so it works a letter at a time.
import { fold } from "menuhall";

const SPLITS_WORDS = /[*_~`[\]\\'",-]/g;
/** These fold by their neighbours: halves of a character, the scripts of India, and Korean letters that make up a syllable. */
const NEEDS_CONTEXT =
  /[\u0900-\u0dff]|[\ud800-\udfff]|[\u1100-\u11ff]|[\u3131-\u318e\u3200-\u327f\uffa0-\uffdc]|[\ua960-\ua97f]|[\ud7b0-\ud7ff]/;
const [UNKNOWN, DROPPED, SEVERAL, NOT_ALONE] = [0, 1, 2, 3];

/** What each character becomes, or one of the four codes above. */
const table = new Uint16Array(0x10000);
const several = new Map<number, string>();
let scratch = new Uint16Array(0);

const slowly = (text: string) => fold(text).replace(SPLITS_WORDS, "");

/** Folded, and without the marks that may split a word. */
export function roughly(text: string): string {
  if (scratch.length < 2 * text.length) scratch = new Uint16Array(2 * text.length);
  const out = scratch;
  let [length, bits] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    let folded = table[code]!;
    if (folded === UNKNOWN) folded = table[code] = entryFor(text[index]!);
    if (folded > NOT_ALONE) bits |= out[length++] = folded;
    else if (folded === NOT_ALONE) return slowly(text);
    else if (folded === SEVERAL) {
      const letters = several.get(code)!;
      if (length + letters.length + text.length - index > out.length) return slowly(text);
      for (let each = 0; each < letters.length; each++) bits |= out[length++] = letters.charCodeAt(each);
    }
  }
  // A string of single bytes takes half the room, and half the time to look through.
  return bits < 0x100
    ? Buffer.from(new Uint8Array(out.subarray(0, length)).buffer).toString("latin1")
    : Buffer.from(out.buffer, 0, 2 * length).toString("utf16le");
}

function entryFor(character: string): number {
  const folded = slowly(character);
  if (NEEDS_CONTEXT.test(character) || /\p{M}/u.test(folded)) return NOT_ALONE;
  if (folded === "") return DROPPED;
  if (folded.length === 1 && folded.charCodeAt(0) > NOT_ALONE) return folded.charCodeAt(0);
  several.set(character.charCodeAt(0), folded);
  return SEVERAL;
}
