// Finds a unit that is like one in hand and has been translated already. It runs on a thread of its own, and keeps
// what it has read for as long as the files are unchanged.
import { statSync } from "node:fs";
import { lineUp, type Pair } from "./alignment.ts";
import { readText } from "./texts.ts";
import { likeness, wordsIn } from "./words.ts";

const ALIKE = 0.65;
/** A large library is read over several questions, so that none waits long. */
const READING_MILLISECONDS = 700;

/** A translation that is current, by its files; or pairs that are known outright. */
export type Shelf = { name: string } & ({ files: [source: string, target: string] } | { pairs: Pair[] });

export interface Suggestion {
  name: string;
  source: string;
  target: string;
}

type Known = Omit<Suggestion, "name"> & { words: Set<string> };

const read = new Map<string, { stamp: string; known: Known[] }>();

const knownOf = (pairs: Pair[]): Known[] =>
  pairs.flatMap(({ source, target, doubt }) =>
    source && !doubt && source !== target ? { source, target, words: wordsIn(source) } : [],
  );

export async function suggest(source: string, shelves: readonly Shelf[]): Promise<Suggestion | undefined> {
  const [words, deadline] = [wordsIn(source), Date.now() + READING_MILLISECONDS];
  let best: (Suggestion & { score: number }) | undefined;
  for (const shelf of shelves) {
    const known =
      "pairs" in shelf ? knownOf(shelf.pairs) : await knownIn(shelf.files, deadline).catch(() => []);
    for (const each of known) {
      const score = each.source === source ? 2 : likeness(words, each.words);
      if (score >= ALIKE && score > (best?.score ?? 0))
        best = { name: shelf.name, source: each.source, target: each.target, score };
    }
    if (best?.score === 2) break;
  }
  return best;
}

async function knownIn(files: [string, string], deadline: number): Promise<Known[]> {
  const stamp = files.map((file) => statSync(file).ctimeMs).join();
  const kept = read.get(files[1]);
  if (kept?.stamp === stamp) return kept.known;
  if (Date.now() > deadline) return [];
  const [source, target] = [await readText(files[0]), await readText(files[1])];
  const known = knownOf(
    lineUp({ source, target, followed: source, isCurrent: true }).flatMap(({ pair }) => pair ?? []),
  );
  read.set(files[1], { stamp, known });
  return known;
}
