import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { boot, plugin } from "../support/server.js";

const files = plugin("desk", {
  menus: `
extend:
  main_menu:
    - { id: lamp, label: Lamp, toggle: desk.lit, run: desk.flip }
    - { id: burn, label: Burn, run: desk.burn }
    - { id: read, label: Read, run: desk.read }
    - { id: tome, label: Tome, run: desk.tome }
    - { id: edit, label: Edit, run: desk.edit }
`,
  setup: `
    const state = { lit: false, burnt: false, saved: undefined };
    ctx.provide("desk", state);
    ctx.condition("lit", () => state.lit);
    ctx.action("flip", () => void (state.lit = !state.lit));
    ctx.action("burn", async ({ ui }) => {
      state.burnt = (await ui.confirm(literal("Burn it?"))) && (await ui.confirm(literal("Really?")));
    });
    ctx.action("read", ({ ui }) => ui.view(literal("Poem"), { text: "# Poem", markdown: true, notice: true }));
    ctx.action("tome", ({ ui }) => ui.view(literal("Tome"), { text: "规则规则规则规则规\\n".repeat(40000) }));
    ctx.action("edit", async ({ ui }) => {
      const source = { text: "Hello", label: literal("Source text") };
      state.saved = await ui.edit(literal("Edit"), { text: "Hola", label: literal("Translation"), source });
    });`,
});

/** Logs in as the real application does, which names its platform. */
async function start(settings) {
  const server = await boot({ plugins: [], files, settings });
  await server.accounts.create({ name: "Ana", password: "test password" });
  const ana = server.player("Ana");
  await ana.open();
  const greeting = { client_type: "Desktop", platform: "Linux" };
  await ana.send({ type: "authorize", username: "Ana", password: "test password", ...greeting });
  return { server, ana, state: server.service("desk") };
}

/** One Enter on Linux. Both packets leave before the server has read either. */
function pressEnter(player, item) {
  const packet = { type: "menu", menu_id: player.screen.id, selection_id: item };
  return Promise.all([player.send(packet), player.send(packet)]);
}

describe("PlayPalace's desktop application", () => {
  it("flips a switch once for a doubled Enter, while a script may repeat itself as fast", async () => {
    const { server, ana, state } = await start();
    await pressEnter(ana, "lamp");
    assert.equal(state.lit, true);
    await pressEnter(ana, "lamp");
    assert.equal(state.lit, false);

    const script = await server.join("Script");
    await pressEnter(script, "lamp");
    assert.deepEqual([state.lit, script.heard().length], [false, 2]);
  });

  it("never has a second question answered by the Yes that was meant for the first", async () => {
    const { ana, state } = await start();
    await ana.choose("burn");
    const late = { type: "menu", menu_id: ana.screen.id, selection_id: "yes" };
    await ana.send(late);
    await sleep(60);
    await ana.send(late);
    assert.deepEqual([state.burnt, ana.menu], [false, "confirm"]);
    await ana.choose("yes");
    assert.equal(state.burnt, true);
  });

  it("opens Markdown in its viewer unless the player turns that off, and hears how to leave a notice", async () => {
    const { ana } = await start();
    await ana.choose("read");
    assert.equal(ana.screen.packet.content_format, "markdown");
    assert.deepEqual(ana.heard(), ["Notice. Close it to go on."]);
    await ana.back();
    await ana.choose("options", "shell_viewer", "back", "read");
    assert.equal(ana.screen.packet.content_format, undefined);
  });

  it("gets a page that it could not take whole as parts, with nothing missing", async () => {
    const { ana } = await start();
    await ana.choose("tome");
    let read = "";
    for (const part of ana.ids.filter((id) => id !== "back")) {
      await ana.choose(part);
      read += ana.screen.text;
      await ana.back();
      assert.equal(ana.screen.focus, part);
    }
    assert.equal(read.replaceAll("\n", ""), "规则规则规则规则规".repeat(40000));
    assert.ok(ana.packets.every((packet) => Buffer.byteLength(JSON.stringify(packet)) < 2 ** 20));
    await ana.back();
    assert.equal(ana.menu, "main_menu");
  });

  it("keeps Alt+S for Save, knows the server's languages, and logs out without an error box", async () => {
    const { ana } = await start();
    assert.equal(ana.packets.find(({ type }) => type === "update_options_lists").languages.es, "Spanish");
    await ana.choose("edit");
    assert.equal(ana.screen.packet.source_label, "1. Source text");
    await ana.back();
    await ana.choose("logout");
    assert.deepEqual(ana.packets.at(-1), { type: "disconnect", reconnect: false });
  });

  it("is warned, and waited for, if the server stops under its editor", async () => {
    const { server, ana, state } = await start({ limits: { saveSeconds: 30 } });
    await ana.choose("edit");
    const restarted = server.restart();
    await ana.until(() => ana.heard().some((line) => /Save your text now/.test(line)));
    await ana.send(
      { type: "document_editor", dialog_id: ana.screen.id, action: "save", content: "Buenas" },
      { wait: false },
    );
    await restarted;
    assert.equal(state.saved, "Buenas");
  });
});

describe("a label", () => {
  it("names only keys that the player's client can send", async () => {
    const server = await boot({ plugins: ["documents", "keybinds"] });
    const labels = {};
    for (const client of ["desktop", "web", "menuhall"]) {
      const boss = await server.join(client, { role: "admin", client });
      await boss.choose("options", "keybinds");
      labels[client] = boss.texts.join();
    }
    assert.match(labels.menuhall, /F2/);
    for (const client of ["desktop", "web"]) {
      assert.match(labels[client], /Control\+E/);
      assert.doesNotMatch(labels[client], /F2|Context Menu/);
    }
  });
});
