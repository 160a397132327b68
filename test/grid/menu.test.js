import fc from "fast-check";
import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const SETUP = `
  const shelf = { cells: "abcdef", width: 3, degrees: 0, flat: false };
  ctx.provide("shelf", shelf);
  ctx.list("cells", () => [...shelf.cells].map((id) => ({ id, label: id.toUpperCase(), args: { id } })));
  ctx.value("width", () => shelf.width);
  ctx.value("degrees", () => shelf.degrees);
  ctx.condition("spatial", () => !shelf.flat);
  ctx.action("take", ({ user, args }) => user.speak(literal("took " + args.id)));`;

function shelfPlugin(grid = "{ width: shelf.width, rotate: shelf.degrees, when: shelf.spatial }") {
  const menus = `
menus:
  shelf:
    label: Shelf
    grid: ${grid}
    items: [{ each: shelf.cells, run: shelf.take, empty: { label: Nothing } }]
  shelf_with_view:
    label: Shelf
    grid: { width: 3 }
    escape: { open: grid_view }
    items: [{ each: shelf.cells, run: shelf.take }]
extend:
  main_menu:
    - { id: shelf, label: Shelf, open: shelf }
    - { id: with_view, label: With a view, open: shelf_with_view }`;
  return plugin("shelf", { setup: SETUP, menus });
}

async function atShelf({ plugins = ["grid", "keybinds"], item = "shelf", client, ...shape } = {}) {
  const server = await boot({ plugins, files: shelfPlugin() });
  const shelf = Object.assign(server.service("shelf"), shape);
  const ana = await server.join("Ana", { client });
  await ana.choose(item);
  ana.heard();
  return { server, ana, shelf };
}

/** The grid on screen as "abc/def", with a dot for a blank. */
function picture({ ids, screen }) {
  const cells = ids.map((id) => (id.length === 1 ? id : ".")).join("");
  return cells.match(new RegExp(`.{1,${screen.packet.grid_width}}`, "g")).join("/");
}

const CHANGES = [
  ["ctrl+right", "rotate_90", "da/eb/fc"],
  ["ctrl+down", "rotate_180", "fed/cba"],
  ["ctrl+left", "rotate_270", "cf/be/ad"],
  ["ctrl+shift+right", "reverse_row", "abc/fed"],
  ["ctrl+shift+down", "reverse_column", "abf/dec"],
  ["ctrl+shift+left", "reverse_rows", "cba/fed"],
  ["ctrl+shift+up", "reverse_columns", "def/abc"],
];

describe("a grid menu", () => {
  it("holds only cells, and is a flat list with Back while the plugin is off", async () => {
    const { server, ana } = await atShelf();
    assert.deepEqual([picture(ana), ana.screen.packet.grid_enabled], ["abc/def", true]);
    await server.switchPlugin("grid", false);
    assert.deepEqual([ana.ids.join(""), ana.screen.packet.grid_enabled], ["abcdefback", false]);
    await ana.choose("e");
    assert.deepEqual(ana.heard(), ["took e"]);
  });

  it("has no pages, however many cells it has", async () => {
    const cells = Array.from({ length: 400 }, (_, index) => `cell_${index}`);
    const { ana } = await atShelf({ cells, width: 20, degrees: 180 });
    assert.deepEqual(ana.ids, cells.toReversed());
  });

  it("is no grid while it has no cells, or its condition fails", async () => {
    for (const shape of [{ cells: "" }, { flat: true }]) {
      const { ana } = await atShelf(shape);
      assert.deepEqual([ana.ids.at(-1), ana.screen.packet.grid_enabled], ["back", false]);
    }
  });

  for (const client of ["desktop", "web"]) {
    it(`changes by each key and resets, with focus kept on its cell in the ${client} client`, async () => {
      const { ana } = await atShelf({ client });
      for (const [key, , expected] of CHANGES) {
        ana.focus("f");
        await ana.press(key);
        const { selection_id, position } = ana.screen.packet;
        assert.deepEqual([picture(ana), selection_id, ana.ids[position]], [expected, "f", "f"], key);
        await ana.press("ctrl+up");
        assert.equal(picture(ana), "abc/def");
      }
      assert.equal(ana.heard()[0], "Rotated by 90 degrees clockwise; top left: D.");
    });
  }

  it("changes from the view menu with keybinds off, asking which row or column", async () => {
    const { ana } = await atShelf({ plugins: ["grid"], item: "with_view" });
    await ana.choose("f");
    for (const [, item, expected] of CHANGES) {
      await ana.back();
      await ana.choose("reset", item);
      if (ana.menu === "choose") await ana.choose(ana.screen.focus);
      await ana.back();
      assert.deepEqual([picture(ana), ana.screen.focus], [expected, "f"], item);
    }
    await ana.back();
    await ana.choose("read_column", "Column 2, from E");
    assert.equal(ana.heard().at(-1), "Column 2: E; B.");
  });

  it("reads this row and this column in the order on screen", async () => {
    const { ana } = await atShelf({ degrees: 90 });
    ana.focus("b");
    await ana.press("ctrl+shift+h");
    await ana.press("ctrl+shift+v");
    assert.deepEqual(ana.heard(), ["Row 2 from the top: E; B.", "Column 2: A; B; C."]);
  });

  it("remembers a view for one player and one menu, across a restart", async () => {
    const { server, ana } = await atShelf();
    await ana.press("ctrl+down");
    await server.restart();
    await ana.connect();
    const ben = await server.join("Ben");
    await Promise.all([ana.choose("shelf"), ben.choose("shelf")]);
    assert.deepEqual([picture(ana), picture(ben)], ["fed/cba", "abc/def"]);
    await ana.back();
    await ana.choose("with_view");
    assert.equal(picture(ana), "abc/def");
  });

  it("resets to the game's default, which a player's changes go on top of", async () => {
    const { ana } = await atShelf({ degrees: 180 });
    await ana.press("ctrl+right");
    assert.equal(picture(ana), "cf/be/ad");
    await ana.press("ctrl+up");
    assert.equal(picture(ana), "fed/cba");
  });

  it("fills out a short last row with blanks only once it is turned", async () => {
    const { ana } = await atShelf({ cells: "abcd" });
    assert.equal(picture(ana), "abc/d");
    await ana.press("ctrl+down");
    assert.equal(picture(ana), "..d/cba");
    await ana.choose(ana.ids[0]);
    assert.equal(ana.heard().at(-1), "blank");
  });

  it("shows every cell once in any view, and choosing one by id or by row number reaches that cell", async () => {
    const { ana, shelf } = await atShelf();
    const step = fc.tuple(fc.constantFrom(...CHANGES.map(([key]) => key)), fc.nat(20));
    const property = async (count, width, steps) => {
      Object.assign(shelf, { cells: "abcdefghijkl".slice(0, count), width });
      await ana.back();
      await ana.choose("shelf");
      for (const [key, n] of steps) {
        const id = shelf.cells[n % count];
        ana.focus(id);
        await ana.press(key);
        assert.equal(
          ana.ids
            .filter((each) => each.length === 1)
            .sort()
            .join(""),
          shelf.cells,
        );
        ana.heard();
        await ana.choose(id);
        await ana.send({ type: "menu", menu_id: ana.screen.id, selection: ana.ids.indexOf(id) + 1 });
        assert.deepEqual(ana.heard(), [`took ${id}`, `took ${id}`]);
      }
    };
    const [count, width] = [12, 5].map((max) => fc.integer({ min: 1, max }));
    await fc.assert(fc.asyncProperty(count, width, fc.array(step, { maxLength: 6 }), property), {
      seed: 5,
      numRuns: 30,
    });
  });

  it("reports a bad width, written or given, and stays a list", async () => {
    const server = await boot({ plugins: ["grid"], files: shelfPlugin("{ width: 0 }") });
    assert.match(server.takeErrors().join(), /menus\.yaml:5:\d+: .*width/);
    const given = await atShelf({ width: 2.5 });
    assert.match(given.server.takeErrors().join(), /shelf\.width gave 2\.5.*\[grid-value\]/);
    assert.equal(given.ana.ids.at(-1), "back");
  });
});
