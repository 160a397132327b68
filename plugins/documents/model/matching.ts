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

/** Finds a query in folded text, and in unfolded ASCII. Its words may be parted by any white space. */
export function patternFor(query: string): RegExp {
  const words = fold(query).trim().split(/\s+/);
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(escaped.join("\\s+") || "(?!)", "i");
}
