// The plain view: the text as it should be heard, with no marks.
import type { Parsed } from "./parse.ts";
import {
  isWebAddress,
  linesAt,
  withBlanksBetween,
  wordsOf,
  type Block,
  type Line,
  type TableRow,
} from "./tree.ts";

/** A column's name is said before each of its cells, unless it is longer than this. */
const MAX_COLUMN_NAME = 40;

/** Web addresses are tiring to hear, so they come after the text, and not within it. */
export function plainLines({ blocks, links }: Parsed): Line[] {
  const hidden = links.filter(({ target, words }) => isWebAddress(target) && !target.endsWith(words));
  const addresses = new Map(hidden.map(({ target, words }) => [target, words.replaceAll("\n", " ")]));
  const appendix = [...addresses].map(([target, words]): Line => [
    `${words}: ${target.replace(/^mailto:|\n/gi, "")}`,
    -1,
  ]);
  return withBlanksBetween([...blocks.map(linesOf), appendix]);
}

function linesOf(block: Block): Line[] {
  switch (block.kind) {
    case "paragraph":
    case "heading":
      return linesAt(block.line, wordsOf(block.content));
    case "code":
      return linesAt(block.line, block.text);
    case "rule":
      return [];
    case "quote":
      return withBlanksBetween(block.blocks.map(linesOf));
    case "list":
      return block.items.flatMap((item, index) => {
        const number = block.start === undefined ? "" : `${block.start + index}. `;
        return item
          .flatMap(linesOf)
          .map(([text, line], row): Line => [(row === 0 ? number : "  ") + text, line]);
      });
    case "table":
      return tableLines(block.rows);
  }
}

/** A row is one line, in which each cell has its column's name, since a listener cannot glance up at it. */
function tableLines(rows: readonly TableRow[]): Line[] {
  const texts = rows.map(({ cells }) => cells.map((cell) => wordsOf(cell).replaceAll("\n", " ")));
  const names = rows[0]!.isHead ? texts[0]! : [];
  const areNamesSaid = names.every(
    (name, column) =>
      !name || (name.length <= MAX_COLUMN_NAME && texts.some((cells, row) => row > 0 && cells[column])),
  );
  return texts.flatMap((cells, row): Line[] => {
    const named = cells.flatMap((cell, column) =>
      !cell ? [] : areNamesSaid && names[column] ? `${names[column]}: ${cell}` : cell,
    );
    return named.length === 0 || (areNamesSaid && rows[row]!.isHead)
      ? []
      : [[named.join("; "), rows[row]!.line]];
  });
}
