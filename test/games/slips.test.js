import assert from "node:assert/strict";
import { cleanUp, folder, menuhall } from "../support/cli.js";
import { bootGames, startThree } from "../support/games.js";
import { plugin } from "../support/server.js";

const SOUND = plugin("toy", {
  manifest: "requires: { games: ^1 }",
  messages: "toy-resign = Give up\ntoy-options-need = Need",
  files: { "rules/en.md": "# Toy", "sounds/drop.wav": "" },
  menus: `menus:
  toy_board:
    label: Toy
    when: tables.atTable
    escape: { open: tables_actions }
    items:
      - { id: drop, each: games.entries, args: { move: drop }, run: games.move }
      - { id: watch, each: games.entries, args: { line: watch }, run: games.line }`,
  setup: `const each = () => [{ id: "a", label: "A" }];
    ctx.extend("games:rules", {
      id: "toy", name: literal("Toy"), seats: { min: 2, max: 2 }, start: () => ({}), status: () => literal("On."),
      options: z.object({ need: z.int().default(4) }), rules: new URL("rules", import.meta.url),
      menu: "toy_board",
      moves: {
        drop: { each, refuse: () => false, run({ play, say, finish }) { play("toy/drop.wav"); finish({ winners: [] }); } },
        resign: { key: "shift+r", run: ({ finish }) => finish({ winners: [] }) },
      },
      lines: { watch: { each, when: ({ seat }) => seat === undefined } },
    });`,
});

const edited = (from, to) =>
  Object.fromEntries(Object.entries(SOUND).map(([file, text]) => [file, text.replace(from, to)]));
const folderOf = (files) => folder({ "menuhall.yaml": "languages: [en]\n", ...files });

const REFUSED = {
  "a misspelt field": ["refuse:", "refuze:", /index\.ts:3:\d+: The plugin toy did not start\. .*"refuze"/],
  "a missing folder of rules": ['URL("rules"', 'URL("rule"', /index\.ts:3:\d+: .*no such folder/],
  "an option with no default": [
    ".default(4)",
    "",
    /index\.ts:3:\d+: .*"need" of "toy" needs a valid default/,
  ],
  "a misspelt menu": ['"toy_board"', '"toy_bord"', /index\.ts:6:\d+: .*Did you mean "toy_board"/],
  "a misspelt key": ["shift+r", "shfit+r", /index\.ts:9:\d+: "shfit\+r" is not a key/],
};
const OTHERS = {
  "a board with an unknown move": ["move: drop", "move: mark", /menus\.yaml:7:\d+: .*no move "mark"/],
  "a board with an unknown line": ["line: watch", "line: wach", /menus\.yaml:8:\d+: .*no line "wach"/],
  "a misspelt sound": ["drop.wav", "dorp.wav", /index\.ts:8:\d+: .*Did you mean "toy\/drop\.wav"/],
  "an error that is only logged": [
    "const each",
    'ctx.log.error({ err: new Error("Why") }, "Oops"); const each',
    /index\.ts:2:\d+: toy logged an error: Oops: Why \[error-logged\]/,
  ],
};

describe("a slip in a game", () => {
  afterEach(cleanUp);

  it("is not found where there is none", async () => {
    assert.deepEqual(await menuhall(folderOf(SOUND), "check"), {
      code: 0,
      out: "No faults found.\n",
      err: "",
    });
  });

  for (const [name, [from, to, fault]] of Object.entries({ ...REFUSED, ...OTHERS })) {
    it(`is one fault of check: ${name}`, async () => {
      const { code, out, err } = await menuhall(folderOf(edited(from, to)), "check");
      assert.match(err, fault);
      assert.deepEqual([code, out], [1, "Found 1 fault.\n"], err);
    });
  }

  it("is a fault of check in a game that starts before the games plugin", async () => {
    const files = { ...edited(".default(4)", ""), "plugins/toy/plugin.yaml": "name: toy\nversion: 1.0.0" };
    const { code, err } = await menuhall(folderOf(files), "check");
    assert.equal(code, 1);
    assert.match(err, /^plugins.toy.*needs a valid default/);
  });

  it("stops a simulation if it is in the board", async () => {
    for (const [from, to] of [REFUSED["a misspelt menu"], OTHERS["a board with an unknown move"]]) {
      const { code, err } = await menuhall(folderOf(edited(from, to)), "simulate toy");
      assert.equal(code, 1);
      assert.match(err, /\[(unknown-menu|game-rules)\]\n.*a fault in its menus/);
    }
  });

  async function startToy() {
    const table = await startThree(await bootGames({ plugins: ["keybinds"], files: SOUND }), { game: "toy" });
    const { server } = table;
    const save = (files, kind) => {
      for (const [file, text] of Object.entries(files)) server.write(file, text);
      return server.host.reloader.reload({ plugins: new Map([[`${server.dir}/plugins/toy`, kind]]) });
    };
    return { ...table, save };
  }

  for (const [name, [from, to, fault]] of Object.entries(REFUSED)) {
    it(`leaves the old version running at a reload: ${name}`, async () => {
      const { ana, save } = await startToy();
      await assert.rejects(save(edited(from, to), "code"), fault);
      await ana.choose("A");
      assert.ok(ana.heard().includes("The game is a draw."));
    });
  }

  it("is not a deleted label, for which the move's name stands in", async () => {
    const { ana, save } = await startToy();
    await save(edited("toy-resign = Give up\n", ""), "content");
    await ana.back();
    assert.ok(ana.texts.some((text) => text.startsWith("Resign")));
  });
});
