/** A stretch of text in one language. */
export interface Run {
  text: string;
  lang: string;
}

const KEPT_TEXTS = 5000;
const LONGEST_KEPT = 5000;

/**
 * Which languages a reader's recent texts are in, for those that are not wholly in their usual one. Text is looked
 * up by its words, so it keeps its language when a plugin formats it and passes it on as a plain string.
 */
export class LanguageMarks {
  private readonly runs = new Map<string, Run[]>();
  /** The last text that was noted in the usual language. */
  private lastUsual: string | undefined;

  constructor(private readonly usual: string) {}

  get isEmpty(): boolean {
    return this.runs.size === 0;
  }

  /** `parts` are the variables that went into it, from `partOf`. */
  note(text: string, lang: string, parts?: readonly Run[][]): void {
    if (this.runs.size > 0) this.runs.delete(text);
    if (lang === this.usual && !parts?.length) return void (this.lastUsual = text);
    const runs = parts?.length ? withParts(text, lang, parts) : [{ text, lang }];
    if (runs.every((run) => run.lang === this.usual)) this.lastUsual = text;
    else if (text.length <= LONGEST_KEPT) this.runs.set(text, runs);
    if (this.runs.size > KEPT_TEXTS) this.runs.delete(this.runs.keys().next().value!);
  }

  /** The runs of a variable that has just been formatted, unless it can take the language of its message. */
  partOf(text: string, messageLanguage: string): Run[] | undefined {
    const isKnown = messageLanguage !== this.usual && text === this.lastUsual;
    return this.runs.get(text) ?? (isKnown ? [{ text, lang: this.usual }] : undefined);
  }

  /** The runs of whichever of these texts have any. */
  among(texts: Iterable<string | undefined>): Record<string, Run[]> | undefined {
    if (this.runs.size === 0) return undefined;
    const found = new Map<string, Run[]>();
    for (const text of texts) if (text && this.runs.has(text)) found.set(text, this.runs.get(text)!);
    return found.size > 0 ? Object.fromEntries(found) : undefined;
  }
}

function withParts(text: string, lang: string, parts: readonly Run[][]): Run[] {
  const found = parts
    .map((runs) => ({ runs, words: runs.map((run) => run.text).join("") }))
    .map((part) => ({ ...part, start: text.indexOf(part.words) }))
    .sort((a, b) => a.start - b.start);
  const runs: Run[] = [];
  const add = (run: Run) => {
    const last = runs.at(-1);
    // Punctuation has no language of its own.
    if (last && (last.lang === run.lang || !/\p{L}/u.test(run.text))) last.text += run.text;
    else if (run.text) runs.push({ ...run });
  };
  let end = 0;
  for (const part of found) {
    if (part.start < end) continue;
    add({ text: text.slice(end, part.start), lang });
    part.runs.forEach(add);
    end = part.start + part.words.length;
  }
  add({ text: text.slice(end), lang });
  return runs;
}
