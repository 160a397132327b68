import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const MAIL_MENUS = `
menus:
  mail_menu:
    title: mail-title
    when: approved
    items:
      - id: write
        text: mail-write
        run: mail.write
      - each: mail.letters
        open: mail_letter
        empty: mail-no-letters
      - id: purge
        text: mail-purge
        when: [admin, mail.hasLetters]
        confirm: mail-purge-confirm
        run: mail.purge
      - { id: quiet, label: Quiet, toggle: mail.isQuiet, run: mail.toggleQuiet }
      - { id: count, label: Count, value: mail.count, run: mail.write }
      - { id: closed, label: Closed, run: mail.purge, disabled: { reason: { label: Not today. } }, sound: notify.ogg }
  mail_letter:
    title: mail-letter
    items:
      - { id: read, text: mail-letter, run: mail.read }
extend:
  main_menu:
    - { id: mail, text: mail-title, before: options, open: mail_menu }
`;

const mail = plugin("mail", {
  menus: MAIL_MENUS,
  messages: `mail-title = Mail
mail-write = Write
mail-ask-subject = Subject?
mail-sent = Sent { $subject }.
mail-no-letters = No letters
mail-purge = Purge
mail-purge-confirm = Purge them all?
mail-letter = Letter { $subject }
`,
  setup: `
    const box = { letters: ["one", "two"], refresh: () => ctx.refresh("mail_menu") };
    const quiet = ctx.preference("quiet", false);
    ctx.provide("box", box);
    ctx.action("write", async ({ user, ui }) => {
      const subject = await ui.input("mail-ask-subject");
      if (subject) { box.letters.push(subject); user.speak("mail-sent", { subject }); }
    });
    ctx.action("purge", () => { box.letters = []; });
    ctx.action("read", ({ user, args }) => user.speak(literal(args.subject)));
    ctx.action("toggleQuiet", ({ user }) => quiet.set(user, !quiet.get(user)));
    ctx.condition("isQuiet", ({ user }) => quiet.get(user));
    ctx.condition("hasLetters", () => box.letters.length > 0);
    ctx.value("count", () => box.letters.length);
    ctx.list("letters", () => box.letters.map((subject) => ({ id: subject, label: subject, args: { subject } })));`,
});

async function inMail(options) {
  const server = await boot({ plugins: [], files: mail });
  const ana = await server.join("Ana", options);
  await ana.choose("Mail");
  return { server, ana, box: server.service("box") };
}

describe("menus", () => {
  it("shows lists, toggles, values and disabled items, and hides what a guard closes", async () => {
    const { ana } = await inMail();
    assert.deepEqual(ana.texts, [
      "Write",
      "one",
      "two",
      "Quiet: off",
      "Count: 2",
      "Closed, unavailable",
      "Back",
    ]);
    assert.equal(ana.screen.items[5].sound, "notify.ogg");
    await ana.choose("closed");
    assert.deepEqual(ana.heard(), ["Not today."]);
    assert.ok(ana.ids.includes("one"));
  });

  it("passes an entry's args to the menu that it opens, and returns to that entry", async () => {
    const { ana } = await inMail();
    await ana.choose("two", "Letter two");
    assert.deepEqual(ana.heard(), ["two"]);
    await ana.back();
    assert.deepEqual([ana.screen.packet.selection_id, ana.screen.packet.position], ["two", 2]);
    await ana.choose("back");
    assert.deepEqual([ana.menu, ana.screen.focus], ["main_menu", "mail"]);
  });

  it("speaks a toggle's new state and a changed value, and keeps a preference across a restart", async () => {
    const { server, ana } = await inMail();
    await ana.choose("quiet", "count");
    await ana.answer("three");
    assert.deepEqual(ana.heard(), ["Quiet: on", "Sent three.", "Count: 3"]);
    assert.ok(ana.packets.some((packet) => packet.name === "checkbox_list_on.wav"));
    await server.restart();
    await ana.connect();
    await ana.choose("mail");
    assert.ok(ana.texts.includes("Quiet: on"));
  });

  it("asks before a confirmed item, starting on No", async () => {
    const { ana } = await inMail({ role: "admin" });
    await ana.choose("purge");
    assert.deepEqual([ana.heard(), ana.screen.focus], [["Purge them all?"], "no"]);
    await ana.choose("no");
    assert.ok(ana.ids.includes("one"));
    await ana.choose("purge", "yes");
    assert.deepEqual(ana.texts.slice(0, 2), ["Write", "No letters"]);
  });

  it("refuses an action whose role was revoked during its confirmation", async () => {
    const { server, ana, box } = await inMail({ role: "admin" });
    await ana.choose("purge");
    server.accounts.update(1, { role: "player" });
    await ana.choose("yes");
    assert.equal(ana.heard().at(-1), "You are no longer allowed to do that.");
    assert.equal(box.letters.length, 2);
    assert.equal(ana.menu, "mail_menu");
  });

  it("closes a menu, and all opened from it, when its guard stops passing", async () => {
    const { server, ana } = await inMail();
    await ana.choose("one");
    server.accounts.update(1, { approved: false });
    await server.settle();
    assert.deepEqual(ana.ids, ["options", "logout"]);
    assert.equal(ana.heard()[0], "The menu that you were in is no longer available.");
  });

  it("refuses a selection that has gone, was never shown, or is for another menu", async () => {
    const { ana, box } = await inMail();
    box.letters = ["two", "unseen"];
    for (const forged of [
      { menu_id: "mail_menu", selection: 2, selection_id: "unseen" },
      { menu_id: "mail_menu", selection: 1, selection_id: "purge" },
      { menu_id: "mail_letter", selection: 1, selection_id: "write" },
      { menu_id: "mail_menu", selection: 99 },
    ]) {
      await ana.send({ type: "menu", ...forged });
      assert.deepEqual([ana.heard(), ana.menu], [["That is no longer available."], "mail_menu"]);
    }
    box.letters = ["unseen"];
    await ana.choose("two");
    assert.deepEqual([ana.heard(), ana.menu], [["That is no longer available."], "mail_menu"]);
    assert.ok(!ana.ids.includes("two"));
  });

  it("follows focus by id under a fresh wire id when a refresh reorders items", async () => {
    const { server, ana, box } = await inMail();
    await ana.choose("one", "back");
    box.letters.reverse();
    box.refresh();
    await server.settle();
    const { menu_id, position, selection_id } = ana.screen.packet;
    assert.deepEqual([menu_id, position, selection_id], ["mail_menu~1", 2, "one"]);
    await ana.choose("two");
    assert.equal(ana.menu, "mail_letter");
  });

  it("sends nothing for a refresh that changes nothing, and leaves focus alone for one that adds", async () => {
    const { server, ana, box } = await inMail();
    const before = ana.packets.length;
    box.refresh();
    await server.settle();
    assert.equal(ana.packets.length, before);
    box.letters.push("three");
    box.refresh();
    await server.settle();
    assert.deepEqual(
      [ana.screen.id, ana.screen.packet.position, ana.ids[3]],
      ["mail_menu", undefined, "three"],
    );
  });

  it("holds a refresh while a box is open", async () => {
    const { server, ana, box } = await inMail();
    await ana.choose("write");
    box.letters.push("three");
    box.refresh();
    await server.settle();
    assert.equal(ana.packets.at(-1).type, "request_input");
    await ana.back();
    assert.deepEqual([ana.ids[3], ana.screen.focus], ["three", "write"]);
  });

  it("pages a list of more than 200 entries, and returns to the page that was left", async () => {
    const { ana, box } = await inMail();
    box.letters = Array.from({ length: 200 }, (_, index) => `n${index}`);
    await ana.choose("quiet");
    assert.ok(!ana.ids.includes("next_page"));
    box.letters = Array.from({ length: 450 }, (_, index) => `n${index}`);
    await ana.choose("quiet", "next_page");
    assert.deepEqual([ana.heard().at(-1), ana.screen.focus], ["Page 2 of 3", "n200"]);
    await ana.choose("n399", "back");
    assert.equal(ana.screen.focus, "n399");
    await ana.choose("next_page");
    assert.deepEqual(
      [ana.ids.filter((id) => /^n\d/.test(id)).length, ana.ids.includes("next_page")],
      [50, false],
    );
  });

  it("keeps an entry apart from an item with the same id", async () => {
    const { ana, box } = await inMail();
    box.letters = ["back", "write"];
    await ana.choose("quiet");
    assert.equal(new Set(ana.ids).size, ana.ids.length);
    await ana.choose("mail.letters:back");
    assert.deepEqual(ana.texts, ["Letter back", "Back"]);
  });

  it("applies the owner's menus last, with labels in each language", async () => {
    const own = `
extend:
  main_menu:
    - { id: post, label: { en: Post, es: Correo }, after: options, run: mail.read, args: { subject: hi } }
change:
  main_menu:
    mail: { label: Letters, after: logout }
  mail_menu:
    write: { hide: true }
    quiet: { when: admin }`;
    const server = await boot({ plugins: [], files: { ...mail, "menus/own.yaml": own } });
    const ana = await server.join("Ana", { locale: "es" });
    assert.deepEqual(ana.texts, ["Opciones", "Correo", "Cerrar sesión", "Letters"]);
    await ana.choose("post", "mail");
    assert.deepEqual([ana.heard(), ana.ids], [["hi"], ["one", "two", "count", "closed", "back"]]);
  });

  it("leaves out, with no error, what refers to a plugin that is off", async () => {
    const own = `
extend:
  main_menu:
    - { id: a, label: A, open: mail_menu }
    - { id: b, label: B, run: shell.logout, when: { not: mail.hasLetters } }
    - { id: c, text: mail-title, run: shell.logout }
    - { id: d, label: D, run: shell.logout, before: mail, mail: { anything: 1 } }
change:
  main_menu:
    mail: { label: Letters }`;
    const server = await boot({
      plugins: [],
      settings: { plugins: { mail: false } },
      files: { ...mail, "menus/own.yaml": own },
    });
    assert.deepEqual((await server.join("Ana")).ids, ["options", "logout", "d"]);
  });

  it("gives a plugin the key that has its name, validated", async () => {
    const tag = plugin("tag", {
      setup: `
        let tags = [];
        ctx.yamlKey({ on: "menu", schema: z.strictObject({ width: z.int() }), apply: (found) => { tags = found; } });
        ctx.on("menu:render", (layout) => { layout.columns = tags.find((tag) => tag.menu === layout.menu)?.value.width; });`,
      menus: `menus:
  good: { tag: { width: 2 }, items: [{ id: a, label: A }, { id: b, label: B }] }
  bad: { tag: { widht: 2, width: 1 } }
extend: { main_menu: [{ id: good, label: Good, open: good }] }`,
    });
    const server = await boot({ plugins: [], files: tag });
    assert.match(server.takeErrors().join(), /menus\.yaml:3:17: Unknown key "widht". Did you mean "width"\?/);
    const ana = await server.join("Ana");
    await ana.choose("good");
    assert.deepEqual(
      [ana.screen.packet.grid_enabled, ana.screen.packet.grid_width, ana.ids],
      [true, 2, ["a", "b"]],
    );
  });
});

describe("a mistake in a menu file", () => {
  const item = (keys) =>
    `extend:\n  main_menu:\n    - id: x\n${keys.map((key) => `      ${key}\n`).join("")}`;
  const cases = {
    key: [item(["wen: admin", "label: X"]), /:4:7: Unknown key "wen". Did you mean "when"\? \[yaml-key\]/],
    condition: [
      item(["when: { not: admn }", "label: X"]),
      /:4:20: Unknown condition "admn". Did you mean "admin"\?/,
    ],
    action: [
      item(["run: shell.logut", "label: X"]),
      /:4:12: Unknown action "shell.logut". Did you mean "shell.logout"\?/,
    ],
    menu: [
      item(["open: option_menu", "label: X"]),
      /:4:13: Unknown menu "option_menu". Did you mean "options_menu"\?/,
    ],
    message: [item(["text: optons"]), /:4:13: Unknown message "optons". Did you mean "options"\?/],
    "empty guard": [item(["when:", "label: X"]), /:4:\d+: "when": Expected a condition's name/],
    "repeated key": [item(["label: X", "label: Y"]), /:5:7: Map keys must be unique/],
    "alias that contains itself": ["a: &a [*a]", /an alias contains itself/],
  };
  for (const [name, [menus, error]] of Object.entries(cases)) {
    it(`is placed, and closes the item: ${name}`, async () => {
      const server = await boot({ plugins: [], files: plugin("slip", { menus }) });
      assert.match(server.takeErrors().join("\n"), error);
      assert.deepEqual((await server.join("Ana", { role: "admin" })).ids, ["options", "logout"]);
    });
  }

  it("stops start-up if it is the owner's, since it may have been a guard", async () => {
    const files = { "menus/own.yaml": "change:\n  main_menu:\n    optons: { when: admin }" };
    await assert.rejects(
      boot({ plugins: [], files }),
      /own\.yaml:3:5: Unknown item "optons". Did you mean "options"\?/,
    );
  });

  it("names both parties to a clash", async () => {
    const menus = "extend: { main_menu: [{ id: options, label: X }] }";
    const server = await boot({ plugins: [], files: plugin("slip", { menus }) });
    assert.match(
      server.takeErrors()[0],
      /plugins.slip.menus.*already has an item "options", from shell at .*main\.yaml/,
    );
  });
});
