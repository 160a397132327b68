import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { bootToy, forget, rewriteToy, startThree } from "../support/games.js";

const menus = `
menus:
  toy_menu:
    label: Toy
    when: tables.atTable
    escape: { open: tables_actions }
    items:
      - { id: go, label: Go, disabled: { when: { not: tables.isMyTurn }, reason: { label: Wait. } }, run: toy.go }
      - { id: win, label: Win, run: toy.win }`;

/** A game written straight for `tables`. `fields` replace its own, and `go` is its one move. */
async function startToy({
  fields = "",
  go = "match.update({ turn: 1 - seat })",
  more = "",
  ...options
} = {}) {
  const server = await bootToy(
    `const go = (match, seat) => { ${go} };
    const game = {
      id: "toy", name: literal("Toy"), seats: { min: 2, max: 2 }, menu: "toy_menu",
      start: () => ({ turn: 0 }), turn: (state) => state.turn, status: () => literal("Under way."),
      bot: { think: () => 0, play: (match, _, seat) => go(match, seat) },
      ${fields} /* more */
    };
    ctx.extend("tables:games", game);
    const matchOf = (user) => ctx.use("tables").matchOf(user, game);
    ctx.action("go", ({ user }) => go(matchOf(user), matchOf(user).seatOf(user)));
    ctx.action("win", ({ user }) => matchOf(user).finish({ winners: [matchOf(user).seatOf(user)] }, literal("Over.")));
    ${more}`,
    { menus, plugins: [], ...options },
  );
  return startThree(server, { game: "toy" });
}

describe("a match", () => {
  it("tells private news only to its seats, and knows their accounts", async () => {
    const { ana, ben, cy } = await startToy({
      go: `match.update({ turn: 0 }, { to: 0, text: literal("Mine"), others: literal("Hers") }, { to: [1], text: literal(match.seats[1].account.name) });
        match.play("notify.ogg", (listener) => listener === 1 && {});`,
    });
    for (const player of [ana, ben, cy]) player.played();
    await ana.choose("go");
    assert.deepEqual(
      [ana, ben, cy].map((player) => [...player.heard(), ...player.played()]),
      [["Mine"], ["Hers", "Ben", "notify.ogg"], ["Hers"]],
    );
  });

  it("lets several move at once, and cues only those who are new to it", async () => {
    const { ana, ben } = await startToy({
      go: "match.update({ turn: match.state.turn === 0 ? [0, 1] : [1 - seat] })",
    });
    await ana.choose("go");
    assert.deepEqual([ana.heard(), ben.heard()], [[], ["Your turn."]]);
    await ben.choose("go", "go");
    assert.deepEqual([ana.heard(), ben.heard()], [[], ["Wait."]]);
  });

  it("draws the same numbers for a seed, with or without a restart between moves", async () => {
    const draws = [];
    for (const restarts of [false, true]) {
      const go = "match.update({ turn: 0 }, literal(`${match.random.number()} ${match.random.number()}`))";
      const { server, ana } = await startToy({ go, seed: 7 });
      await ana.choose("go");
      const first = ana.heard()[0];
      if (restarts) await rewriteToy(server, "", "", ana);
      await ana.choose("go");
      draws.push(`${first} ${ana.heard().at(-1)}`);
    }
    assert.equal(draws[0], draws[1]);
    assert.equal(new Set(draws[0].split(" ")).size, 4);
  });

  it("raises a hook at its start and at its end", async () => {
    const { server, ben } = await startToy({
      more: `for (const hook of ["tables:started", "tables:ended"])
        ctx.on(hook, ({ game, seats, winners }) => ctx.log.info({ seen: [game, seats[1].account.name, winners ?? []] }, hook));`,
    });
    await ben.choose("win");
    assert.deepEqual(
      server.log.flatMap(({ seen }) => (seen ? [seen] : [])),
      [
        ["toy", "Ben", []],
        ["toy", "Ben", [1]],
      ],
    );
  });
});

describe("a turn timer", () => {
  const fields = "timer: () => 60,";

  it("warns, and then has the bot play that turn", async () => {
    const { server, ana, ben } = await startToy({ fields });
    await server.advance(49_000);
    assert.deepEqual(ana.heard(), []);
    await server.advance(2000);
    assert.deepEqual([ana.heard(), ben.heard()], [["10 seconds left."], []]);
    await server.advance(10_000);
    assert.deepEqual(ana.heard(), ["Your time is up. A bot plays this turn for you."]);
    assert.deepEqual(ben.heard(), ["Ana is out of time. A bot plays this turn.", "Your turn."]);
    await ben.choose("go");
    await server.advance(45_000);
    assert.deepEqual(ana.heard(), ["Your turn."]);
  });

  it("waits after a restart for a player who has yet to come back", async () => {
    const { server, ben } = await startToy({ fields });
    await rewriteToy(server, "", "", ben);
    forget(ben);
    await server.advance(250_000);
    assert.deepEqual(ben.heard(), ["Ben is now the host."]);
    await server.advance(120_000);
    assert.ok(ben.heard().includes("Ana is out of time. A bot plays this turn."));
  });

  it("goes on from where it was after a restart, and starts again if it ran out meanwhile", async () => {
    const { server, ana } = await startToy({
      fields: `${fields} timeUp: (match, seat) => match.update({ turn: seat }, literal("Late.")),`,
    });
    await server.advance(30_000);
    await rewriteToy(server, "", "", ana);
    forget(ana);
    await server.advance(31_000);
    assert.deepEqual(ana.heard(), ["10 seconds left.", "Your time is up.", "Late."]);

    await server.restart();
    await server.advance(100_000);
    await ana.connect();
    forget(ana);
    await server.advance(55_000);
    assert.deepEqual(ana.heard(), ["10 seconds left."]);
  });
});

describe("a game's mistakes", () => {
  const MISTAKES = {
    "a Map in its state": ["match.update({ turn: 1, hands: [new Map()] })", /state\.hands\.0 is a Map/],
    "a turn that is out of range": ["match.update({ turn: 2 })", /gives the turn to 2/],
  };
  for (const [name, [go, fault]] of Object.entries(MISTAKES)) {
    it(`are named: ${name}`, async () => {
      const { server, ana } = await startToy({ go });
      await ana.choose("go");
      assert.match(server.takeErrors().join(), fault);
    });
  }

  it("are named: a bot that forgets to update", async () => {
    const { server, ana, ben } = await startToy({ fields: "bot: { think: () => 0, play() {} }," });
    await ben.back();
    await ben.choose("leave", "yes");
    await ana.choose("go");
    await ana.until(() => ana.heard().some((line) => /bot could not/.test(line)));
    assert.match(server.takeErrors().join(), /must call update/);
  });
});

describe("a stored game whose code has changed", () => {
  const withBag =
    "start: () => ({ turn: 0, bag: [] }), status: ({ state }) => literal(`Bag of ${state.bag.length}.`),";

  it("is migrated once", async () => {
    const { server, ana } = await startToy();
    await rewriteToy(
      server,
      "/* more */",
      `${withBag} version: 2, migrate: (old, from) => ({ ...old, bag: [...(old.bag ?? []), from] }),`,
      ana,
    );
    await rewriteToy(server, "", "", ana);
    assert.deepEqual(
      ana.heard().filter((line) => /^Bag/.test(line)),
      ["Bag of 1.", "Bag of 1."],
    );
  });

  const CHANGES = {
    "has gained a field": [withBag, /has gained bag\. Raise its version/],
    "has a new version and no migrate": ["version: 2,", /Give it a migrate/],
    "has a migrate that throws": [
      "version: 2, migrate: (old) => old.bag.all,",
      /toy.index\.ts:\d+:\d+: .*cannot be loaded/,
    ],
    "has a migrate that returns nothing": ["version: 2, migrate() {},", /must return the new state/],
  };
  for (const [name, [change, fault]] of Object.entries(CHANGES)) {
    it(`ends with a reason for each player if it ${name}`, async () => {
      const { server, ana, ben } = await startToy();
      await rewriteToy(server, "/* more */", change, ana, ben);
      assert.match(server.takeErrors().join(), fault);
      for (const player of [ana, ben]) {
        assert.equal(player.heard().filter((line) => /^Your game has ended, because/.test(line)).length, 1);
        assert.equal(player.menu, "tables_lobby");
      }
      await ana.choose("leave", "yes");
      assert.equal(ana.menu, "main_menu");
    });

    it(`goes on with the old code at a reload, if it ${name}`, async () => {
      const { server, ana, ben } = await startToy();
      forget(ana, ben);
      await assert.rejects(reloadToy(server, "/* more */", change), fault);
      await server.settle();
      assert.deepEqual([ana.menu, ...ana.heard()], ["toy_menu"]);
      await ana.choose("go");
      assert.ok(ben.heard().includes("Your turn."));
    });
  }

  /** As `start --watch` does, with everybody online. */
  async function reloadToy(server, from, to) {
    const dir = `${server.dir}/plugins/toy`;
    server.write("plugins/toy/index.ts", readFileSync(`${dir}/index.ts`, "utf8").replace(from, to));
    await server.host.reloader.reload({ plugins: new Map([[dir, "code"]]) });
    await server.settle();
  }

  it("is taken up by a reload once the new code has a migrate", async () => {
    const { server, ana } = await startToy();
    await assert.rejects(reloadToy(server, "/* more */", "version: 2,"));
    await reloadToy(
      server,
      "version: 2,",
      `${withBag} version: 2, migrate: (old) => ({ ...old, bag: [1] }),`,
    );
    await ana.connect();
    assert.ok(ana.heard().includes("Bag of 1."));
  });

  it("does not hold up a reload if the old code could not load it either", async () => {
    const { server, ana } = await startToy();
    await rewriteToy(server, "/* more */", "version: 2,");
    await reloadToy(server, "version: 2,", "version: 3,");
    await rewriteToy(server, "version: 3,", "", ana);
    assert.equal(ana.menu, "toy_menu");
  });

  it("is whole if the mistake is mended before anybody returns", async () => {
    const { server, ana } = await startToy();
    await rewriteToy(server, "/* more */", "version: 2,");
    await rewriteToy(server, "version: 2,", "", ana);
    assert.equal(ana.menu, "toy_menu");
  });
});
