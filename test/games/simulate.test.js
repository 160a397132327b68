import assert from "node:assert/strict";
import { cleanUp, folder, menuhall, write } from "../support/cli.js";
import { plugin } from "../support/server.js";

const toy = (fields) =>
  plugin("toy", {
    messages: "toy-said = Said { $word }.",
    files: { "locales/es.ftl": "toy-said = Dijo { $palabra }." },
    setup: `ctx.extend("games:rules", {
      id: "toy", name: literal("Toy"), seats: { min: 2, max: 3 }, start: () => ({}), status: () => literal("On."), ${fields} });`,
  });
const move = (code, more = "") =>
  `moves: { go: { ${more} run({ state, random, say, next, finish }) { ${code} } } }`;
const server = (files) => folder({ "menuhall.yaml": "languages: [en, es, ar]\n", ...files });

describe("menuhall simulate", () => {
  afterEach(cleanUp);

  const RUNS = [
    ["eights", 10],
    ["eights", 5, '{"draw":"any","target":100}'],
    ["farkle", 5, '{"target":2000,"opening":500}'],
    ["battleships", 2, '{"again":true}'],
  ];
  for (const [game, count, options] of RUNS) {
    it(`plays ${game} at every number of seats ${options ?? ""}`, async () => {
      const { code, out } = await menuhall(server(), [
        "simulate",
        game,
        "--games",
        `${count}`,
        "--seed",
        "1",
        ...(options ? ["--options", options] : []),
      ]);
      assert.equal(code, 0);
      assert.equal(out.match(/^With \d seats/gm).length, game === "battleships" ? 1 : 5);
    });
  }

  const FAULTS = {
    "a game that never ends": [move("next();"), /not over after 20000 moves/],
    "a seat with no legal move": [move("", 'refuse: () => literal("No."),'), /has no legal move/],
    "a state that JSON would lose": [move("state.seen = new Set(); next();"), /seen is a Set/],
    "a message that fails in one language": [
      move('say(msg("toy-said", { word: "hi" })); finish({ winners: [] });'),
      /"toy-said" in es/,
    ],
    "a message in a menu that does not exist": [
      move("finish({ winners: [] });", 'each: () => [{ id: "a", text: "toy-absent" }],'),
      /Unknown message "toy-absent"/,
    ],
  };
  for (const [name, [fields, fault]] of Object.entries(FAULTS)) {
    it(`finds ${name}`, async () => {
      const { code, err } = await menuhall(server(toy(fields)), ["simulate", "toy", "--seed", "5"]);
      assert.equal(code, 1);
      assert.match(err, fault);
      assert.match(err, /the seed \d+/);
    });
  }

  it("gives the command that plays a failed game again", async () => {
    const dir = server(
      toy(
        move(
          "if (random.int(1, 20) === 1) throw new Error(`Bad ${random.number()}`); finish({ winners: [0] });",
        ),
      ),
    );
    const first = await menuhall(dir, ["simulate", "toy", "--games", "500", "--seed", "word"]);
    const again = await menuhall(dir, /again: menuhall (.+)/.exec(first.out)[1].split(" "));
    assert.deepEqual([first.code, again.code, again.err], [1, 1, first.err]);
  });

  it("names a mistake in its arguments", async () => {
    const errors = [];
    for (const args of [
      ["eigths"],
      ["eights", "--games", "0"],
      ["eights", "--seats", "9"],
      ["eights", "--options", '{"taget":1}'],
    ])
      errors.push((await menuhall(server(), ["simulate", ...args])).err);
    assert.match(errors.join(), /no game "eigths".*at least 1.*from 2 to 6.*no option "taget"/s);
  });
});

describe("menuhall new game", () => {
  afterEach(cleanUp);

  it("writes a game that has no fault, and can be simulated", async () => {
    const dir = folder();
    write(dir, { "menuhall.yaml": "languages: [en]\n" });
    for (const command of ["new game last-stone", "check", "locales check", "simulate last-stone"]) {
      const { code, err } = await menuhall(dir, command.split(" "));
      assert.deepEqual([command, code, err], [command, 0, ""]);
    }
  });

  it("says when its name hides a bundled game", async () => {
    const dir = folder();
    write(dir, { "menuhall.yaml": "languages: [en]\n" });
    assert.match(
      (await menuhall(dir, "new game eights")).err,
      /takes the place of the bundled plugin eights/,
    );
  });
});
