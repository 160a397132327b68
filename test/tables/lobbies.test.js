import assert from "node:assert/strict";
import { bootGames, forget, playMoves, seatThree, startThree, textOf } from "../support/games.js";

const tablesSeenBy = (player) => player.texts.filter((text) => /'s table/.test(text));

describe("a lobby", () => {
  it("shows a dropped host as away, and passes the role on if they stay away", async () => {
    const { server, ana, ben } = await seatThree(await bootGames());
    const dee = await server.join("Dee");
    await dee.choose("play");
    await ana.drop();
    await dee.until(() => /host away/.test(tablesSeenBy(dee)));
    await ana.connect();
    await server.advance(20_000);
    assert.deepEqual([ana.ids.includes("start"), ben.ids.includes("start")], [true, false]);

    await ana.drop();
    await dee.until(() => /host away/.test(tablesSeenBy(dee)));
    await server.advance(20_000);
    assert.equal(ben.heard().at(-1), "Ben is now the host.");
    assert.deepEqual(tablesSeenBy(dee), ["Ben's table: Chess, 2 of 2 seats taken"]);
  });

  it("passes the role of a host who leaves to somebody who is there", async () => {
    const { ana, ben, cy } = await seatThree(await bootGames());
    await ben.drop();
    await ana.choose("leave", "yes");
    assert.equal(cy.heard().at(-1), "Cy is now the host.");
  });

  it("is listed under its host's new name as soon as they have one", async () => {
    const { server } = await seatThree(await bootGames());
    const dee = await server.join("Dee");
    await dee.choose("play");
    server.accounts.rename(server.accounts.find("Ana").id, "Anita");
    await dee.until(() => /^Anita's table/.test(tablesSeenBy(dee)));
  });

  it("asks before it starts without someone", async () => {
    const { ana, ben } = await seatThree(await bootGames());
    await ben.drop();
    await ana.until(() => ana.heard().length > 0);
    await ana.choose("start");
    assert.deepEqual(ana.heard(), ["Ben is away. Start anyway?"]);
    await ana.choose("no", "start", "yes");
    assert.equal(ana.menu, "chess_board");
  });

  it("lets the host remove anyone, who can come back only by invitation", async () => {
    const { ana, ben, cy } = await seatThree(await bootGames());
    assert.ok(!ben.ids.some((id) => ["remove_player", "invite", "private"].includes(id)));
    await ana.choose("remove_player", "Cy", "yes");
    assert.deepEqual([ana.menu, cy.menu], ["tables_lobby", "main_menu"]);
    assert.deepEqual(
      [ben.heard(), cy.heard()],
      [["The host removes Cy from the table."], ["Ana has removed you from the table."]],
    );
    await cy.choose("play");
    assert.deepEqual(tablesSeenBy(cy), []);
    await ana.choose("invite", "Cy");
    await cy.choose(/you are invited/, "spectate");
    assert.equal(cy.menu, "tables_lobby");
  });

  it("keeps a private table from all but its guests, even one who was already looking at it", async () => {
    const server = await bootGames();
    const [ana, ben] = [await server.join("Ana"), await server.join("Ben")];
    await ana.choose("play", "chess", "create");
    await ben.choose("play", /Ana/);
    await ana.choose("private");
    assert.deepEqual([ben.menu, tablesSeenBy(ben)], ["tables_play", []]);
    forget(ana, ben);
    await ana.choose("invite", "Ben", /^Ben/);
    assert.deepEqual(ana.heard(), ["Ben is invited.", "They have been invited."]);
    assert.deepEqual(ben.heard(), ["Ana invites you to a table of Chess. You will find it under Play."]);
    await server.restart();
    await ana.connect();
    await ben.connect();
    await ben.choose("play", /Ana/, "join");
    assert.equal(textOf(ana, "private"), "Private table: on");
  });

  it("tells apart those who would sound alike", async () => {
    const server = await bootGames({ plugins: ["eights"] });
    const ana = await server.join("Ana");
    await ana.choose("play", "eights", "create", "add_bot");
    for (const name of ["Anna", "Ána_", "bot 1"])
      await (await server.join(name)).choose("play", /^Ana/, "join");
    await ana.choose("people");
    assert.equal(
      ana.heard().at(-1),
      "Ana is the host. Playing: Ana, Bot 1, Anna number 2, Ána_ number 3, and bot 1 the person.",
    );
  });

  it("tells of a new table to those who asked, and not again at once", async () => {
    const server = await bootGames();
    const [ana, ben, cy] = [await server.join("Ana"), await server.join("Ben"), await server.join("Cy")];
    await ben.choose("options", "tables_news");
    forget(ben, cy);
    await ana.choose("play", "chess", "create", "leave", "yes", "play", "chess", "create");
    assert.deepEqual([ben.heard(), cy.heard()], [["Ana has opened a table of Chess."], []]);
  });

  it("has options that the host sets, all can read, and the game keeps", async () => {
    const { server, ana, ben } = await seatThree(await bootGames({ plugins: ["eights"] }), {
      game: "eights",
    });
    await ben.choose("game_options");
    forget(ben);
    await ana.choose("game_options");
    await ana.fill({ target: 100 });
    assert.deepEqual(ben.heard(), ["Points to win, or 0 for a single hand: 100."]);
    assert.deepEqual(ben.texts.slice(0, 2), [
      "Cards that you may draw in a turn: one",
      "Points to win, or 0 for a single hand: 100",
    ]);
    await ana.choose("start");
    await server.restart();
    await ana.connect();
    await ana.back();
    await ana.choose("game_options");
    assert.deepEqual([ana.menu, textOf(ana, "target").slice(-3)], ["tables_options", "100"]);
  });
});

describe("a declined offer in chess", () => {
  it("cannot be made again in the same position, though it can in another", async () => {
    const { ana, ben } = await startThree(await bootGames());
    const offer = async () => (await ana.press("shift+d"), ana.heard().at(-1));
    await offer();
    await ben.press("n");
    assert.match(await offer(), /^That was declined/);
    await playMoves(ana, ben, "g1f3 g8f6 f3g1 f6g8");
    assert.match(await offer(), /^That was declined/);
    await playMoves(ana, ben, "e2e4");
    assert.match(await offer(), /^Ana offers a draw/);
  });
});
