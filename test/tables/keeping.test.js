import assert from "node:assert/strict";
import { ServerProcess } from "../faults/support/server-process.js";
import { RawClient } from "../faults/support/raw-client.js";
import { bootGames, playMoves, seatThree, startThree, textOf } from "../support/games.js";
import { boot } from "../support/server.js";

const hasHeard = (player, pattern) => () => player.packets.some(({ text }) => pattern.test(text));

/** A server that gives up on a dropped connection at once. */
function bootImpatient(tables) {
  const settings = { limits: { reconnectSeconds: 0 }, plugins: { tables: { returnSeconds: 0, ...tables } } };
  return boot({ plugins: ["chess", "grid"], settings });
}

describe("keeping a place at a table", () => {
  it("holds a seat in a game after its player has gone, until another stops waiting", async () => {
    const { ana, ben, cy } = await startThree(await bootImpatient());
    await ben.drop();
    await ana.until(hasHeard(ana, /^Ben is offline/));
    await ana.choose("e2", "e4");
    await ben.connect();
    assert.deepEqual([textOf(ben, "e4"), ana.heard().at(-1)], ["e4, white pawn", "Ben is back."]);

    await Promise.all([ana.back(), cy.back()]);
    await ben.drop();
    await ana.until(() => ana.texts.includes("Stop waiting for Ben"));
    assert.ok(!cy.texts.includes("Stop waiting for Ben"));
    await ana.choose("Stop waiting for Ben", "yes");
    await ben.connect();
    assert.equal(ben.menu, "main_menu");
  });

  it("frees a place in a lobby when its player has gone", async () => {
    const { ana, ben } = await seatThree(await bootImpatient());
    await ana.drop();
    await ben.until(() => ben.ids.includes("start"));
    assert.ok(ben.heard().includes("Ben is now the host."));
  });

  it("holds every place for a while after a restart", async () => {
    const { server, ana, ben } = await seatThree(await bootGames());
    await server.restart();
    await ben.connect();
    assert.equal(ben.heard()[1], "Ana is the host. Playing: Ana (away) and Ben. Watching: Cy (away).");
    await ana.connect();
    await ana.choose("start");
    assert.equal(ben.menu, "chess_board");
  });

  it("drops a game that nobody has come back to for too long, and keeps a newer one", async () => {
    const server = await bootImpatient({ keepDays: 2 });
    const players = [await server.join("Ana"), await server.join("Ben")];
    for (const player of players) await player.choose("play", "chess", "create", "add_bot", "start");
    const sql = (text) => server.host.storage.sqlite.prepare(text);
    sql("UPDATE tables_open SET changed_at = changed_at - (4 - 2 * id + 0.5) * 86400000").run();
    await server.restart();
    await players[0].until(() => sql("SELECT * FROM tables_open").all().length === 1);
    for (const player of players) await player.connect();
    assert.deepEqual(
      players.map(({ menu }) => menu),
      ["main_menu", "chess_board"],
    );
  });

  for (const name of ["chess", "tables"]) {
    it(`keeps a game while ${name} is off, and leads back to it`, async () => {
      const { server, ana, ben } = await startThree(await bootGames());
      await playMoves(ana, ben, "e2e4 e7e5");
      await server.switchPlugin(name, false);
      assert.equal(ana.menu, "main_menu");
      await server.switchPlugin(name, true);
      await ana.choose("play", "Return to your table");
      assert.equal(textOf(ana, "e5"), "e5, black pawn");
    });
  }

  it("carries on when a game is turned off and on while its bot is thinking", async () => {
    const server = await bootGames();
    const ana = await server.join("Ana");
    await ana.choose("play", "chess", "create", "add_bot", "start", "e2", "e4");
    await server.switchPlugin("chess", false);
    await server.switchPlugin("chess", true);
    await ana.until(hasHeard(ana, /^Bot 1: /));
  });

  it("keeps players at their table when its game's code is reloaded", async () => {
    const server = await bootGames({ plugins: [new URL("../../examples/pig", import.meta.url)] });
    const { ana } = await startThree(server, { game: "pig" });
    await server.host.reloader.reload({ plugins: new Map([[`${server.dir}/plugins/pig`, "code"]]) });
    await ana.choose("roll");
    assert.match(ana.heard()[0], /^Ana rolls/);
  });

  it("tells nobody of a move that could not be stored", async () => {
    const { server, ana, ben } = await startThree(await bootGames());
    server.host.storage.sqlite.pragma("query_only = ON");
    await ana.choose("e2", "e4");
    assert.match(server.takeErrors().join(), /readonly/);
    assert.deepEqual([ben.heard(), textOf(ben, "e2")], [[], "e2, white pawn"]);
    server.host.storage.sqlite.pragma("query_only = OFF");
    await ana.choose("e4");
    assert.equal(textOf(ben, "e4"), "e4, white pawn");
  });

  it("keeps a move that was announced just before the server was killed", () =>
    ServerProcess.use(async (site) => {
      await site.addAccounts({ Ana: {} });
      site.write({ "menuhall.yaml": { plugins: { tables: { botMilliseconds: 60_000 } } } });
      const ana = await RawClient.logIn(await site.start(), "Ana");
      for (const item of ["play", "chess", "create", "add_bot", "start", "e2", "e4"]) await ana.select(item);
      await ana.hear(/^Ana: pawn from e2 to e4/);
      await site.kill();
      const back = await RawClient.logIn(await site.start(), "Ana");
      assert.equal(back.item("e4").text, "e4, white pawn");
    }));
});
