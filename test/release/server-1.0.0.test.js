// A server folder that 1.0.0 made, through its menus. Every later version must open it whole, and run its plugins.
import assert from "node:assert/strict";
import { startServer } from "menuhall/testing";
import path from "node:path";
import { menuhall, read, repository, snapshot } from "../support/cli.js";
import { playMoves, textOf } from "../support/games.js";
import { go } from "../support/library.js";

const FIXTURE = path.join(repository, "test", "fixtures", "server-1.0.0");
const password = "an old password";

describe("a server folder from 1.0.0", () => {
  let server;
  beforeEach(async () => {
    const files = { "menuhall.yaml": read(FIXTURE, "menuhall.yaml") };
    server = await startServer({ copy: { ".": FIXTURE }, files });
  });

  /** José has dismissed the login alert. Both he and Olga have a game of chess under way. */
  const jose = () => server.join("josé", { password });

  async function leaveTable(player) {
    await player.back();
    await player.choose("leave", "yes");
  }

  it("has no faults, and its library is not rewritten by opening it", async () => {
    assert.equal((await menuhall(server.dir, "check")).out, "No faults found.\n");
    assert.deepEqual(snapshot(path.join(server.dir, "documents")), snapshot(path.join(FIXTURE, "documents")));
  });

  it("keeps its accounts, settings, menus, messages and alert", async () => {
    assert.deepEqual(
      server.accounts.all().map(({ name, role, approved, locale }) => [name, role, approved, locale]),
      [
        ["Bruno", "banned", true, "en"],
        ["José", "player", true, "es"],
        ["Olga", "owner", true, "en"],
        ["Pia", "player", false, "en"],
      ],
    );
    const pia = await server.join("Pia", { password });
    assert.equal(pia.screen.text, "Be kind.\n");
    await pia.back();
    await pia.choose("continue");
    assert.deepEqual(pia.texts, ["Library", "House rules", "Options", "Leave the hall"]);
    await pia.say("Hello");
    assert.equal(pia.heard().at(-1), "This server does not offer that.");
    assert.match(await (await fetch(server.url)).text(), /<title>The old hall/);
  });

  it("goes on with its game, on the board as each player had turned it", async () => {
    const [black, white] = [await jose(), await server.join("Olga", { password })];
    await white.back();
    await white.choose("continue");
    assert.deepEqual([white.ids[0], black.ids[0]], ["a1", "h1"]);
    await playMoves(white, black, "d2d4 e5d4");
    assert.equal(textOf(white, "d4"), "d4, black pawn");
  });

  it("keeps a transcriber's draft and pending work, and a document's history", async () => {
    const player = await jose();
    await leaveTable(player);
    await go(player, "documents", "drafts", "getting_around:es", "edit");
    assert.equal(player.screen.text, "Un borrador.");
    await player.back();
    await go(player, "documents", "pending_work", "welcome:es", "source_changes");
    assert.match(player.screen.text, /A new paragraph\.$/);
    const { basedOn } = server.service("documents").get("our_way_around");
    assert.deepEqual([basedOn.slug, basedOn.stale], ["getting_around", false]);
  });

  it("runs its outside plugins, with their tables, revealed pages and a player's own key", async () => {
    const player = await jose();
    await leaveTable(player);
    await player.press("ctrl+y");
    await player.answer("Hola");
    assert.equal(player.heard().at(-1), "Thank you, José.");
    await go(player, "backpack", "open");
    assert.match(player.texts[0], /farol|linterna/i);
    assert.equal(server.service("help").counts(server.accounts.find("José")).revealed, 1);
  });
});
