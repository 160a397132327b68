// A server folder that 1.1.0 made, through its menus. Every later version must open it whole, and run its plugin.
import assert from "node:assert/strict";
import path from "node:path";
import { startServer } from "menuhall/testing";
import { menuhall, read, repository, snapshot } from "../support/cli.js";
import { forget } from "../support/games.js";
import { go } from "../support/library.js";
import { statesOf, toUnits } from "../support/translating.js";

const FIXTURE = path.join(repository, "test", "fixtures", "server-1.1.0");

describe("a server folder from 1.1.0", () => {
  let server;
  beforeEach(async () => {
    const files = { "menuhall.yaml": read(FIXTURE, "menuhall.yaml") };
    server = await startServer({ copy: { ".": FIXTURE }, files });
  });

  const join = (name, options) =>
    server.join(name, { password: "an old password", client: "menuhall", ...options });

  it("has no faults, and its library is not rewritten by opening it", async () => {
    assert.equal((await menuhall(server.dir, "check")).out, "No faults found.\n");
    assert.deepEqual(snapshot(path.join(server.dir, "documents")), snapshot(path.join(FIXTURE, "documents")));
  });

  it("keeps its moderator, a ban, a mute, a report, the log and who is ignored", async () => {
    const [bruno, rex, mo, tom] = [
      await join("Bruno"),
      await join("Rex"),
      await join("Mo"),
      await join("Tom"),
    ];
    assert.match(bruno.heard().join(), /banned.*Abuse/);
    await rex.say("Hello");
    assert.match(rex.heard().at(-1), /muted.*Spam/);
    await go(mo, "moderation", "reports", /^Rex/);
    assert.deepEqual(mo.texts.slice(0, 2), ["Olga reports: Insults", "Rex said: Rude"]);
    await go(mo, "moderation", "log");
    assert.match(mo.texts.join("\n"), /Bruno.*Abuse[^]*Rex.*Spam/);
    await go(tom, "options", "moderation_ignored");
    assert.deepEqual(tom.texts, ["Rex", "Back"]);
  });

  it("keeps a half-done translation, the glossary and a translated menu item", async () => {
    const tom = await join("Tom");
    await toUnits(tom);
    assert.deepEqual(statesOf(tom), ["done", "done", "new", "new", "new"]);
    await tom.choose("next");
    assert.match(tom.screen.title, /grid: cuadrícula/);
    assert.ok((await join("Eva", { locale: "es" })).texts.includes("Tablón del salón"));
  });

  it("runs its outside plugin, with its table, role, alert and an unsaved text", async () => {
    const [mo, olga] = [await join("Mo"), await join("Olga")];
    await go(mo, "board", "Quiz: Event");
    assert.deepEqual(mo.texts, ["Read", "Take it down", "Back"]);
    await go(olga, "board", "post");
    assert.equal(olga.screen.title, "Posting");
    await olga.back();
    await olga.choose("continue", "title");
    assert.equal(olga.screen.text, "Half a thought");
  });

  it("keeps its leaderboard", async () => {
    const tom = await join("Tom");
    await go(tom, "play", "chess", "leaderboard");
    assert.deepEqual(tom.texts.slice(0, 2), [
      "1. Ben: rating 1,069, won 1, lost 0",
      "2. Ana: rating 963, won 0, lost 1",
    ]);
  });

  /** Brings back both players of a game, and gives the one whose turn it is. */
  async function resume(mover, other) {
    const [player] = [await join(mover), await join(other)];
    forget(player);
    return player;
  }

  it("goes on with Crazy Eights", async () => {
    const ben = await resume("Ben", "Ana");
    await ben.choose("jack of diamonds");
    await ben.press("s");
    assert.match(ben.heard().at(-1), /Ana has 8 cards and Ben has 6 cards/);
  });

  it("goes on with Farkle, in the middle of a turn", async () => {
    const di = await resume("Di", "Cy");
    await di.choose("keep_all", "bank");
    await di.press("s");
    assert.match(di.heard().at(-1), /Di\D+350\D+Cy\D+50|Cy\D+50\D+Di\D+350/);
  });

  it("goes on with Battleships", async () => {
    const ed = await resume("Ed", "Flo");
    await ed.choose("g5");
    assert.match(ed.heard().join(), /sink|sunk/);
  });
});
