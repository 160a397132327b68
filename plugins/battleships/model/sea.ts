// One player's grid. A square is its index, row by row from A1.

const SIZE = 10;
export const SQUARES = Array.from({ length: SIZE * SIZE }, (_, square) => square);
export const LENGTHS = [5, 4, 3, 3, 2];

export interface Sea {
  /** The squares of each ship that has been placed, in the order of `LENGTHS`. */
  ships: number[][];
  hits: number[];
  misses: number[];
}

const rowOf = (square: number) => Math.floor(square / SIZE);
export const nameOf = (square: number) => "ABCDEFGHIJ"[square % SIZE]! + (rowOf(square) + 1);
export const panOf = (square: number) => ((square % SIZE) - 4.5) * 18;
export const isSunk = ({ hits }: Sea, ship: number[]) =>
  ship.length > 0 && ship.every((square) => hits.includes(square));
export const afloatIn = (sea: Sea) =>
  [...LENGTHS.keys()].filter((ship) => !isSunk(sea, sea.ships[ship] ?? []));

/** Where the next ship can lie from a square, rightwards or downwards. */
export function berthsFrom({ ships }: Sea, square: number): number[][] {
  const [length, taken] = [LENGTHS[ships.length]!, ships.flat()];
  return ((square % SIZE) + length <= SIZE ? [1, SIZE] : [SIZE])
    .map((step) => SQUARES.slice(0, length).map((offset) => square + offset * step))
    .filter((berth) => berth.every((each) => each < SQUARES.length && !taken.includes(each)));
}

/** How good a shot is: best in line with two hits on a ship that is afloat, then beside one, then on every other square. */
export function promiseOf(sea: Sea, square: number): number {
  const sunk = sea.ships.filter((ship) => isSunk(sea, ship)).flat();
  const isDamaged = (other: number) =>
    sea.hits.includes(other) &&
    !sunk.includes(other) &&
    (rowOf(other) === rowOf(square) || (other - square) % SIZE === 0);
  const leads = [1, -1, SIZE, -SIZE].map((step) =>
    isDamaged(square + step) ? (isDamaged(square + 2 * step) ? 4 : 2) : 0,
  );
  return Math.max(...leads) + ((square + rowOf(square)) % 2);
}
