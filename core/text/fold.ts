// The web client bundles this file, so it imports nothing.

/** What the writers of a language type for one another. Each letter of a key becomes its value. */
const TWINS = lettersOf({
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ı: "i",
  ς: "σ",
  // Arabic and Persian keyboards have different letters for the same sounds.
  يىےې: "ی",
  كڪ: "ک",
  ةەہھۃ: "ه",
  ٱ: "ا",
  "\u0326": "\u0327", // Romanian's comma below is often typed as a cedilla.
  "\u0901": "\u0902", // Hindi's two nasal marks.
  "’‘ʼʻ׳": "'",
  "“”„״": '"',
  "‐‒–—−־": "-",
  "٫": ".",
  "،٬": ",",
});
/** Letters whose mark Unicode does not split off. */
const STROKED = lettersOf({ ø: "o", ł: "l", đð: "d", ħ: "h" });

/** Joiners, soft hyphens, Arabic's stretching stroke and hamza, and the dots of İ and ё, which writers may leave out. */
const OPTIONAL = /[\p{Default_Ignorable_Code_Point}\u0640]|[\u0653-\u0655]|(?<=i)\u0307|(?<=е)\u0308/gu;
/** Accents, tones, and Arabic and Hebrew pointing. The vowel signs of Indic scripts are not among them. */
const MARKS = /(?=\p{M})\p{Diacritic}|\u0670/gu;
/** Vietnamese has two schools: hòa and hoà, thủy and thuỷ. */
const EARLY_TONE = /(?<=[ou])([\u0300\u0301\u0303\u0309\u0323])((?<=o.)[ae]|(?<=u.)y)(?![\p{L}\p{M}])/gu;
/** Hindi writes a nasal before a consonant as half a letter, or as a dot. */
const HALF_NASAL = /[ङञणनम]\u094d(?=[क-घच-झट-ढत-धप-भ])/gu;
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = 0x60;

const BEYOND_ASCII = /[^\n -~]/;
const RUNS_BEYOND_ASCII = /[^\n -~]+/g;
const LONGEST_KEPT_RUN = 12;
const KEPT_RUNS = 100_000;
const foldedRuns = new Map<string, string>();

/**
 * Text in the form in which it is compared: in lower case, with one spelling for the letters, digits and spaces that
 * people type interchangeably, and without accents unless `marks` is set. Its lines stay as they are.
 * @example fold("Ｃafé ۳") // "cafe 3"
 */
export function fold(text: string, { marks = false } = {}): string {
  if (marks) return BEYOND_ASCII.test(text) ? foldSlowly(text, true) : text.toLowerCase();
  return text.replace(RUNS_BEYOND_ASCII, foldRun).toLowerCase();
}

/** Without marks, a run needs no context, and a language repeats the same few. */
function foldRun(run: string): string {
  if (run.length > LONGEST_KEPT_RUN) return foldSlowly(run, false);
  let folded = foldedRuns.get(run);
  if (folded === undefined) {
    if (foldedRuns.size >= KEPT_RUNS) foldedRuns.clear();
    foldedRuns.set(run, (folded = foldSlowly(run, false)));
  }
  return folded;
}

function foldSlowly(text: string, marks: boolean): string {
  const unified = TWINS.replace(
    text.replaceAll("´", "'").normalize("NFKD").toLowerCase().replace(OPTIONAL, ""),
  )
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit)
    .replace(HALF_NASAL, "\u0902")
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_TO_HIRAGANA))
    .replace(/[^\S\n ]/g, " ");
  const folded = marks ? unified.replace(EARLY_TONE, "$2$1") : STROKED.replace(unified.replace(MARKS, ""));
  // Composed again, or a Korean syllable would match the start of a longer one.
  return folded.normalize("NFC");
}

/** Every script's digits stand in runs of ten, from zero. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

function lettersOf(groups: Record<string, string>) {
  const table = new Map(
    Object.entries(groups).flatMap(([letters, to]) => [...letters].map((from) => [from, to])),
  );
  const pattern = new RegExp(`[${[...table.keys()].join("")}]`, "g");
  return { replace: (text: string) => text.replace(pattern, (letter) => table.get(letter)!) };
}
