// What other plugins may know of grids: `import type { Geometry } from "menuhall/plugins/grid"`.
import type { WithPlayer } from "menuhall";

/** A cell's place as its author lists it, whatever a player's view. The top left is `{ x: 0, y: 0 }`. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** North is towards the first row. */
export type Direction =
  "north" | "northeast" | "east" | "southeast" | "south" | "southwest" | "west" | "northwest";

/** The arithmetic of a rectangle of cells. A cell is its index in the list, from 0, row by row. */
export interface Geometry {
  readonly width: number;
  readonly height: number;
  /** Throws a `RangeError` for an index that is off the grid, as does every method that takes one. */
  toPoint(index: number): Point;
  /** Undefined for a point that is off the grid. */
  toIndex(point: Point): number | undefined;
  /** The next cell that way, unless this one is at the edge. */
  step(index: number, direction: Direction): number | undefined;
  /** The cells that touch this one, clockwise from north. The default is all eight directions. */
  neighbours(index: number, directions?: readonly Direction[]): number[];
  /** The cells from this one, which is left out, to the edge. */
  line(index: number, direction: Direction): number[];
  /** The whole row that a cell is in, from west to east. */
  row(index: number): number[];
  /** The whole column that a cell is in, from north to south. */
  column(index: number): number[];
  /** The first cell that passes a test. With `after`, the search starts past that cell and wraps round. */
  find(test: (index: number, point: Point) => boolean, after?: number): number | undefined;
}

/** The `grid` service. A menu needs only the `grid:` key, and then still works while this plugin is off. */
export interface Grid {
  /** The eight directions, clockwise from north. */
  readonly directions: readonly Direction[];
  geometry(width: number, height: number): Geometry;
  /** Speaks a row or a column of the player's open grid, in the order that they have it. */
  read(player: WithPlayer, line: "row" | "column"): Promise<void>;
}

declare module "menuhall" {
  interface Services {
    grid: Grid;
  }
}
