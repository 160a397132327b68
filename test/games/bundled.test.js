import assert from "node:assert/strict";
import { scoreOf, scoringDice } from "../../plugins/farkle/model/scoring.ts";
import { RawClient } from "../faults/support/raw-client.js";
import { ServerProcess } from "../faults/support/server-process.js";
import { bootGames, seatThree, startThree, textOf } from "../support/games.js";

const WEB = { client: "menuhall" };
const as = { Ana: WEB, Ben: WEB, Cy: WEB };
const start = async (game, seed = 1) =>
  startThree(await bootGames({ plugins: [game, "grid", "keybinds"], seed }), { game, as });
const isUsable = (player, id) => player.ids.includes(id) && !/unavailable/.test(textOf(player, id));

describe("Crazy Eights", () => {
  const CARD = /^(\d+|[jqka])[cdhs]$/;
  const handOf = (player) => player.screen.packet.items.filter(({ id }) => CARD.test(id));

  for (const seed of [1, 2, 3]) {
    it(`sends nobody a card that they may not know, through a whole game (seed ${seed})`, async () => {
      const { ana, ben, cy } = await start("eights", seed);
      const played = new Set();
      while (ana.menu === "eights_turn") {
        for (const [owner, other] of [
          [ana, ben],
          [ben, ana],
        ]) {
          const sent = JSON.stringify([other.packets, cy.packets]);
          for (const { id, label, look } of handOf(owner).filter((card) => !played.has(card.id)))
            for (const trace of [`"${id}"`, label, look.glyph]) assert.ok(!sent.includes(trace), trace);
        }
        const mover = [ana, ben].find((player) => isUsable(player, "draw") || isUsable(player, "pass"));
        const card = handOf(mover).find(({ disabled }) => !disabled)?.id;
        played.add(card);
        await mover.choose(card ?? (isUsable(mover, "draw") ? "draw" : "pass"));
        if (mover.menu === "choose") await mover.choose("h");
      }
      assert.match(cy.heard().at(-1), /^(Ana|Ben) wins\.$/);
      assert.ok(played.size > 7);
    });
  }

  it("tells a drawn card to its player alone, who must draw before passing", async () => {
    const { ana, ben } = await start("eights");
    for (const key of "pddp") await ana.press(key);
    assert.match(
      ana.heard().join(" "),
      /^Draw first\. You draw the \w+ of \w+\. You have drawn\. Play or pass\. You pass\.$/,
    );
    assert.deepEqual(ben.heard(), ["Ana draws.", "Ana passes.", "Your turn."]);
  });
});

describe("Farkle", () => {
  it("scores as its rules say", () => {
    const scores = {
      1: 100,
      55: 100,
      15: 150,
      12: 0,
      222: 200,
      111: 1000,
      44445: 850,
      666666: 4800,
      123456: 1500,
      223344: 1500,
      222233: 1500,
      111155: 2100,
      333444: 700,
      22334: 0,
    };
    for (const [dice, score] of Object.entries(scores))
      assert.equal(scoreOf([...dice].map(Number)), score, dice);
    assert.deepEqual(scoringDice([1, 2, 3, 3, 3, 4]), [true, false, true, true, true, false]);
  });

  it("keeps dice by their number, lets them go again, and banks what they make", async () => {
    const { ana, ben } = await start("farkle", 2);
    await ana.press("r");
    const dice = ana.heard()[0].match(/\d/g).map(Number);
    const face = [1, 5].find((each) => dice.includes(each));
    const count = dice.filter((die) => die === face).length;
    await ana.press("b");
    for (let press = 0; press < count + 2; press++) await ana.press(String(face));
    await ana.press("b");
    const [heard, points] = [ana.heard(), scoreOf([face])];
    assert.deepEqual(
      [heard[0], ...heard.slice(-3)],
      [
        "Keep a die first.",
        "Keeping none.",
        `Keeping ${face}, making ${points}.`,
        `You bank ${points}, and have ${points}.`,
      ],
    );
    assert.deepEqual(ben.heard().slice(1), [`Ana banks ${points}, and has ${points}.`, "Your turn."]);
  });

  it("gives everyone else one more turn once the target is reached", async () => {
    const { ana, ben, cy } = await seatThree(await bootGames({ plugins: ["farkle"], seed: 1 }), {
      game: "farkle",
    });
    await ana.choose("game_options");
    await ana.fill({ target: 500 });
    await ana.choose("start");
    while (ana.menu === "farkle_turn") {
      const mover = [ana, ben].find((player) => isUsable(player, "roll"));
      await mover.choose("roll");
      if (mover.ids.includes("keep_all")) await mover.choose("keep_all", "bank");
    }
    const heard = cy.heard();
    const lastRound = heard.slice(heard.findIndex((line) => /one more turn/.test(line)));
    assert.equal(lastRound.filter((line) => / rolls /.test(line)).length, 1);
  });
});

describe("Battleships", () => {
  async function place(player, column) {
    for (const row of [1, 2, 3, 4, 5]) await player.choose(column + row, "across");
    await player.press("y");
  }

  it("sends the others the very same packets wherever a fleet lies, until it is hit", async () => {
    const runs = [];
    for (const column of ["a", "f"]) {
      const { ana, ben, cy } = await start("battleships");
      const counts = [ben, cy].map(({ packets }) => packets.length);
      await ana.press("r");
      for (let ship = 0; ship < 5; ship++) await ana.press("u");
      await place(ana, column);
      await place(ben, "a");
      await ana.choose("j10");
      await ben.choose("j10");
      await cy.press("f");
      await ben.press("s");
      runs.push([ben, cy].map(({ packets }, index) => packets.slice(counts[index])));
    }
    assert.deepEqual(runs[0], runs[1]);
  });

  it("is placed by both at once, names a ship only as it sinks, and ends with the last", async () => {
    const { ana, ben, cy } = await start("battleships");
    await ben.choose("j10");
    assert.deepEqual(ben.heard(), ["It does not fit there, across or down."]);
    await place(ben, "a");
    await place(ana, "a");
    await cy.press("s");
    assert.match(cy.heard().at(-1), /^The grid has the ships of Ben, and Home waters those of Ana\./);
    const squares = [5, 4, 3, 3, 2].flatMap((length, row) =>
      [..."abcde".slice(0, length)].map((column) => column + (row + 1)),
    );
    for (const square of squares) {
      await ana.choose(square);
      if (square === "d1") assert.deepEqual([textOf(ana, "d1"), textOf(cy, "d1")], ["D1, hit", "D1, hit"]);
      if (square === "e1") assert.equal(textOf(ana, "d1"), "D1, carrier, sunk");
      if (ben.menu === "battleships_board") await ben.choose(square);
    }
    assert.deepEqual(cy.heard().slice(-2), ["Ana fires at B5. The destroyer sinks!", "Ana wins."]);
  });
});

describe("each bundled game", () => {
  const MOVES = {
    eights: ["draw", /^You draw/],
    farkle: ["roll", /^You roll/],
    battleships: ["a1", "down", /battleship starts/],
  };

  it("is as it was after the server is killed in mid-game", () =>
    ServerProcess.use(async (site) => {
      await site.addAccounts(Object.fromEntries(Object.keys(MOVES).map((game) => [game, {}])));
      site.write({ "menuhall.yaml": { plugins: { tables: { botMilliseconds: 60_000 } } } });
      const url = await site.start();
      const menuOf = (client) => client.screen.items.map(({ id, text }) => `${id} ${text}`);
      const before = [];
      for (const [game, steps] of Object.entries(MOVES)) {
        const client = await RawClient.logIn(url, game);
        for (const item of ["play", game, "create", "add_bot", "start", ...steps.slice(0, -1)])
          await client.select(item);
        await client.hear(steps.at(-1));
        await client.sync();
        before.push(menuOf(client));
      }
      await site.kill();
      const again = await site.start();
      for (const [index, game] of Object.keys(MOVES).entries())
        assert.deepEqual(menuOf(await RawClient.logIn(again, game)), before[index]);
    }));

  it("has its rules as a document, in the player's language", async () => {
    const server = await bootGames({ plugins: [...Object.keys(MOVES), "documents"] });
    for (const game of Object.keys(MOVES)) {
      const player = await server.join(game, { locale: "es" });
      await player.choose("play", game, "rules");
      assert.match(player.screen.text, /Teclas/);
    }
  });
});
