import { literal, Refusal } from "menuhall";
import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const quiz = plugin("quiz", {
  menus: "extend: { main_menu: [{ id: ask, label: Ask, when: admin, run: quiz.ask }] }",
  setup: `
    const quiz = { ctx, answers: [], late: [] };
    ctx.provide("quiz", quiz);
    ctx.action("ask", async ({ ui }) => quiz.answers.push(await quiz.flow(ui)));
    ctx.on("client:command", async ({ ui }) => (quiz.answers.push(await quiz.command(ui)), true));
    ctx.on("client:lateText", ({ id, text }) => quiz.late.push([id, text]));`,
});

const PROMPT = literal("Well?");
const FRUIT = ["apple", "back", "done"].map((id) => ({ id, label: id.toUpperCase() }));

/** Has Ana choose an item whose action is `flow`. What that returns is put in `answers`. */
async function ask(flow, client = "desktop") {
  const server = await boot({ plugins: [], files: quiz });
  const service = Object.assign(server.service("quiz"), { flow });
  const ana = await server.join("Ana", { role: "admin", client });
  await ana.choose("ask");
  const user = service.ctx.users()[0];
  return { ...service, service, server, ana, user };
}

/** Each kind of dialog: how to open it, how to answer it, and what it gives when cancelled. */
const KINDS = {
  input: [(ui, options) => ui.input(PROMPT, options), (ana) => ana.answer("x")],
  confirm: [(ui, options) => ui.confirm(PROMPT, options), (ana) => ana.choose("yes"), false],
  choose: [(ui, options) => ui.choose(PROMPT, FRUIT, options), (ana) => ana.choose("APPLE")],
  toggles: [
    (ui, options) => ui.toggles(PROMPT, FRUIT, { ...options, done: true }),
    (ana) => ana.choose("Done"),
  ],
  chooseLanguage: [(ui, options) => ui.chooseLanguage(PROMPT, options), (ana) => ana.choose("Spanish")],
  view: [(ui, options) => ui.view(PROMPT, "Text", options), (ana) => ana.back()],
  edit: [(ui, options) => ui.edit(PROMPT, { text: "", label: PROMPT, ...options }), (ana) => ana.answer("x")],
};

for (const [kind, [open, answer, cancelled]] of Object.entries(KINDS)) {
  describe(`ui.${kind}`, () => {
    it("is back after a dropped line, and returns to the item that opened it", async () => {
      const { ana, answers } = await ask(open);
      await ana.drop();
      await ana.connect();
      await answer(ana);
      assert.ok(answers[0]);
      assert.deepEqual([ana.menu, ana.screen.focus], ["main_menu", "ask"]);
    });

    it("refuses its answer if the role was revoked meanwhile", async () => {
      const { server, ana, user, answers } = await ask(open);
      server.accounts.update(user.id, { role: "player" });
      await answer(ana);
      assert.deepEqual([answers, ana.menu], [[], "main_menu"]);
      assert.match(ana.heard().at(-1), /no longer allowed/);
    });

    it("ends as if cancelled at a timeout, a signal, an unload or a ban", async () => {
      const { server, service, ana, user, answers } = await ask((ui) => open(ui, { timeout: 1 }));
      await ana.until(() => answers.length === 1);
      await server.settle();
      assert.match(ana.heard().at(-1), /Time ran out/);

      const controller = new AbortController();
      service.flow = (ui) => open(ui, { signal: controller.signal });
      await ana.choose("ask");
      controller.abort();
      await server.settle();
      await ana.choose("ask");
      assert.deepEqual([answers.length, ana.menu], [3, "main_menu"]);

      service.flow = open;
      const bob = await server.join("Bob", { role: "admin" });
      for (const player of [ana, bob]) await player.choose("ask");
      server.accounts.update(user.id, { role: "banned" });
      await server.host.plugins.stopAll();
      await server.settle();
      assert.deepEqual([answers, bob.menu], [Array(5).fill(cancelled), "main_menu"]);
    });
  });
}

describe("a box", () => {
  it("gives one trimmed line, and undefined for an empty answer", async () => {
    const { ana, answers } = await ask(async (ui) => [
      await ui.input(PROMPT),
      await ui.input(literal("And?")),
    ]);
    await ana.answer("  one\r\n\ttwo\0 ");
    assert.equal(ana.screen.title, "And?");
    await ana.answer("  ");
    assert.deepEqual(answers, [["one two", undefined]]);
  });

  it("keeps the lines of a multiline answer, and the spaces of a secret", async () => {
    const flow = async (ui) => [
      await ui.input(PROMPT, { multiline: true }),
      await ui.input(PROMPT, { secret: true }),
    ];
    const { ana, answers } = await ask(flow);
    await ana.answer("one\r\ntwo");
    await ana.answer(" hush ");
    assert.deepEqual(answers, [["one\ntwo", " hush "]]);
  });

  it("hands too long an answer back to be shortened", async () => {
    const { ana, answers } = await ask((ui) => ui.input(PROMPT, { maxLength: 3 }));
    await ana.answer("four");
    assert.deepEqual(
      [ana.screen.text, ana.heard()],
      ["four", ["That is 4 characters, and the limit is 3. Please shorten it."]],
    );
    await ana.answer("two");
    assert.deepEqual(answers, ["two"]);
  });

  it("does not take an answer that was meant for the one before", async () => {
    const { ana, answers } = await ask(async (ui) => [await ui.input(PROMPT), await ui.input(PROMPT)]);
    const first = ana.screen.id;
    await ana.answer("one");
    await ana.send({ type: "editbox", input_id: first, text: "again" });
    await ana.answer("two");
    assert.deepEqual(answers, [["one", "two"]]);
  });

  it("is not replaced by a dialog that another plugin opens", async () => {
    const { server, ctx, ana, user, answers } = await ask((ui) => ui.input(PROMPT));
    const other = ctx.ui(user).confirm(literal("Really?"));
    await server.settle();
    await ana.answer("typed");
    await ana.choose("yes");
    assert.deepEqual([answers, await other], [["typed"], true]);
  });

  it("says that a page is empty, and follows only a link that it offered", async () => {
    const page = { text: " \n", links: [{ target: "rules", label: "Rules" }] };
    const { ana, answers } = await ask(
      async (ui) => [await ui.view(PROMPT, page), await ui.view(PROMPT, page)],
      "menuhall",
    );
    assert.equal(ana.screen.text, "This is empty.");
    for (const link of ["rules", "secrets"])
      await ana.send({ type: "editbox", input_id: ana.screen.id, link });
    assert.deepEqual(answers, [[{ link: "rules" }, {}]]);
  });
});

describe("a list of choices", () => {
  it("speaks its question to a client that shows no titles, and keeps entries apart from Back", async () => {
    const { ana, answers } = await ask((ui) => ui.choose(PROMPT, FRUIT, { focus: "back" }));
    assert.deepEqual([ana.heard(), ana.screen.packet.position], [["Well?"], 1]);
    await ana.choose("BACK");
    assert.equal(answers[0], FRUIT[1]);
  });

  it("gives neither a disabled entry nor one that it never showed", async () => {
    const entries = [{ id: "pear", label: "Pear", disabled: literal("Not ripe.") }];
    const { ana, answers } = await ask((ui) => ui.choose(PROMPT, entries));
    await ana.choose(/Pear/);
    await ana.send({ type: "menu", menu_id: ana.screen.id, selection: 1, selection_id: "plum" });
    assert.deepEqual([ana.heard(), answers], [["Well?", "Not ripe.", "That is no longer available."], []]);
    await ana.back();
    assert.deepEqual(answers, [undefined]);
  });

  it("applies a switch at once, speaks it, and leaves it alone if refused", async () => {
    const applied = [];
    const onToggle = (id, on) => {
      if (id === "done") throw new Refusal("not-offered");
      applied.push([id, on]);
    };
    const { server, ana, user, answers } = await ask((ui) => ui.toggles(PROMPT, FRUIT, { onToggle }));
    await ana.choose(/APPLE/, /DONE/);
    assert.deepEqual(ana.heard(), ["Well?", "APPLE: on", "This server does not offer that."]);
    assert.deepEqual(ana.texts, ["APPLE: on", "BACK: off", "DONE: off", "Back"]);
    await ana.back();
    assert.deepEqual(answers, [["apple"]]);

    await ana.choose("ask");
    server.accounts.update(user.id, { role: "player" });
    await ana.choose(/APPLE/);
    assert.deepEqual(applied, [["apple", true]]);
  });
});

describe("the editor", () => {
  const draft = (ana, content) =>
    ana.send({ type: "document_editor", dialog_id: "essay", action: "draft", content });
  const edit = (onText) => (ui) => ui.edit(PROMPT, { id: "essay", text: "Old", label: PROMPT, onText });

  it("opens on the draft after a dropped line, and hands over the text of a save that is refused", async () => {
    const kept = [];
    const { server, ana, user, answers } = await ask(
      edit((text) => kept.push(text)),
      "menuhall",
    );
    await draft(ana, "Half");
    await ana.drop();
    await ana.connect();
    assert.equal(ana.screen.text, "Half");
    server.accounts.update(user.id, { role: "player" });
    await ana.answer("Whole");
    assert.deepEqual([kept, answers], [["Half", "Whole"], []]);
  });

  it("passes on text that comes after it has closed", async () => {
    const { ana, late } = await ask(edit());
    await ana.back();
    await ana.send({ type: "document_editor", dialog_id: "essay", action: "save", content: "Late" });
    assert.deepEqual([late, ana.menu], [[["essay", "Late"]], "main_menu"]);
  });

  it("loses no text that comes behind a queue of keys while an action is at work", async () => {
    const { server, service, ana, late } = await ask(() => undefined);
    let finish;
    const work = new Promise((resolve) => (finish = resolve));
    service.flow = () => work;
    const select = { type: "menu", selection_id: "ask" };
    const save = { type: "document_editor", dialog_id: "essay", action: "save", content: "Late" };
    for (const packet of [...Array(40).fill(select), save]) await ana.send(packet, { wait: false });
    finish();
    await server.settle();
    assert.deepEqual(late, [["essay", "Late"]]);
  });
});

describe("a flow", () => {
  it("shows no menu between its dialogs", async () => {
    const { ana } = await ask(async (ui) => {
      await ui.input(PROMPT);
      await new Promise(setImmediate);
      await ui.input(PROMPT);
    });
    ana.packets.length = 0;
    await ana.answer("one");
    assert.deepEqual(
      ana.packets.map(({ type }) => type),
      ["request_input"],
    );
  });

  it("that throws after a dialog is logged under its plugin, and leaves a working menu", async () => {
    const { server, ana } = await ask(async (ui) => (await ui.input(PROMPT)).missing.field);
    await ana.answer("one");
    assert.deepEqual(
      [ana.heard(), ana.menu],
      [["Sorry, something went wrong. It has been logged."], "main_menu"],
    );
    assert.match(server.takeErrors().join(), /action ask of quiz threw/);
  });

  it("that opens a dialog which cannot be drawn leaves a working menu too", async () => {
    const { server, ana } = await ask((ui) => ui.view(PROMPT, { text: undefined }));
    assert.match(ana.heard().join(), /Sorry/);
    assert.ok(server.takeErrors().length > 0);
    await ana.choose("options");
    assert.equal(ana.menu, "options_menu");
  });

  it("goes on when the dialog beneath its own has ended", async () => {
    const controller = new AbortController();
    const { server, service, ana, answers } = await ask((ui) =>
      ui.confirm(PROMPT, { signal: controller.signal }),
    );
    service.command = async (ui) => [await ui.confirm(PROMPT), await ui.input(PROMPT)];
    await ana.say("/ask");
    controller.abort();
    await ana.until(() => answers.length === 1 && server.host.sessions.idle, 5000);
    await ana.choose("yes");
    await ana.answer("one");
    assert.deepEqual(answers, [false, [true, "one"]]);
  });

  it("cannot be piled up without end by repeating a command", async () => {
    const { server, service, ana, user } = await ask(() => undefined);
    service.command = (ui) => ui.input(PROMPT);
    for (let count = 0; count < 100; count++)
      await ana.send({ type: "chat", message: "/ask" }, { wait: false });
    assert.ok(server.host.sessions.get(user.id).dialogs.length <= 32);
  });

  it("is harmless to a player who has gone", async () => {
    const { server, ctx, ana, user } = await ask(() => undefined);
    await ana.choose("logout");
    await ana.connect();
    ana.packets.length = 0;
    user.speak("yes");
    ctx.ui(user).open("options_menu");
    assert.equal(await ctx.ui(user).input(PROMPT), undefined);
    await server.settle();
    assert.deepEqual([ana.packets, user.connected], [[], false]);
  });
});
