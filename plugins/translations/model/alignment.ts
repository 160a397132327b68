// Lines a translation up with its source. Both are plain Markdown, and either may have been edited by hand.
import { splitMarkdown, type MarkdownBlock as Block } from "menuhall";
import { bestInOrder, gapsBetween, matchTexts, type Gap } from "./matching.ts";
import type { Unit } from "./work.ts";
import { likeness, wordsIn } from "./words.ts";

/** A unit of a translation, with the source that it was made from. */
export interface Pair {
  /** Null for the translator's own addition. */
  source: string | null;
  target: string;
  /** `copy` is the source itself, standing in until it is translated. */
  doubt?: "unsure" | "copy";
}

/** A unit with its places in the two texts. */
export interface Row extends Unit {
  sourceBlock?: Block & { index: number };
  targetBlock?: Block & { index: number };
  /** The copy of the source that the translation has in its place. */
  standIn?: Block & { index: number };
  pair?: Pair;
}

export interface Texts {
  source: string;
  target: string;
  /** The pairs as they were at the last save by unit, if that is still good. */
  pairs?: readonly Pair[];
  /** Otherwise, the source that the translation was made from, if that is known. */
  followed?: string;
  /** A later source, whose changes were called minor or needed no new words. */
  excused?: string;
  /** Its transcriber has said that it is complete, so a unit that is the same as its source is meant to be. */
  isCurrent?: boolean;
  /** The same was once said of it and `followed`. */
  wasCurrent?: boolean;
}

const isVerbatim = ({ kind, text }: Block) =>
  kind === "code" || kind === "other" || !/\p{L}/u.test(text.replace(/<!--[^]*?-->/g, ""));
const shapeOf = ({ kind, prefix }: Block) =>
  kind === "heading" ? `heading ${prefix.split("#").length}` : kind;

/** In the source's order. Every block of the translation is in exactly one row. */
export function lineUp(texts: Texts): Row[] {
  if (texts.excused !== undefined)
    return lineUp({ ...texts, excused: undefined, pairs: excusedPairs(texts, texts.excused) });
  const indexed = (text: string) => splitMarkdown(text).map((block, index) => ({ ...block, index }));
  const [sources, targets] = [indexed(texts.source), indexed(texts.target)];
  const pairs = texts.pairs ? pairsByText(targets, texts.pairs) : pairsByShape(targets, texts);
  const sourced = targets.filter(({ index }) => typeof pairs[index]?.source === "string");
  const matches = matchTexts(
    sources.map(({ text }) => text),
    sourced.map(({ index }) => pairs[index]!.source!),
    (a, b) => sources[a]!.kind === sourced[b]!.kind,
  );
  const targetOf = new Map([...matches].map(([a, b]) => [a, sourced[b]!]));
  const taken = new Set(targetOf.values());

  // What was added by hand, just where the source has something new, is likely its translation.
  for (const { index, kind, text } of sources) {
    const before = index === 0 ? -1 : targetOf.get(index - 1)?.index;
    const next = before === undefined || targetOf.has(index) ? undefined : targets[before + 1];
    if (!next || taken.has(next) || pairs[next.index] || next.kind !== kind) continue;
    pairs[next.index] = { source: text, target: next.text, doubt: next.text === text ? "copy" : "unsure" };
    taken.add(targetOf.set(index, next).get(index)!);
  }

  const rowOf = (target: (typeof targets)[number]): Row | [] => {
    const pair = pairs[target.index];
    if (pair?.doubt === "copy") return [];
    const state = pair?.source === null || (!pair && texts.isCurrent) ? "own" : "removed";
    return {
      id: `extra_${target.index + 1}`,
      kind: target.kind,
      state,
      was: pair?.source ?? undefined,
      target: target.text,
      targetBlock: target,
      pair,
    };
  };
  const extrasAfter = (index: number) => {
    let end = index + 1;
    while (end < targets.length && !taken.has(targets[end]!)) end++;
    return targets.slice(index + 1, end).flatMap(rowOf);
  };
  const uses = new Map<string, number>();
  return [
    ...extrasAfter(-1),
    ...sources.flatMap((source) => {
      const target = targetOf.get(source.index);
      const repeat = uses.get(source.text) ?? 0;
      uses.set(source.text, repeat + 1);
      return [
        { ...sourcedRow(source, target, target && pairs[target.index]), repeat },
        ...(target ? extrasAfter(target.index) : []),
      ];
    }),
  ];
}

/** The pairs as they would be if each translated unit had been saved again, unchanged, from `source`. */
function excusedPairs(texts: Texts, source: string): Pair[] {
  const rows = lineUp({ ...texts, source, excused: undefined });
  const placed = rows.flatMap((row) => {
    const block = row.targetBlock ?? row.standIn;
    const pair: Pair | undefined =
      row.source === undefined
        ? row.pair
        : { source: row.source, target: block?.text ?? "", doubt: row.standIn ? "copy" : row.pair?.doubt };
    return block && pair ? { index: block.index, pair } : [];
  });
  return placed.sort((a, b) => a.index - b.index).map(({ pair }) => pair);
}

function sourcedRow(
  source: Row["sourceBlock"] & {},
  target: Row["targetBlock"],
  pair: Pair | undefined,
): Row {
  const row = { id: `unit_${source.index + 1}`, kind: source.kind, source: source.text, sourceBlock: source };
  const isCopy = !pair || pair.doubt === "copy" || (isVerbatim(source) && pair.source === target!.text);
  if (isCopy) return { ...row, state: isVerbatim(source) ? "done" : "new", standIn: target };
  // Wrapping a paragraph's lines again changes no word of it.
  const isSame = pair.source!.replace(/\s+/g, " ") === source.text.replace(/\s+/g, " ");
  const state = !isSame ? "changed" : pair.doubt ? "check" : "done";
  return {
    ...row,
    state,
    was: isSame ? undefined : pair.source!,
    target: target!.text,
    targetBlock: target,
    pair,
  };
}

/** A unit that was edited by hand keeps its source. */
function pairsByText(targets: readonly Block[], known: readonly Pair[]): (Pair | undefined)[] {
  const matches = matchTexts(
    targets.map(({ text }) => text),
    known.map(({ target }) => target),
    () => true,
  );
  return targets.map(({ text }, index) => {
    const pair = known[matches.get(index) ?? -1];
    if (!pair || pair.target === text) return pair;
    // A stand-in that somebody has written over is theirs now, and must never be dropped as a copy.
    const isSure = pair.doubt === undefined && likeness(wordsIn(pair.target), wordsIn(text)) >= 0.4;
    return { source: pair.source, target: text, doubt: isSure ? undefined : "unsure" };
  });
}

/** With no record, the two texts have only their shapes in common. Where those differ, each pair is a guess. */
function pairsByShape(
  targets: readonly Block[],
  { source, followed, isCurrent, wasCurrent }: Texts,
): (Pair | undefined)[] {
  const sources = splitMarkdown(followed ?? source);
  const pairs: (Pair | undefined)[] = targets.map(() => undefined);
  const hasStandIns = !isCurrent && !(wasCurrent && followed !== undefined);
  const pair = (a: number, b: number, isSure: boolean) => {
    const [{ text: from }, { text: target }] = [sources[a]!, targets[b]!];
    const doubt =
      from === target && hasStandIns ? "copy" : isSure && followed !== undefined ? undefined : "unsure";
    pairs[b] = { source: from, target, doubt };
  };
  for (const { from, to } of sectionsOf(sources, targets)) {
    const isSameShape =
      from.length === to.length && from.every((a, index) => sources[a]!.kind === targets[to[index]!]!.kind);
    if (isSameShape) from.forEach((a, index) => pair(a, to[index]!, true));
    else
      for (const [a, b] of bestInOrder({ from, to }, (a, b) => resemblance(sources[a]!, targets[b]!)))
        pair(a, b, false);
  }
  return pairs;
}

/** Each heading, and each stretch between headings. If the headings differ, nothing says which is which, and all is one. */
function sectionsOf(sources: readonly Block[], targets: readonly Block[]): Gap[] {
  const shapes = (blocks: readonly Block[]) =>
    blocks.flatMap((block) => (block.kind === "heading" ? shapeOf(block) : []));
  if (gapsBetween(shapes(sources), shapes(targets), new Map()).length > 0)
    return [{ from: [...sources.keys()], to: [...targets.keys()] }];
  const cut = (blocks: readonly Block[]) => {
    const sections: number[][] = [[]];
    for (const [index, { kind }] of blocks.entries()) {
      if (kind === "heading") sections.push([index], []);
      else sections.at(-1)!.push(index);
    }
    return sections;
  };
  const [from, to] = [cut(sources), cut(targets)];
  return from.map((section, index) => ({ from: section, to: to[index]! }));
}

/** A translation tends to keep its source's length, numbers and links. */
function resemblance(a: Block, b: Block): number {
  if (a.kind !== b.kind) return 0;
  const marks = ({ text }: Block) => new Set(text.match(/\d+|\]\([^)]*\)|`[^`]+`/g));
  const lengths = [a.text.length + 1, b.text.length + 1];
  return (
    Math.min(...lengths) / Math.max(...lengths) +
    2 * likeness(marks(a), marks(b)) +
    Number(shapeOf(a) === shapeOf(b))
  );
}
