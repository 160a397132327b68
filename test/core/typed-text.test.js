// What a person typed, and whatever was acknowledged, is not lost.
import assert from "node:assert/strict";
import { open } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { menuhall } from "../support/cli.js";
import { bootGames, startThree } from "../support/games.js";
import { go } from "../support/library.js";
import { boot, plugin } from "../support/server.js";
import { staffed, toEditor, toSettings } from "../support/staff.js";

const KEPT = "Your text was not saved, but it is kept. It will be offered when you come back to it.";
const save = (player, { id }, content, more) =>
  player.send({ type: "document_editor", dialog_id: id, action: "save", content, ...more });

describe("text for a plugin that keeps no drafts", () => {
  const files = plugin("notes", {
    messages: "notes-ask = Your note?",
    setup: `
      const state = { isOpen: true };
      ctx.provide("notes", state);
      ctx.condition("isOpen", () => state.isOpen);
      ctx.action("edit", async ({ ui }) => (state.note = await ui.edit("notes-ask", { text: "", label: "notes-ask" })));
      ctx.action("which", async ({ ui }) => (await ui.choose("notes-ask", [{ id: "a" }, { id: "b" }])) && ui.input("notes-ask"));
      ctx.action("ask", async ({ ui, args }) => (state.note = await ui.input("notes-ask", args)));`,
    menus: `extend: { main_menu: [
      { id: edit, label: Edit, run: notes.edit, when: notes.isOpen },
      { id: ask, label: Ask, run: notes.ask, when: notes.isOpen },
      { id: other, label: Other, run: notes.ask, args: { note: 2 } },
      { id: which, label: Which, run: notes.which },
      { id: secret, label: Secret, run: notes.ask, args: { secret: true }, when: notes.isOpen } ] }`,
  });
  let server, ana;
  beforeEach(async () => {
    server = await boot({ plugins: [], files });
    ana = await server.join("Ana");
  });

  const interruptions = {
    "its plugin goes off": async (send) => {
      await server.switchPlugin("notes", false);
      await send();
      await server.switchPlugin("notes", true);
    },
    "the server restarts": async (send) => {
      await server.restart();
      await ana.connect();
      await send();
    },
    "the answer is refused": async (send) => {
      server.service("notes").isOpen = false;
      await send();
      server.service("notes").isOpen = true;
    },
  };
  for (const [when, interrupt] of Object.entries(interruptions)) {
    for (const item of ["edit", "ask"]) {
      it(`comes back in the ${item === "edit" ? "editor" : "box"} when ${when}, once`, async () => {
        await ana.choose(item);
        const box = ana.screen;
        await interrupt(() =>
          item === "edit"
            ? save(ana, box, "Mine")
            : ana.send({ type: "editbox", input_id: box.id, text: "Mine" }),
        );
        assert.ok(ana.heard().includes(KEPT));
        await server.restart();
        await ana.connect();
        await ana.choose(item, ...(item === "edit" ? ["yes"] : []));
        assert.equal(ana.screen.text, "Mine");
        await ana.answer("Mine");
        await ana.choose(item);
        assert.deepEqual([server.service("notes").note, ana.screen.text], ["Mine", ""]);
      });
    }
  }

  it("comes back only for the thing that it was typed for", async () => {
    await ana.choose("which", "a");
    const answer = { type: "editbox", input_id: ana.screen.id, text: "For a" };
    await interruptions["the server restarts"](() => ana.send(answer));
    const offered = [];
    for (const path of [["other"], ["which", "b"], ["which", "a"]]) {
      await go(ana, ...path);
      offered.push(ana.screen.text);
    }
    assert.deepEqual(offered, ["", "", "For a"]);
  });

  it("is not kept if it is secret, or if it only repeats an answer", async () => {
    for (const item of ["secret", "ask"]) {
      await ana.choose(item);
      const answer = { type: "editbox", input_id: ana.screen.id, text: "hunter2" };
      if (item === "secret") await interruptions["the server restarts"](() => ana.send(answer));
      else for (const packet of [answer, answer]) await ana.send(packet);
    }
    assert.deepEqual(server.host.storage.sqlite.prepare("SELECT * FROM menuhall_kept_texts").all(), []);
  });
});

describe("text for a document", () => {
  async function draftOf(player) {
    await go(player, "documents", "drafts", /^Uno/, "edit");
    return player.screen.text;
  }

  it("becomes a draft though documents was turned off under the editor, of which the owner was told", async () => {
    const { server, tom } = await staffed({ plugins: ["admin"] });
    const olga = await server.join("Olga", { role: "owner" });
    await toEditor(tom, "uno", "es");
    const editor = tom.screen;
    await olga.choose("admin", "plugins", "documents", "disable");
    assert.match(olga.heard().at(-1), /^Editing now: Tom\..*Turn off documents\?/);
    await olga.choose("yes");
    await save(tom, editor, "Tarde");
    assert.equal(tom.heard().at(-1), KEPT);
    await server.restart();
    await server.switchPlugin("documents", true);
    await tom.connect();
    assert.equal(await draftOf(tom), "Tarde");
  });

  it("is named at the command line when its editor is closed", async () => {
    const { server, tom } = await staffed();
    await toEditor(tom, "uno", "es");
    assert.match((await menuhall(server.dir, "plugins disable documents")).out, /closed the editor of Tom/);
  });

  it("from an old device does not replace a newer draft unasked", async () => {
    const { server, tom } = await staffed();
    await toEditor(tom, "uno", "es");
    const editor = tom.screen;
    await save(tom, editor, "Newer", { action: "draft" });
    await server.restart();
    await tom.connect();
    await save(tom, editor, "Old", { action: "draft", base: "Old" });
    assert.equal(tom.menu, "main_menu");
    await save(tom, editor, "Old, and unsent", { action: "draft", base: "Old" });
    await tom.choose("The text written elsewhere");
    assert.equal(await draftOf(tom), "Newer");
  });

  for (const [text, asked] of [
    ["Old", false],
    ["Old, and unsent", true],
  ]) {
    it(`from an old device ${asked ? "is asked about" : "is no news"} when it came while documents was off`, async () => {
      const { server, tom } = await staffed();
      await toEditor(tom, "uno", "es");
      const editor = tom.screen;
      await save(tom, editor, "Newer", { action: "draft" });
      await server.switchPlugin("documents", false);
      await save(tom, editor, text, { action: "draft", base: "Old" });
      await server.switchPlugin("documents", true);
      if (asked) await tom.choose("The text written elsewhere");
      assert.equal(await draftOf(tom), "Newer");
    });
  }

  it("from an old device is kept until its writer has chosen", async () => {
    const { server, tom } = await staffed();
    const restart = () => server.restart().then(() => tom.connect());
    await toEditor(tom, "uno", "es");
    const editor = tom.screen;
    await save(tom, editor, "Newer", { action: "draft" });
    await restart();
    await save(tom, editor, "Unsent", { action: "draft", base: "Old" });
    await restart();
    await tom.back();
    assert.equal(tom.heard().at(-1), KEPT);
    await restart();
    await tom.choose("The text from this device");
    await restart();
    assert.deepEqual([tom.menu, await draftOf(tom)], ["main_menu", "Unsent"]);
  });

  it("for a new translation becomes a draft though another device cancelled its editor", async () => {
    const { tom } = await staffed();
    await toSettings(tom, "pig", "add_translation", "es");
    await tom.answer("Cerdo");
    const editor = tom.screen;
    await tom.back();
    await save(tom, editor, "Tira.", { action: "draft", base: "" });
    await go(tom, "documents", "drafts", "pig:es", "edit");
    assert.equal(tom.screen.text, "Tira.");
  });

  it("stays a draft if it came while an older one was being saved", async () => {
    const { server, tom } = await staffed();
    await toEditor(tom, "uno", "es");
    const editor = tom.screen;
    server.write("documents/shared/uno/es.md", "A mano");
    await tom.answer("Older");
    await go(tom, "documents", "drafts", /^Uno/, "save");
    await save(tom, editor, "Newer", { action: "draft", base: "Older" });
    await tom.choose("yes");
    assert.equal(await draftOf(tom), "Newer");
  });
});

describe("a move", () => {
  it("is told to nobody until it is on the disk, while others go on through their menus", async () => {
    const server = await bootGames();
    const { ana, ben } = await startThree(server);
    const eva = await server.join("Eva");
    await ana.choose("e2");
    const handle = await open(new URL(import.meta.url));
    const prototype = Object.getPrototypeOf(handle);
    const { datasync } = prototype;
    const held = [];
    prototype.datasync = function () {
      return new Promise((resolve) => held.push(resolve)).then(() => datasync.call(this));
    };
    try {
      await ana.send({ type: "menu", menu_id: ana.screen.id, selection_id: "e4" }, { wait: false });
      await ana.until(() => held.length > 0);
      const board = ben.screen;
      await ben.send({ type: "escape", menu_id: board.id }, { wait: false });
      await eva.send({ type: "menu", menu_id: "main_menu", selection_id: "options" }, { wait: false });
      await eva.until(() => eva.menu === "options_menu");
      await sleep(50);
      assert.deepEqual([ben.heard(), ben.screen, held.length], [[], board, 1]);
    } finally {
      prototype.datasync = datasync;
      held.forEach((release) => release());
      await handle.close();
    }
    await ben.until(() => ben.heard().includes("Ana: pawn from e2 to e4."));
  });
});
