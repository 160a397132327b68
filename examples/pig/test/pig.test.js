import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";

/** Ana hosts a table of Pig, on a server where `target` wins and bots do not pause. */
async function hostPig(target, others = ["keybinds", "chess"]) {
  const server = await startServer({
    plugins: [new URL("..", import.meta.url), ...others],
    settings: { plugins: { pig: { target }, tables: { botMilliseconds: 0 } } },
  });
  const ana = await server.join("Ana");
  await ana.choose("Play", "Pig", "Create a table");
  return { server, ana };
}

async function sitDown(server, name, way) {
  const player = await server.join(name);
  await player.choose("Play", /Ana's table/, way);
  return player;
}

const mayRoll = (player) => /^Roll the die( \(|$)/.test(player.texts[0]);

describe("pig", () => {
  afterEach(stopServers);

  it("is played by keys, and banks exactly what was rolled", async () => {
    const { server, ana } = await hostPig(1000);
    const ben = await sitDown(server, "Ben", "Join");
    await ana.choose("start");
    assert.equal(ana.texts[0], "Roll the die (R or Space)");

    const banked = { Ana: 0, Ben: 0 };
    for (let turn = 0; turn < 12; turn++) {
      const player = turn % 2 ? ben : ana;
      player.heard();
      await player.press("r");
      const die = Number(/rolls a (\d)/.exec(player.heard()[0])[1]);
      if (die === 1) continue;
      await player.press("h");
      banked[player.name] += die;
    }
    ana.heard();
    await ana.press("s");
    assert.match(ana.heard()[0], new RegExp(`Ana has ${banked.Ana} and Ben has ${banked.Ben}\\.`));
  });

  it("refuses a roll out of turn, and gives spectators only the scores", async () => {
    const { server, ana } = await hostPig(100);
    const [ben, cy] = [await sitDown(server, "Ben", "Join"), await sitDown(server, "Cy", "Spectate")];
    await ana.choose("start");
    [ana, ben, cy].forEach((player) => player.heard());
    await ben.press("r");
    await cy.press("r");
    await cy.press("s");
    assert.deepEqual(ana.heard(), []);
    assert.deepEqual(ben.heard(), ["It is not your turn."]);
    assert.deepEqual(cy.heard(), [
      "First to 100 wins. Ana has 0 and Ben has 0. Ana is rolling, with 0 at stake.",
    ]);
  });

  it("is played to the end against a bot, from the menu alone", async () => {
    const { ana } = await hostPig(10, []);
    await ana.choose("add_bot", "start");
    while (ana.menu === "pig_turn") {
      if (mayRoll(ana)) await ana.choose(ana.texts[1].endsWith("unavailable") ? "roll" : "hold");
      await ana.until(() => ana.menu !== "pig_turn" || mayRoll(ana));
    }
    assert.match(ana.texts[0], /^Last game: (Ana|Bot 1) wins with \d\d points/);
  });
});
