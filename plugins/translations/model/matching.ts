// Finding which of one list of texts is which of another.
import { diffArrays } from "diff/lib/diff/array.js";
import { likeness, wordsIn } from "./words.ts";

const ALIKE = 0.4;
/** Past this many pairs to weigh, a stretch is left unmatched. */
const MAX_PAIRS = 1_000_000;
const DIFF_MILLISECONDS = 2000;

export interface Gap {
  from: number[];
  to: number[];
}

/** The stretches of two lists that lie between what they have in common. `same` is filled with the rest. */
export function gapsBetween(
  from: readonly string[],
  to: readonly string[],
  same: Map<number, number>,
): Gap[] {
  const runs = diffArrays([...from], [...to], { timeout: DIFF_MILLISECONDS });
  if (!runs) return [{ from: [...from.keys()], to: [...to.keys()] }];
  const gaps: Gap[] = [{ from: [], to: [] }];
  let [a, b] = [0, 0];
  for (const { count, added, removed } of runs) {
    if (!added && !removed) gaps.push({ from: [], to: [] });
    for (let step = 0; step < count; step++) {
      if (removed) gaps.at(-1)!.from.push(a++);
      else if (added) gaps.at(-1)!.to.push(b++);
      else same.set(a++, b++);
    }
  }
  return gaps.filter((gap) => gap.from.length + gap.to.length > 0);
}

/** For each of `from`, its place in `to`: the same text, even if it has moved; or an edited one in the same stretch. */
export function matchTexts(
  from: readonly string[],
  to: readonly string[],
  mayReplace: (a: number, b: number) => boolean,
): Map<number, number> {
  const found = new Map<number, number>();
  const gaps = gapsBetween(from, to, found);
  const free = new Map<string, number[]>();
  for (const b of gaps.flatMap((gap) => gap.to))
    (free.get(to[b]!) ?? free.set(to[b]!, []).get(to[b]!)!).push(b);
  for (const a of gaps.flatMap((gap) => gap.from))
    if (free.get(from[a]!)?.length) found.set(a, free.get(from[a]!)!.shift()!);

  const words = new Map<string, Set<string>>();
  const wordsOf = (text: string) => words.get(text) ?? words.set(text, wordsIn(text)).get(text)!;
  const taken = new Set(found.values());
  const rest = (gap: Gap) => ({
    from: gap.from.filter((a) => !found.has(a)),
    to: gap.to.filter((b) => !taken.has(b)),
  });
  const take = (pairs: [number, number][]) => pairs.forEach(([a, b]) => (found.set(a, b), taken.add(b)));
  const alike = (least: number) => (a: number, b: number) => {
    const score = likeness(wordsOf(from[a]!), wordsOf(to[b]!));
    return score >= least ? score : 0;
  };
  for (const gap of gaps) take(bestInOrder(rest(gap), alike(ALIKE)));
  // One that was both moved and edited.
  take(bestInOrder(rest({ from: [...from.keys()], to: [...to.keys()] }), alike(0.7)));
  for (const gap of gaps.map(rest))
    if (gap.from.length === gap.to.length)
      take(
        gap.from.flatMap((a, index): [number, number][] =>
          mayReplace(a, gap.to[index]!) ? [[a, gap.to[index]!]] : [],
        ),
      );
  return found;
}

/** The pairs that keep both orders, and have the highest worth in all. A pair that is worth 0 is never taken. */
export function bestInOrder(
  { from, to }: Gap,
  worthOf: (a: number, b: number) => number,
): [number, number][] {
  if (from.length * to.length > MAX_PAIRS) return [];
  const width = to.length + 1;
  const best = new Float64Array((from.length + 1) * width);
  for (let a = from.length - 1; a >= 0; a--)
    for (let b = to.length - 1; b >= 0; b--) {
      const at = a * width + b;
      best[at] = Math.max(
        best[at + width]!,
        best[at + 1]!,
        worthOf(from[a]!, to[b]!) + best[at + width + 1]!,
      );
    }
  const pairs: [number, number][] = [];
  for (let [a, b] = [0, 0]; a < from.length && b < to.length;) {
    const at = a * width + b;
    if (best[at] === best[at + 1]) b++;
    else if (best[at] === best[at + width]) a++;
    else pairs.push([from[a++]!, to[b++]!]);
  }
  return pairs;
}
