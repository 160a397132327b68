import fc from "fast-check";
import assert from "node:assert/strict";
import { DIRECTIONS, range, Rectangle } from "../../plugins/grid/model/geometry.ts";
import * as views from "../../plugins/grid/model/view.ts";

const SEEDED = { seed: 5, numRuns: 300 };
const side = fc.integer({ min: 1, max: 7 });
const change = fc.tuple(fc.constantFrom("rotate", "row", "column", "rows", "columns"), fc.nat(50));

const rowsOf = ({ width, cells }) =>
  range(cells.length / width).map((y) => cells.slice(y * width, (y + 1) * width));
const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
const clockwise = (rows) => transposed(rows.toReversed());
const withReversed = (rows, n) => rows.with(n % rows.length, rows[n % rows.length].toReversed());

/** What each change should do to the rows on screen, worked out with no stored view. */
const ON_SCREEN = {
  rotate: (rows, n) => range(1 + (n % 3)).reduce(clockwise, rows),
  row: withReversed,
  column: (rows, n) => transposed(withReversed(transposed(rows), n)),
  rows: (rows) => rows.map((row) => row.toReversed()),
  columns: (rows) => rows.toReversed(),
};

function changed(base, view, [kind, n]) {
  const { width, cells } = views.arrange(base, view);
  const shape = new Rectangle(width, cells.length / width);
  if (kind === "rotate") return views.rotate(view, 1 + (n % 3));
  if (kind === "row") return views.reverseLine(base, view, shape.row((n % shape.height) * width));
  if (kind === "column") return views.reverseLine(base, view, shape.column(n % width));
  return kind === "rows" ? views.reverseAllRows(view) : views.reverseAllColumns(view);
}

describe("a view of a grid", () => {
  it("is always a permutation, and each change acts on what the player has on screen", () => {
    const property = (width, height, turns, changes) => {
      const base = views.baseOf(width * height, width, turns);
      let expected = range(turns).reduce(clockwise, rowsOf({ width, cells: range(width * height) }));
      let view = views.PLAIN_VIEW;
      for (const [kind, n] of changes) {
        view = JSON.parse(JSON.stringify(changed(base, view, [kind, n])));
        expected = ON_SCREEN[kind](expected, n);
        const shown = views.arrange(base, view);
        assert.deepEqual(rowsOf(shown), expected);
        assert.deepEqual(
          shown.cells.toSorted((a, b) => a - b),
          range(width * height),
        );
      }
    };
    fc.assert(fc.property(side, side, fc.nat(3), fc.array(change, { maxLength: 12 }), property), SEEDED);
  });

  it("keeps its rotation, and drops single reversals, when the grid changes shape", () => {
    const view = views.rotate(views.reverseLine(views.baseOf(4, 2), views.PLAIN_VIEW, [0, 1]), 2);
    assert.deepEqual(views.arrange(views.baseOf(4, 2), view).cells, [3, 2, 0, 1]);
    assert.deepEqual(views.arrange(views.baseOf(6, 2), view).cells, [5, 4, 3, 2, 1, 0]);
  });
});

describe("the geometry of a grid", () => {
  const grid = new Rectangle(4, 3);

  it("goes from index to point and back, and from a cell to its neighbour and back", () => {
    const property = (width, height, n, way) => {
      const [shape, index] = [new Rectangle(width, height), n % (width * height)];
      assert.equal(shape.toIndex(shape.toPoint(index)), index);
      const next = shape.step(index, DIRECTIONS[way]);
      if (next !== undefined) assert.equal(shape.step(next, DIRECTIONS[(way + 4) % 8]), index);
    };
    fc.assert(fc.property(side, side, fc.nat(), fc.nat(7), property), SEEDED);
  });

  it("gives neighbours, lines, rows and columns that stop at the edges", () => {
    assert.deepEqual(grid.neighbours(5), [1, 2, 6, 10, 9, 8, 4, 0]);
    assert.deepEqual(grid.neighbours(3), [7, 6, 2]);
    assert.deepEqual(grid.neighbours(4, ["north", "west"]), [0]);
    assert.deepEqual(grid.line(8, "northeast"), [5, 2]);
    assert.deepEqual(
      [grid.row(6), grid.column(6)],
      [
        [4, 5, 6, 7],
        [2, 6, 10],
      ],
    );
  });

  it("finds a cell, and the next one round", () => {
    const isWest = (_, { x }) => x === 0;
    assert.deepEqual([grid.find(isWest), grid.find(isWest, 0), grid.find(isWest, 8)], [0, 4, 0]);
    assert.equal(
      grid.find(() => false),
      undefined,
    );
  });

  it("names what is wrong with a size, a cell or a direction", () => {
    assert.throws(() => new Rectangle(0, 2), /not 0 by 2/);
    assert.throws(() => grid.toPoint(12), /no cell 12/);
    assert.throws(() => grid.step(0, "up"), /"up" is not a direction/);
    assert.equal(grid.toIndex({ x: 4, y: 0 }), undefined);
  });
});
