import assert from "node:assert/strict";
import { typesOf } from "../support/logins.js";
import { boot, plugin } from "../support/server.js";

const desk = plugin("desk", {
  menus: `
menus:
  desk: { label: Desk, items: [{ each: desk.things, run: desk.pick }] }
extend:
  main_menu:
    - { id: desk, label: Desk, open: desk }
    - { id: read, label: Read, run: desk.read }
    - { id: edit, label: Edit, run: desk.edit }
`,
  setup: `
    let things = [{ id: "pen", label: "Pen" }, { id: "ink", label: "Ink" }];
    ctx.provide("desk", (next) => { things = next; ctx.refresh("desk"); });
    ctx.list("things", () => things.map((thing) => ({ ...thing, args: { id: thing.id } })));
    const tell = (user, ...words) => (user.speak(literal(words.join(" "))), true);
    ctx.action("pick", ({ user, args }) => tell(user, args.id));
    ctx.action("read", async ({ user, ui }) => tell(user, JSON.stringify(await ui.view(literal("Poem"), "One\\n\\nTwo"))));
    ctx.action("edit", async ({ user, ui }) => tell(user, await ui.edit(literal("Edit"), { text: "Old", label: literal("Text") })));
    ctx.on("client:key", ({ user, key, control, shift }) => key === "backspace" ? undefined : tell(user, key, control, shift, user.screens.at(-1).focus));
    ctx.on("client:command", ({ user, name, text }) => name === "dance" ? undefined : tell(user, name, text));
    ctx.on("client:chat", ({ user, convo, message }) => (user.chat({ convo, message, sender: user.name, locale: "es" }), true));`,
});

async function join(client) {
  const server = await boot({ plugins: [], files: desk });
  return { server, ana: await server.join("Ana", { client }) };
}

describe("a v11 client", () => {
  it("gets all four settings with every menu, and extras only if it asks for the subprotocol", async () => {
    const { server, ana } = await join("desktop");
    await ana.choose("desk");
    assert.deepEqual(ana.screen.packet, {
      type: "menu",
      menu_id: "desk",
      items: ana.screen.items.map(({ id, text }) => ({ id, text })),
      escape_behavior: "escape_event",
      multiletter_enabled: true,
      grid_enabled: false,
      grid_width: 1,
      position: 0,
      selection_id: ana.ids[0],
    });
    assert.equal((await server.join("Bob", { client: "menuhall" })).screen.title, "Main menu");
  });

  it("counts its selections from 1, and our positions from 0", async () => {
    const { ana } = await join("desktop");
    const row = ana.ids.indexOf("desk");
    await ana.send({ type: "menu", menu_id: "main_menu", selection: row + 1, selection_id: null });
    await ana.send({ type: "menu", menu_id: "desk", selection: 2 });
    assert.deepEqual(ana.heard(), ["ink"]);
    for (const selection of [0, -1, 99]) await ana.send({ type: "menu", menu_id: "desk", selection });
    assert.deepEqual(new Set(ana.heard()), new Set(["That is no longer available."]));
    await ana.back();
    assert.deepEqual([ana.screen.packet.position, ana.screen.packet.selection_id], [row, "desk"]);
  });

  it("gets a fresh wire id on the desktop when an id changes under the same text", async () => {
    const { server, ana } = await join("desktop");
    const bob = await server.join("Bob", { client: "web" });
    for (const player of [ana, bob]) await player.choose("desk");
    server.service("desk")([
      { id: "quill", label: "Pen" },
      { id: "ink", label: "Ink" },
    ]);
    await server.settle();
    assert.notEqual(ana.screen.id, "desk");
    assert.equal(ana.ids[ana.screen.packet.position], ana.screen.packet.selection_id);
    assert.equal(bob.screen.id, "desk");
    await ana.choose("Pen");
    assert.deepEqual(ana.heard(), ["quill"]);
  });

  it("has keys passed on with the item in focus, and goes back with Backspace", async () => {
    const { ana } = await join("desktop");
    await ana.choose("desk");
    await ana.send({ type: "keybind", key: "M", control: true, shift: null, menu_id: "desk", menu_index: 2 });
    assert.deepEqual(ana.heard(), [`m true false ${ana.ids[1]}`]);
    await ana.press("backspace");
    assert.equal(ana.menu, "main_menu");
  });

  it("closes a read-only box by echoing it, and then gets a screen", async () => {
    const { ana } = await join("desktop");
    await ana.choose("read");
    await ana.send({ type: "editbox", input_id: ana.screen.id, text: ana.screen.text });
    assert.deepEqual([ana.heard(), ana.menu, ana.screen.focus], [["{}"], "main_menu", "read"]);
  });

  it("reads long text as a menu of paragraphs on the web, where a box would lose its line breaks", async () => {
    const { ana } = await join("web");
    await ana.choose("read");
    assert.deepEqual([ana.heard(), ana.texts], [["Poem"], ["One", "Two", "Back"]]);
    await ana.choose("Two");
    await ana.back();
    assert.deepEqual([ana.heard(), ana.menu], [["Two", "{}"], "main_menu"]);
  });

  it("keeps its editor when it sends the menu's Escape", async () => {
    const { ana } = await join("web");
    await ana.choose("edit");
    const count = ana.packets.length;
    await ana.send({ type: "escape", menu_id: "main_menu" });
    assert.equal(ana.packets.length, count);
    await ana.answer("New\r\nlines");
    assert.deepEqual([ana.heard(), ana.menu], [["New\nlines"], "main_menu"]);
  });

  it("has its commands understood in each form that they come in", async () => {
    const { ana } = await join("desktop");
    await ana.say(" /Roll  two dice");
    await ana.send({ type: "slash_command", command: "roll", args: "one" });
    await ana.send({ type: "broadcast_cmd", message: "hello" });
    await ana.send({ type: "admins_cmd" });
    await ana.say("/dance");
    await ana.send({ type: "list_online" });
    assert.deepEqual(ana.heard(), [
      "roll two dice",
      "roll one",
      "broadcast hello",
      "admins ",
      "This server does not offer the command /dance.",
      "This server does not offer that.",
    ]);
  });

  it("gets chat with its sender and language", async () => {
    const { ana } = await join("web");
    await ana.say("hola", "global");
    const line = { type: "chat", convo: "global", sender: "Ana", message: "hola", language: "Spanish" };
    assert.deepEqual(ana.packets.at(-1), line);
  });

  it("hears nothing for packets that we have no use for, and pong for a ping", async () => {
    const { ana } = await join("desktop");
    ana.packets.length = 0;
    for (const type of [
      "client_options",
      "set_preference",
      "playlist_duration_response",
      "constructor",
      "ping",
    ])
      await ana.send({ type, options: {} });
    assert.deepEqual(typesOf(ana), ["pong"]);
  });

  it("is told of a malformed packet, without its contents, and carries on", async () => {
    const { ana } = await join("desktop");
    const packets = [
      '{"password": "hush',
      "",
      "null",
      "[]",
      "7",
      '{"type":5}',
      '{"type":"menu","selection":"hush"}',
    ];
    for (const packet of packets) await ana.send(packet);
    const heard = ana.heard();
    assert.equal(heard.filter((line) => /could not read/.test(line)).length, packets.length);
    assert.doesNotMatch(heard.join(), /hush/);
    await ana.choose("desk");
    assert.equal(ana.menu, "desk");
  });
});
