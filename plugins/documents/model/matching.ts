// Comparing text without regard to case or accents, in any script.

/** Letters that Unicode does not split into a plain one and an accent, and marks with a plain twin. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "’": "'",
  "‘": "'",
  "“": '"',
  "”": '"',
};
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

/** Accents, Arabic and Hebrew pointing, and invisible joiners. The vowel signs of Indic scripts are not accents. */
const IGNORED = /(?=\p{M})\p{Diacritic}|[\u0653-\u0655\u0670]|[\u0640\u00ad]|\u200c|\u200d/gu;

export function fold(text: string): string {
  const bare = text.normalize("NFKD").toLowerCase().replace(IGNORED, "");
  // Composed again, or a Korean syllable would match the start of a longer one.
  return bare.replace(UNSPLIT, (letter) => PLAIN[letter]!).normalize("NFC");
}

const BEYOND_ASCII = /[^\0-\x7f][^\nA-Za-z]*/g;
/** Most of what lies beyond ASCII in a Latin text is the same few letters and marks. */
const foldedRuns = new Map<string, string>();
const KEPT_RUNS = 10_000;

/** Folds all but ASCII letters, whose case a pattern ignores anyway. It is several times quicker than `fold`. */
export function searchable(text: string): string {
  return text.replace(BEYOND_ASCII, (run) => {
    if (run.length > 4) return fold(run);
    let folded = foldedRuns.get(run);
    if (folded === undefined) {
      if (foldedRuns.size >= KEPT_RUNS) foldedRuns.clear();
      foldedRuns.set(run, (folded = fold(run)));
    }
    return folded;
  });
}

/** Finds a query in `searchable` text. Its words may be parted by any white space. */
export function patternFor(query: string): RegExp {
  const words = fold(query).trim().split(/\s+/);
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(escaped.join("\\s+") || "(?!)", "i");
}
