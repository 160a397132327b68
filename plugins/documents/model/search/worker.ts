// Runs on a thread of its own.
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseQuery, type Query } from "./query.ts";
import { rank, type Ranking } from "./ranking.ts";
import { roughly } from "./rough.ts";
import { isKept, Source, sourceIn } from "./sources.ts";

const READ_AT_A_STRETCH = 100;
let searches = 0;

/** A page that is made in code. The first of its names is its title. */
export interface MadePage {
  names: string[];
  text: string;
  isMarkdown: boolean;
}

/** `index` counts through the files, and on through the pages. */
export type Hit = Ranking & { index: number };

const textOf = (names: string[], open: () => Source) => ({
  names,
  title: roughly(Buffer.from(names.join("\n"))),
  open,
});

/** The list that was last asked about. The next search is likely to be of the same one. */
let last: { files: string; texts: (ReturnType<typeof textOf> & { file: string })[] } | undefined;

function textsIn(files: string) {
  if (last?.files !== files) {
    const listed = JSON.parse(files) as [string, string][];
    last = {
      files,
      texts: listed.map(([title, file]) => ({ file, ...textOf([title], () => sourceIn(file)) })),
    };
  }
  return last.texts;
}

/**
 * The texts that have every term, best first, and how many files could not be read.
 * `files` is a JSON list of `[title, file]`, since one string crosses threads far quicker than thousands.
 */
export function search(typed: string, files: string, pages: MadePage[]): { hits: Hit[]; skipped: number } {
  const query = parseQuery(typed);
  searches++;
  let skipped = 0;
  const texts = [
    ...textsIn(files),
    ...pages.map(({ names, text, isMarkdown }) => textOf(names, () => new Source(() => text, isMarkdown))),
  ];
  const likely = texts.flatMap(({ names, title, open }, index) => {
    try {
      const source = open();
      return mayMatch(query, title, source) ? { index, names, text: source.searchable } : [];
    } catch {
      skipped++;
      // It can still be found by its title, and whoever opens it hears the cause.
      return { index, names, text: new Source(() => "", false).searchable };
    }
  });
  const find = (ignoringMarks: boolean) =>
    likely.flatMap(({ index, names, text }) => {
      const ranking = rank(query, names, text, ignoringMarks);
      return ranking ? { ...ranking, index } : [];
    });
  let hits = find(false);
  // A slip in an accent should not leave a player with nothing.
  if (hits.length === 0 && query.whole.hasMarks) hits = find(true);
  return { hits: hits.sort((a, b) => b.score - a.score), skipped };
}

/** Reads the files ahead of a search, until one comes and takes over. */
export async function prepare(files: string): Promise<void> {
  const before = searches;
  for (const [index, { file, open }] of textsIn(files).entries()) {
    if (index % READ_AT_A_STRETCH === 0) await nextTurn();
    if (searches !== before) return;
    try {
      if (!isKept(file)) open();
    } catch {
      // The search will count it.
    }
  }
}

function mayMatch({ terms }: Query, title: Buffer, source: Source): boolean {
  const isThere = (word: Buffer) => source.mayHave(word) || title.includes(word);
  return terms.every(({ words }) => words.every((spellings) => spellings.some(isThere)));
}
