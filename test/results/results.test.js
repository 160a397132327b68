import assert from "node:assert/strict";
import { bootGames, playMoves, startThree } from "../support/games.js";

const start = async () => startThree(await bootGames({ plugins: ["chess", "keybinds", "results"] }));
const resign = async (player) => (await player.press("shift+r"), player.choose("yes"));
const leave = async (player) => (await player.back(), player.choose("leave", "yes"));

async function leaders(server, ...further) {
  const reader = await server.join(`Reader ${server.accounts.all().length}`);
  await reader.choose("play", "chess", "leaderboard", ...further);
  return reader.texts.filter((text) => !["Games with bots", "Back"].includes(text));
}

describe("results", () => {
  it("count a win, a loss and a draw, rate the players, and outlast a restart", async () => {
    const { server, ana, ben } = await start();
    await playMoves(ana, ben, "f2f3 e7e5 g2g4 d8h4");
    assert.deepEqual(
      [ana.heard().at(-2), ben.heard().at(-2)],
      ["Your rating is now 963.", "Your rating is now 1,069."],
    );
    await ana.choose("start");
    await ana.press("shift+d");
    await ben.press("y");
    await server.restart();
    assert.match(
      (await leaders(server)).join("\n"),
      /^1\. Ben: rating [\d,]+, won 1, lost 0, drawn 1\n2\. Ana: rating [\d,]+, won 0, lost 1, drawn 1$/,
    );
    assert.match((await leaders(server, /Ana/)).join(), /^Chess: rating [\d,]+, won 0, lost 1, drawn 1$/);
  });

  it("count games with bots apart, and unrated", async () => {
    const server = await bootGames({ plugins: ["chess", "keybinds", "results"] });
    const ana = await server.join("Ana");
    await ana.choose("play", "chess", "create", "add_bot", "start");
    await resign(ana);
    await ana.choose("start");
    await leave(ana);
    assert.deepEqual(
      [await leaders(server), await leaders(server, "with_bots")],
      [["No games yet"], ["1. Ana: won 0, lost 2"]],
    );
  });

  for (const [name, then] of Object.entries({ "gives in to the bot": resign, "leaves too": leave })) {
    it(`count walking out as a loss, even if the other then ${name}`, async () => {
      const { server, ana, ben, cy } = await start();
      await leave(cy);
      await leave(ben);
      await then(ana);
      assert.deepEqual(await leaders(server), [
        "1. Ana: rating 1,069, won 1, lost 0",
        "2. Ben: rating 963, won 0, lost 1",
      ]);
    });
  }

  it("give a host no rating for removing an opponent", async () => {
    const { server, ana } = await start();
    await ana.back();
    await ana.choose("hosting", "remove_player", "Ben", "yes", "back", "back");
    await resign(ana);
    assert.deepEqual(
      [await leaders(server), await leaders(server, "with_bots")],
      [["No games yet"], ["1. Ana: won 0, lost 1"]],
    );
  });

  it("go with their account", async () => {
    const { server, ana } = await start();
    await resign(ana);
    server.accounts.remove(server.accounts.find("Ben").id);
    assert.deepEqual(await leaders(server), ["1. Ana: rating 963, won 0, lost 1"]);
  });
});
