import { range } from "./geometry.ts";

/** A full rectangle of cell indexes, row by row. An index past the last cell is a blank. */
export interface Arrangement {
  readonly width: number;
  readonly cells: readonly number[];
}

/**
 * One player's way of seeing a grid. It applies on top of the game's own default, in this order: the shuffle,
 * the turns, the mirror. Any run of changes folds into these three, so a stored view never grows.
 */
export interface View {
  /** What reversing single rows and columns has come to. It counts only while the grid keeps that shape. */
  readonly shuffle?: Arrangement;
  /** Quarter turns clockwise. */
  readonly turns: number;
  /** Whether every row is reversed. */
  readonly mirrored: boolean;
}

export const PLAIN_VIEW: View = { turns: 0, mirrored: false };

/** A grid before any player's view: its cells as listed, turned as the game asks. */
export function baseOf(count: number, width: number, turns = 0): Arrangement {
  return turned({ width, cells: range(Math.ceil(count / width) * width) }, turns);
}

/** Which cell stands at each place on the player's screen. */
export function arrange(base: Arrangement, view: View): Arrangement {
  const cells = shuffleOf(base, view).map((place) => base.cells[place]!);
  return oriented({ width: base.width, cells }, view);
}

export function rotate(view: View, turns: number): View {
  // In a mirror, clockwise is the other way.
  return { ...view, turns: (view.turns + (view.mirrored ? 4 - turns : turns)) % 4 };
}

export function reverseAllRows(view: View): View {
  return { ...view, mirrored: !view.mirrored };
}

export function reverseAllColumns(view: View): View {
  return rotate(reverseAllRows(view), 2);
}

/** Reverses the cells at some places on the player's screen: one row, or one column. */
export function reverseLine(base: Arrangement, view: View, places: readonly number[]): View {
  const { width } = base;
  const sources = oriented({ width, cells: range(base.cells.length) }, view).cells;
  const before = shuffleOf(base, view);
  const cells = [...before];
  places.forEach((place, along) => {
    cells[sources[place]!] = before[sources[places.at(-1 - along)!]!]!;
  });
  return { ...view, shuffle: { width, cells } };
}

function shuffleOf({ width, cells }: Arrangement, { shuffle }: View): readonly number[] {
  return shuffle?.width === width && shuffle.cells.length === cells.length
    ? shuffle.cells
    : range(cells.length);
}

function oriented(arrangement: Arrangement, { turns, mirrored }: View): Arrangement {
  const { width, cells } = turned(arrangement, turns);
  if (!mirrored) return { width, cells };
  return { width, cells: cells.map((_, place) => cells[place + width - 1 - 2 * (place % width)]!) };
}

function turned({ width, cells }: Arrangement, turns: number): Arrangement {
  if (turns === 0) return { width, cells };
  const height = cells.length / width;
  const once = cells.map((_, place) => {
    const [x, y] = [place % height, Math.floor(place / height)];
    return cells[(height - 1 - x) * width + y]!;
  });
  return turned({ width: height, cells: once }, turns - 1);
}
