// Puts rows back together as one text of Markdown.
import { splitMarkdown, type MarkdownBlock as Block } from "menuhall";
import type { Pair, Row } from "./alignment.ts";

interface Piece {
  row: Row;
  raw: string;
  pair: Pair;
}

export interface Assembled {
  text: string;
  pairs: Pair[];
}

/**
 * `typed` has new words by row, or null for a row to take out. With `fills`, a unit that has no translation gets its source.
 * Gives undefined if what was typed would not stay within its own unit.
 */
export function assemble(
  rows: readonly Row[],
  typed: ReadonlyMap<string, string | null>,
  fills: boolean,
): Assembled | undefined {
  const piecesWith = (wordsFor: (row: Row, text: string) => string) =>
    rows.flatMap((row) => {
      const text = typed.get(row.id);
      return text === null ? [] : pieceOf(row, text === undefined ? undefined : wordsFor(row, text), fills);
    });
  const kindsOf = (pieces: Piece[]) =>
    splitMarkdown(joined(pieces))
      .map(({ kind }) => kind)
      .join();
  const wanted = typed.size > 0 ? kindsOf(piecesWith(asItWas)) : undefined;
  for (const wordsFor of [fitted, (row: Row, text: string) => escaped(fitted(row, text))]) {
    const pieces = piecesWith(wordsFor);
    if (wanted === undefined || kindsOf(pieces) === wanted)
      return { text: joined(pieces), pairs: pieces.map(({ pair }) => pair) };
  }
  return undefined;
}

function pieceOf(row: Row, typed: string | undefined, fills: boolean): Piece | [] {
  const { source, sourceBlock, targetBlock } = row;
  if (typed !== undefined) {
    const raw =
      typed === targetBlock?.text && !hasNewShape(row) && !hasNewNumber(row)
        ? targetBlock.raw
        : written(sourceBlock ?? targetBlock!, typed);
    return { row, raw, pair: { source: source ?? null, target: typed } };
  }
  if (targetBlock) {
    const raw =
      row.state === "done" && (hasNewShape(row) || hasNewNumber(row))
        ? written(sourceBlock!, targetBlock.text)
        : targetBlock.raw;
    const unknown: Pair =
      row.state === "own"
        ? { source: null, target: row.target! }
        : { source: "", target: row.target!, doubt: "unsure" };
    return { row, raw, pair: row.pair ?? unknown };
  }
  // Code and the like belong to the translation once they are in it.
  const copy = fills ? sourceBlock : row.state === "done" ? row.standIn : undefined;
  return copy ? { row, raw: copy.raw, pair: { source: copy.text, target: copy.text, doubt: "copy" } } : [];
}

/** The source's unit has become another kind, or a heading of another level. Its words need no new translation for that. */
function hasNewShape({ sourceBlock: source, targetBlock: target }: Row): boolean {
  const isText = ({ kind, text }: Block) =>
    ["heading", "paragraph", "item"].includes(kind) && !text.includes("\n");
  return (
    !!source &&
    !!target &&
    isText(source) &&
    isText(target) &&
    (source.kind !== target.kind || (source.kind === "heading" && source.prefix !== target.prefix))
  );
}

function hasNewNumber({ sourceBlock: source, targetBlock: target }: Row): boolean {
  const numberOf = ({ prefix }: Block) => /\d+/.exec(prefix)?.[0];
  return source?.kind === "item" && target?.kind === "item" && numberOf(source) !== numberOf(target);
}

function written({ prefix, suffix }: Block, text: string): string {
  return prefix + text.replaceAll("\n", `\n${prefix.replace(/[^>\s]/g, " ")}`) + suffix;
}

/** A heading and a table's row are one line, and a paragraph has no blank one. Code gets back the indent that a box trims off. */
function fitted({ kind, source, target }: Row, text: string): string {
  if (kind === "heading" || kind === "row") return text.replace(/\s*\n\s*/g, " ");
  if (kind === "paragraph" || kind === "item") return text.replace(/\n\s+/g, "\n");
  return /^[ \t]*/.exec(target ?? source!)![0] + text.trimStart();
}

/** A paragraph's words come without their indents, which may be all that kept a line from being a list. */
function asItWas({ kind, source, target }: Row): string {
  const words = source ?? target!;
  return kind === "paragraph" || kind === "item" ? escaped(words) : words;
}

/** Words that happen to start as a list or a heading would. */
function escaped(text: string): string {
  return text.replace(/^(\d+)(?=[.)](\s|$))/gm, "$1\\").replace(/^[#>+*=|`~<[_-]/gm, "\\$&");
}

function joined(pieces: readonly Piece[]): string {
  const parts = pieces.map(
    ({ row, raw }, index) => (index === 0 ? "" : leadBetween(pieces[index - 1]!.row, row)) + raw,
  );
  return parts.length > 0 ? `${parts.join("")}\n` : "";
}

/** Neighbours in the translation keep what they had between them. Failing that, so do neighbours in the source. */
function leadBetween(before: Row, row: Row): string {
  const blocks = [before, row].some(hasNewShape)
    ? (["sourceBlock"] as const)
    : (["targetBlock", "sourceBlock"] as const);
  const which = blocks.find((key) => before[key] && before[key].index + 1 === row[key]?.index);
  if (which) return row[which]!.lead;
  const startsTable = (row.targetBlock ?? row.sourceBlock)!.suffix !== "";
  return before.kind === row.kind && (row.kind === "item" || (row.kind === "row" && !startsTable))
    ? "\n"
    : "\n\n";
}
