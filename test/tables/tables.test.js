import assert from "node:assert/strict";
import { bootGames, forget, seatThree, startThree, textOf } from "../support/games.js";
import { plugin } from "../support/server.js";

/** A game for two or three with no bot, which ends when somebody claps. */
const clap = plugin("clap", {
  manifest: "requires: { tables: ^1 }",
  menus: `
menus:
  clap_menu:
    label: Clap
    when: tables.atTable
    typeahead: false
    escape: { open: tables_actions }
    items: [{ id: clap, label: Clap, run: clap.clap }]
keybinds:
  - { id: clap, name: { label: Clap }, key: m, scope: table, state: active, actions: [clap_menu.clap] }`,
  setup: `
    const game = { id: "clap", name: literal("Clap"), seats: { min: 2, max: 3 }, menu: "clap_menu",
      start: () => ({}), turn: () => undefined, status: () => literal("Ready.") };
    ctx.extend("tables:games", game);
    ctx.action("clap", ({ user }) => ctx.use("tables").matchOf(user, game).end(literal(user.name + " claps.")));`,
});

const doorman = plugin("doorman", {
  setup: `
    const ask = ({ ui, game, spectator }) => spectator || ui.confirm(literal("Play " + game + "?"));
    ctx.on("tables:create", ask);
    ctx.on("tables:join", ask);
    ctx.provide("games", () => ctx.transform("tables:list", []));`,
});

async function leave(player) {
  if (player.menu !== "tables_lobby") await player.back();
  await player.choose("leave", "yes");
}

describe("tables", () => {
  it("lists games and open tables under Play, as they change", async () => {
    const server = await bootGames({ files: clap });
    const [ana, ben] = [await server.join("Ana"), await server.join("Ben")];
    assert.equal(ana.ids[0], "play");
    await ben.choose("play");
    assert.deepEqual(ben.texts, ["Chess", "Clap", "No tables are open", "Back"]);
    await ana.choose("play", "chess", "create");
    assert.equal(ben.texts[2], "Ana's table: Chess, 1 of 2 seats taken");
    ana.heard();
    await ana.choose("start");
    assert.deepEqual(ana.heard(), ["This game needs 2 players."]);
    await ana.choose("add_bot", "start");
    assert.equal(ben.texts[2], "Ana's table: Chess, in progress");
    await ben.choose("table_1", "join");
    assert.deepEqual(ben.heard(), ["The game has already begun."]);
    await leave(ana);
    assert.deepEqual([ana.menu, ben.menu, ben.texts[2]], ["main_menu", "tables_play", "No tables are open"]);
  });

  it("is closed to players who await approval", async () => {
    const waiting = await (await bootGames()).join("New", { approved: false });
    assert.ok(!waiting.ids.includes("play"));
  });

  it("lets only the host start and add bots, and passes the host on", async () => {
    const { ana, ben, cy } = await seatThree(await bootGames());
    assert.deepEqual(
      [ana, ben].map(({ ids }) => ids.includes("start")),
      [true, false],
    );
    await leave(ana);
    assert.deepEqual(cy.heard(), ["Ana leaves the table.", "Ben is now the host."]);
    await ben.choose("add_bot");
    await cy.choose("sit");
    assert.deepEqual(cy.heard(), ["Bot 1 takes a seat.", "Every seat is taken."]);
    await ben.choose("remove_bot", "watch");
    await cy.choose("sit", "people");
    assert.equal(cy.heard().at(-1), "Ben is the host. Playing: Cy. Watching: Ben.");
  });

  it("lets a plugin pause or refuse creating and joining, and checks the table again afterwards", async () => {
    const server = await bootGames({ files: doorman });
    const [ana, ben] = [await server.join("Ana"), await server.join("Ben")];
    await ana.choose("play", "chess", "create", "no");
    assert.deepEqual([ana.heard(), ana.menu], [["Play chess?"], "tables_game"]);
    await ana.choose("create", "yes");
    await ben.choose("play", "table_1", "join", "no");
    assert.equal(ben.menu, "tables_table");
    await ben.choose("join");
    await ana.choose("add_bot");
    await ben.choose("yes");
    assert.equal(ben.heard().at(-1), "Every seat is taken.");
    assert.deepEqual(server.service("games")(), [{ id: "chess", name: "chess-name" }]);
  });

  it("gives a leaver's seat to a bot, which plays on", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await leave(ana);
    assert.deepEqual(ben.heard().slice(0, 3), [
      "Ana leaves the table.",
      "Bot 1 takes over that seat.",
      "Ben is now the host.",
    ]);
    await ben.until(() => ben.packets.some(({ text }) => text === "Your turn."));
  });

  it("ends a game with no bot when a player leaves", async () => {
    const { ana, ben } = await startThree(await bootGames({ files: clap }), { game: "clap" });
    await leave(ben);
    assert.equal(ana.texts[0], "Last game: The game cannot go on without all its players.");
    await ana.choose("people");
    assert.equal(ana.heard().at(-1), "Ana is the host. Playing: Ana. Watching: Cy.");
  });

  it("keeps a game's keys to its own tables and, by default, from spectators", async () => {
    const { ben, cy } = await startThree(await bootGames({ files: clap }), { game: "clap" });
    await cy.press("m");
    await ben.press("m");
    assert.equal(cy.heard()[0], "Ben claps.");
  });

  it("starts and ends a game beneath Documents or Options, without closing them", async () => {
    const { ana, ben, cy } = await seatThree(await bootGames({ plugins: ["chess", "grid", "documents"] }));
    await ben.choose("options", "language");
    await cy.choose("documents");
    await ana.choose("start");
    assert.equal(cy.menu, "documents_menu");
    await ben.choose("es", "back");
    assert.equal(textOf(ben, "e2"), "e2, peón blanco");
    await Promise.all([ana.back(), ben.back()]);
    await ben.choose("documents");
    await ana.choose("chess_resign", "yes");
    assert.deepEqual([ana.menu, ben.menu], ["tables_lobby", "documents_menu"]);
  });

  it("reports a game whose seats make no sense, and leaves it out", async () => {
    const setup = `ctx.extend("tables:games", { id: "odd", name: literal("Odd"), seats: { min: 3, max: 2 } });`;
    const server = await bootGames({ plugins: ["tables"], files: plugin("odd", { setup }) });
    assert.match(server.takeErrors().join(), /The seats of "odd"/);
    const ana = await server.join("Ana");
    await ana.choose("play");
    assert.equal(ana.texts[0], "This server has no games");
  });

  it("removes a player who is banned", async () => {
    const { server, ana, ben } = await startThree(await bootGames());
    await ben.drop();
    forget(ana);
    server.accounts.update(server.accounts.find("Ben").id, { role: "banned" });
    await server.settle();
    assert.deepEqual(ana.heard(), ["Ben leaves the table.", "Bot 1 takes over that seat."]);
  });
});
