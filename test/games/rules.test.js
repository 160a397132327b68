import assert from "node:assert/strict";
import { bootGames, bootToy, forget, rewriteToy, seatThree, startThree } from "../support/games.js";
import { plugin } from "../support/server.js";

const rulesWith = (fields) => `ctx.extend("games:rules", {
  id: "toy", name: literal("Toy"), seats: { min: 2, max: 3 },
  start: () => ({ count: 0, secret: 42 }),
  status: ({ state }) => literal("At " + state.count),
  moves: { step: { key: "n", run({ state, say, next }) { say(literal("Step " + ++state.count)); next(); } } },
  ${fields} /* more */
});`;
const startToy = async (fields = "", options) =>
  startThree(await bootToy(rulesWith(fields), options), { game: "toy" });
const paint = `paint: {
  each: () => [{ id: "door", args: { thing: "door" } }, { id: "sky", args: { thing: "sky" } }],
  key: "p",
  refuse: ({ args }) => args.thing === "sky" && literal("Too high."),
  ask: () => ({ prompt: literal("Which colour?"), choices: [{ id: "red", args: { colour: "red" } }] }),
  run({ args, say, next }) { say(literal(args.colour + " " + args.thing)); next(); },
}`;

describe("a game from its rules", () => {
  it("has a turn menu, a key that can be changed, and a guard on the turn", async () => {
    const { ana, ben, cy } = await startToy();
    assert.deepEqual([ana.menu, ana.texts[0], cy.texts[0]], ["toy_turn", "Step (N)", "How the game stands"]);
    for (const player of [ben, cy, ana]) await player.press("n");
    assert.deepEqual(
      [ben.heard(), cy.heard()],
      [["It is not your turn.", "Step 1", "Your turn."], ["Step 1"]],
    );
    await ben.back();
    await ben.choose("options", "keybinds");
    assert.ok(ben.ids.includes("toy.step"));
  });

  it("lists entries, refuses some, asks a further question, and goes to a legal one by key", async () => {
    const { ana, ben } = await startToy(`moves: { ${paint} },`);
    await ana.choose("sky", "door", "red");
    assert.deepEqual(ana.heard(), ["Too high.", "Which colour?", "red door"]);
    ben.focus("sky");
    await ben.press("p");
    assert.equal(ben.screen.focus, "door");
    await ben.choose("door", "red");
    assert.deepEqual([ben.menu, ana.heard()], ["toy_turn", ["red door", "Your turn."]]);
  });

  it("closes a question when the time runs out, and plays a legal move instead", async () => {
    const { server, ana, ben } = await startToy(`moves: { ${paint} }, timer: 30,`);
    await ana.choose("door");
    await server.advance(31_000);
    assert.deepEqual([ana.menu, ben.heard().slice(-2)], ["toy_turn", ["red door", "Your turn."]]);
  });

  it("keeps what is hidden from its menus, its status and its bot", async () => {
    const server = await bootToy(
      rulesWith(`hide({ state, seat }) { if (seat !== 0) delete state.secret; },
        status: ({ state }) => literal("Secret " + state.secret),
        bot({ state, first }) { ctx.log.info("Bot saw " + state.secret); return first("step"); },`),
    );
    const { ana, ben, cy } = await seatThree(server, { game: "toy" });
    await ana.choose("add_bot", "start");
    assert.deepEqual(
      [ana, ben, cy].map((player) => player.heard().find((line) => /^Secret/.test(line))),
      ["Secret 42", "Secret undefined", "Secret undefined"],
    );
    await ana.choose("step");
    await ben.choose("step");
    await ana.until(() => ana.heard().includes("Step 3"));
    assert.deepEqual(
      server.log.flatMap(({ msg }) => (/^Bot saw/.test(msg) ? msg : [])),
      ["Bot saw undefined"],
    );
  });

  it("begins a new turn for all when they move at once again, so that being late costs only one", async () => {
    const all = "start: ({ next }) => (next([0, 1]), {}), timer: 30,";
    const { server, ana, ben } = await startToy(
      `${all} moves: { pick: { run({ seat, toMove, say, next }) { say(literal("Seat " + seat)); next(toMove.length === 1 ? [0, 1] : undefined); } } },`,
    );
    await ana.choose("pick");
    await server.advance(31_000);
    assert.deepEqual(ben.heard().slice(-2), ["Seat 1", "Your turn."]);
    await server.advance(15_000);
    assert.deepEqual(ben.heard(), []);
  });

  it("hides just as well when hide returns a copy", async () => {
    const { ben } = await startToy(
      `hide: ({ state }) => ({ ...state, secret: 0 }), status: ({ state }) => literal("Secret " + state.secret),`,
    );
    await ben.press("ctrl+shift+s");
    assert.deepEqual(ben.heard(), ["Secret 0"]);
  });

  it("words a list's entries from its message, which is not its key's name", async () => {
    const moves = `moves: { throw: { key: "t", text: "toy-throw", each: () => [{ id: "r", args: { move: "rock" } }], run() {} } },`;
    const { ana } = await startToy(moves, { messages: "toy-throw = Throw { $move }" });
    assert.equal(ana.texts[0], "Throw rock");
    await ana.press("f1");
    assert.ok(ana.texts.includes("Throw: T"));
  });

  it("announces its winners, or a draw", async () => {
    const { ana, ben, cy } = await startToy(
      "moves: { tie: { run: ({ finish }) => finish({ winners: [] }) }, share: { run: ({ finish }) => finish({ winners: [0, 1] }) } },",
    );
    await ana.choose("share", "start");
    await ben.choose("tie");
    assert.deepEqual(
      cy.heard().filter((line) => /win|draw/.test(line)),
      ["Ana and Ben win.", "The game is a draw."],
    );
  });

  const FAILURES = {
    throws: ["null.x", /In the move "step" of "toy"/],
    "names a seat that is not there": ["next(2)", /calls next with 2, but its seats are 0 to 1/],
  };
  for (const [name, [code, fault]] of Object.entries(FAILURES)) {
    it(`changes and tells nothing when a move ${name}`, async () => {
      const { server, ana, ben } = await startToy(
        `moves: { step: { run({ state, say, next }) { state.count++; say(literal("No")); ${code}; } } },`,
      );
      await ana.choose("step");
      assert.match(server.takeErrors().join(), fault);
      await ben.press("ctrl+shift+s");
      assert.deepEqual(ben.heard(), ["At 0"]);
    });
  }

  it("names a slip in its rules", async () => {
    const server = await bootToy(rulesWith("moves: { step: { refuses() {}, run() {} } },"));
    assert.match(server.takeErrors().join(), /The move "step" of "toy" cannot have "refuses"/);
  });

  it("migrates a game in progress, keeping the turn", async () => {
    const { server, ana, ben } = await startToy();
    await ana.choose("step");
    await rewriteToy(
      server,
      "/* more */",
      "version: 2, migrate: (old) => ({ ...old, count: old.count * 10 }),",
      ben,
    );
    await ben.choose("step");
    assert.equal(ben.heard().at(-1), "Step 11");
  });

  it("names a field that the state has gained with no new version, and goes on", async () => {
    const { server, ana } = await startToy();
    await rewriteToy(server, "secret: 42", "secret: 42, history: []", ana);
    assert.match(server.takeErrors().join(), /has gained history\. .*\[game-version\]$/);
    assert.equal(ana.menu, "toy_turn");
  });

  it("does not take a field that came by chance, or was removed in play, for a new one", async () => {
    const { server, ana } = await startToy(`start: ({ random }) => ({ [random.number()]: 1, secret: 42 }),
      moves: { step: { run({ state }) { delete state.secret; } } },`);
    await ana.choose("step");
    await rewriteToy(server, "", "", ana);
    assert.deepEqual(server.takeErrors(), []);
  });

  it("logs a move's error once, with the line that threw", async () => {
    const { server, ana } = await startToy('moves: { step: { run() { throw new Error("Oops"); } } },');
    await ana.choose("step");
    assert.match(server.takeErrors().join(), /toy.index\.ts:\d+/);
    assert.equal(server.log.find(({ err }) => err).err.message, 'In the move "step" of "toy": Oops');
  });

  it("places a missing sound in the game's own code", async () => {
    const { server, ana } = await startToy('moves: { step: { run: ({ play }) => play("games/crad.wav") } },');
    await ana.choose("step");
    assert.match(server.takeErrors().join(), /toy.index\.ts:\d+:\d+: There is no sound/);
  });

  it("lets a test choose an item by its text, without its key", async () => {
    const { ana } = await startToy();
    await ana.choose("Step");
    assert.deepEqual(ana.heard(), ["Step 1"]);
  });

  it("lets two games of one plugin share a key", async () => {
    const { ana } = await startThree(await bootToy(rulesWith('id: "other",') + rulesWith("")), {
      game: "toy",
    });
    await ana.press("n");
    assert.deepEqual(ana.heard(), ["Step 1"]);
  });

  it("takes the owner's changes to its menu, which are no mistake while it is off", async () => {
    const files = {
      ...plugin("toy", { setup: rulesWith("") }),
      "menus/own.yaml": "change: { toy_turn: { step: { label: Stride } } }",
    };
    const { server, ana } = await startThree(await bootGames({ plugins: ["games"], files }), { game: "toy" });
    assert.equal(ana.texts[0], "Stride");
    await server.switchPlugin("toy", false);
    await server.restart();
    await server.switchPlugin("toy", true);
    await ana.connect();
    assert.equal(ana.texts[0], "Stride");
  });
});

describe("the Pig example", () => {
  it("goes on with a game that its first version stored", async () => {
    const server = await bootGames({ plugins: [new URL("../../examples/pig", import.meta.url)] });
    const { ben } = await startThree(server, { game: "pig" });
    const match = JSON.stringify({ state: { target: 50, scores: [12, 30], turn: 1, pot: 7 } });
    server.host.storage.sqlite
      .prepare("UPDATE tables_open SET data = json_set(data, '$.match', json(?))")
      .run(match);
    await server.restart();
    await ben.connect();
    forget(ben);
    await ben.choose("hold", "scores");
    assert.deepEqual(ben.heard(), [
      "Ben holds, and has 37.",
      "First to 50 wins. Ana has 12 and Ben has 37. Ana is rolling, with 0 at stake.",
    ]);
  });
});

describe("a server that has its own", () => {
  const OWN = {
    "plugin named games": plugin("games", { setup: "" }),
    "game with a bundled one's id": plugin("dicey", { setup: rulesWith('id: "farkle",') }),
  };
  for (const [name, files] of Object.entries(OWN)) {
    it(`${name} starts with no fault`, async () => {
      const server = await bootGames({ plugins: ["chess", "games", "farkle", "battleships"], files });
      const ana = await server.join("Ana");
      await ana.choose("play");
      assert.deepEqual([ana.texts.includes("Chess"), ana.texts.includes("Farkle")], [true, false]);
    });
  }
});
