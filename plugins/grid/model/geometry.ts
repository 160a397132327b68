import type { Direction, Geometry, Point } from "../api.ts";

const OFFSETS: Readonly<Record<Direction, Point>> = {
  north: { x: 0, y: -1 },
  northeast: { x: 1, y: -1 },
  east: { x: 1, y: 0 },
  southeast: { x: 1, y: 1 },
  south: { x: 0, y: 1 },
  southwest: { x: -1, y: 1 },
  west: { x: -1, y: 0 },
  northwest: { x: -1, y: -1 },
};

export const DIRECTIONS = Object.freeze(Object.keys(OFFSETS) as Direction[]);

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

const isBelow = (value: number, limit: number) => Number.isInteger(value) && value >= 0 && value < limit;

export class Rectangle implements Geometry {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    if (![width, height].every((side) => Number.isInteger(side) && side > 0))
      throw new RangeError(`A grid's sides are whole numbers from 1, not ${width} by ${height}.`);
  }

  toPoint(index: number): Point {
    if (!isBelow(index, this.width * this.height))
      throw new RangeError(`A grid of ${this.width} by ${this.height} has no cell ${index}.`);
    return { x: index % this.width, y: Math.floor(index / this.width) };
  }

  toIndex({ x, y }: Point): number | undefined {
    return isBelow(x, this.width) && isBelow(y, this.height) ? y * this.width + x : undefined;
  }

  step(index: number, direction: Direction): number | undefined {
    if (!DIRECTIONS.includes(direction))
      throw new RangeError(`"${direction}" is not a direction. Use one of: ${DIRECTIONS.join(", ")}.`);
    const [from, by] = [this.toPoint(index), OFFSETS[direction]];
    return this.toIndex({ x: from.x + by.x, y: from.y + by.y });
  }

  neighbours(index: number, directions: readonly Direction[] = DIRECTIONS): number[] {
    return directions.flatMap((direction) => this.step(index, direction) ?? []);
  }

  line(index: number, direction: Direction): number[] {
    const cells = [];
    for (let cell = this.step(index, direction); cell !== undefined; cell = this.step(cell, direction))
      cells.push(cell);
    return cells;
  }

  row(index: number): number[] {
    const { y } = this.toPoint(index);
    return range(this.width).map((x) => y * this.width + x);
  }

  column(index: number): number[] {
    const { x } = this.toPoint(index);
    return range(this.height).map((y) => y * this.width + x);
  }

  find(test: (index: number, point: Point) => boolean, after?: number): number | undefined {
    const count = this.width * this.height;
    const start = after === undefined ? 0 : this.toIndex(this.toPoint(after))! + 1;
    return range(count)
      .map((offset) => (start + offset) % count)
      .find((index) => test(index, this.toPoint(index)));
  }
}
