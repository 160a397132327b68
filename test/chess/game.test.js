import assert from "node:assert/strict";
import { bootGames, forget, playMoves, seatThree, startThree, textOf } from "../support/games.js";

const FOOLS_MATE = "f2f3 e7e5 g2g4 d8h4";

describe("a game of chess", () => {
  it("runs to mate with castling and promotion, on a rotated board, across a disconnect and a restart", async () => {
    const as = { Ben: { client: "web" }, Cy: { locale: "es" } };
    const { server, ana, ben, cy } = await startThree(await bootGames(), { as });
    assert.deepEqual([ana.ids[0], ben.ids[0], cy.ids[0]], ["a8", "h1", "a8"]);
    await ana.press("ctrl+right");
    assert.deepEqual(ana.ids.slice(0, 3), ["a1", "a2", "a3"]);

    await playMoves(ana, ben, "e2e4 d7d5 e4d5 c7c6 d5c6 a7a6 g1f3 h7h6 f1c4");
    await ben.drop();
    assert.equal(ana.heard().at(-1), "Ben has lost their connection. Their seat is held.");
    await ben.connect();
    assert.equal(ben.heard().at(-1), "Last move: bishop from f1 to c4. Ben to move, as Black.");
    await playMoves(ben, ana, "a6a5 e1g1");
    assert.equal(cy.heard().at(-1), "Ana: enroque corto.");

    await server.restart();
    for (const player of [ana, ben, cy]) await player.connect();
    assert.equal(ana.ids[0], "a1");
    assert.deepEqual([textOf(ben, "g1"), textOf(cy, "f1")], ["g1, white king", "f1, torre blanca"]);

    await playMoves(ben, ana, "a5a4 c6b7 a4a3 b7a8");
    assert.deepEqual(ana.texts, ["queen", "rook", "bishop", "knight", "Back"]);
    assert.equal(ana.screen.packet.grid_enabled, false);
    await ana.choose("queen");
    assert.equal(cy.heard().at(-1), "Ana: peón de b7 captura torre en a8, corona dama.");
    assert.deepEqual([ana.screen.packet.grid_width, ana.screen.focus], [8, "a8"]);

    await playMoves(ben, ana, "a3b2 f3e5 h6h5 c4f7");
    assert.deepEqual(ben.heard().slice(-3, -1), [
      "Ana: bishop from c4 takes pawn on f7.",
      "Checkmate. Ana wins.",
    ]);
    assert.ok(cy.heard().includes("Jaque mate. Gana Ana."));
    for (const player of [ana, ben, cy]) {
      assert.equal(player.menu, "tables_lobby");
      assert.equal(player.screen.packet.grid_enabled, false);
    }
  });

  it("plays as a flat list with grid, keybinds and documents off", async () => {
    const { ana, ben } = await startThree(await bootGames({ plugins: ["chess"] }));
    assert.equal(ana.screen.packet.grid_enabled, false);
    assert.deepEqual([ana.ids.length, ana.texts.at(-1)], [65, "Table actions"]);
    await playMoves(ana, ben, FOOLS_MATE);
    assert.equal(ana.texts[0], "Last game: Checkmate. Ben wins.");
    await ana.choose("start");
    assert.ok(ana.heard().includes("You play Black. Ben to move, as White."));
  });

  it("tells its result once, even to somebody whose connection was down", async () => {
    const { ana, ben, cy } = await startThree(await bootGames());
    await cy.drop();
    await playMoves(ana, ben, FOOLS_MATE);
    await cy.connect();
    for (const player of [ana, ben, cy]) {
      const said = [...player.heard(), textOf(player, player.screen.focus)];
      assert.equal(said.filter((line) => line.includes("Ben wins.")).length, 1, said.join("|"));
      assert.equal(player.screen.focus, "people");
    }
  });

  it("starts each player among their own pieces", async () => {
    const { ana, ben, cy } = await startThree(await bootGames());
    assert.deepEqual(
      [ana, ben, cy].map(({ screen }) => screen.focus),
      ["e2", "e7", "a8"],
    );
  });

  it("says why a square cannot be chosen, and leaves it in place", async () => {
    const { ana, ben, cy } = await startThree(await bootGames());
    await ben.choose("e7");
    await cy.choose("e2");
    await ana.choose("e7", "a1", "e2", "e5", "e2");
    assert.deepEqual(
      [...ben.heard(), ...cy.heard()],
      ["It is not your turn.", "You are watching this game."],
    );
    assert.deepEqual(ana.heard(), [
      "Pick up one of your own pieces first.",
      "The rook on a1 has no legal moves.",
      "Picked up the pawn on e2.",
      "The pawn on e2 cannot go to e5.",
      "Put the pawn back on e2.",
    ]);
    assert.equal(ana.ids.length, 64);
  });

  it("announces check and en passant to each listener in their language", async () => {
    const as = { Ben: { locale: "ar" }, Cy: { locale: "es" } };
    const { ana, ben, cy } = await startThree(await bootGames(), { as });
    await playMoves(ana, ben, "e2e4 a7a6 e4e5 f7f5 e5f6");
    assert.equal(ana.heard().at(-1), "Ana: pawn from e5 to f6, taking a pawn en passant.");
    await playMoves(ben, ana, "a6a5 d1h5");
    assert.deepEqual([ana.heard().at(-1), cy.heard().at(-1)], ["Check.", "Jaque."]);
    assert.deepEqual(ben.heard().slice(-2), ["كش.", "دورك."]);
    assert.equal(textOf(ana, "e8"), "e8, black king, in check");
  });

  it("tells the legal moves of the piece in hand or the square in focus, and lists all on a page", async () => {
    const { ana, cy } = await startThree(await bootGames());
    cy.focus("g1");
    await cy.press("m");
    assert.deepEqual(cy.heard(), ["The knight on g1 can go to f3 and h3."]);
    for (const [square, said] of [
      ["f3", "f3 can be reached by the pawn on f2 and the knight on g1."],
      ["e5", "No piece can go to e5."],
    ]) {
      ana.focus(square);
      await ana.press("m");
      assert.deepEqual(ana.heard(), [said]);
    }
    await ana.back();
    await ana.choose("Legal moves (M)");
    assert.equal(ana.screen.text.split("\n").length, 10);
    await ana.back();
    if (ana.menu !== "chess_board") await ana.back();
    await ana.choose("e2");
    await ana.back();
    await ana.choose("Legal moves (M)");
    assert.equal(ana.heard().at(-1), "The pawn on e2 can go to e3 and e4.");
    await ana.choose("chess_choose_move", "knight from b1 to c3");
    assert.equal(textOf(ana, "c3"), "c3, white knight");
    await cy.press("h");
    assert.equal(cy.screen.text, "1. White: knight from b1 to c3");
  });

  it("marks the piece in hand, its targets and the last move for clients that draw", async () => {
    const { ana, ben } = await startThree(await bootGames(), { as: { Ben: { client: "menuhall" } } });
    await ana.choose("e2", "e4");
    await ben.choose("g8");
    const look = (id) => ben.screen.items.find((item) => item.id === id).look;
    assert.deepEqual(look("g8"), { glyph: "♞", tone: "dark", shade: "light", marks: ["selected"] });
    assert.deepEqual([look("f6").marks, look("e2").marks], [["target"], ["last"]]);
    assert.equal(textOf(ana, "g8"), "g8, black knight");
  });

  it("takes a draw only from the other player, and keeps the offer across a restart", async () => {
    const { server, ana, ben, cy } = await startThree(await bootGames());
    await ana.press("shift+d");
    await ben.press("n");
    assert.equal(ana.heard().at(-1), "Ben declines the draw.");
    await playMoves(ana, ben, "d2d4 d7d5");
    await ana.press("shift+d");
    await ana.choose("e2", "e4");
    await server.restart();
    for (const player of [ana, ben, cy]) await player.connect();
    await ana.press("y");
    await cy.press("y");
    assert.equal(ana.menu, "chess_board");
    await ben.back();
    await ben.choose("Accept the draw (Y)");
    assert.equal(ben.texts[0], "Last game: The players agree to a draw.");
  });

  it("undoes the asker's last move with any reply, and lets an offer lapse at a move", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await ana.choose("e2", "e4");
    await ana.press("shift+u");
    await ben.choose("e7", "e5");
    assert.ok(ana.heard().includes("The offer has lapsed."));
    await ana.press("shift+u");
    await ben.press("y");
    assert.deepEqual([textOf(ana, "e2"), textOf(ana, "e7")], ["e2, white pawn", "e7, black pawn"]);
    assert.equal(ana.heard().at(-1), "Ana to move, as White.");
  });

  it("asks before resigning, and closes the list that the other player was choosing from", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await ana.press("l");
    await ben.press("shift+r");
    await ben.choose("no");
    assert.equal(ben.menu, "chess_board");
    await ben.press("shift+r");
    await ben.choose("yes");
    assert.equal(ana.texts[0], "Last game: Ben resigns. Ana wins.");
  });

  it("drops a move that was being chosen while the position changed", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await playMoves(ana, ben, "e2e4 e7e5");
    await ana.press("shift+u");
    await ana.press("l");
    await ben.press("y");
    await ana.choose("g1f3");
    assert.equal(ana.heard().at(-1), "The position has changed, so that move was not made.");
    assert.equal(textOf(ana, "g1"), "g1, white knight");
  });

  it("is drawn when a position comes up three times", async () => {
    const { ana, ben } = await startThree(await bootGames());
    await playMoves(ana, ben, "g1f3 g8f6 f3g1 f6g8 g1f3 g8f6 f3g1");
    assert.equal(ana.menu, "chess_board");
    await ben.choose("f6", "g8");
    assert.match(ana.texts[0], /come up three times/);
  });

  it("has a bot that answers a move, and lets one be taken back", async () => {
    const ana = await (await bootGames()).join("Ana");
    await ana.choose("play", "chess", "create", "add_bot", "start");
    forget(ana);
    await ana.choose("e2", "e4");
    await ana.until(() => ana.packets.some(({ text }) => /^Bot 1: \w+ from [a-h][78] to/.test(text)));
    await ana.press("shift+u");
    assert.ok(ana.heard().includes("Bot 1 lets Ana take the move back."));
    assert.equal(textOf(ana, "e2"), "e2, white pawn");
  });

  it("ships its rules, which a key opens in the reader's language", async () => {
    const server = await bootGames({ plugins: ["chess", "keybinds", "documents"] });
    const { ana, ben } = await seatThree(server, { as: { Ben: { locale: "es" } } });
    await ben.press("ctrl+f1");
    assert.match(ben.screen.text, /Enroque/);
    await ana.choose("start");
    await ana.press("ctrl+f1");
    assert.match(ana.screen.text, /Castling/);
    await ben.back();
    assert.equal(ben.menu, "chess_board");
  });
});
