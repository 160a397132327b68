import assert from "node:assert/strict";
import { menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const item = (fields) => `extend: { main_menu: [{ id: go, ${fields} }] }`;
const WRITE = 'ctx.action("write", () => {});';
const journal = (...whens) =>
  JSON.stringify({ entries: whens.map((when, idx) => ({ idx, when, tag: `000${idx}`, breakpoints: true })) });
const migrations = (whens, ...texts) => ({
  "migrations/meta/_journal.json": journal(...whens),
  ...Object.fromEntries(texts.map((sql, index) => [`migrations/000${index}.sql`, sql])),
});
const [A, B] = ["CREATE TABLE a (x);", "CREATE TABLE b (x);"];

const bootMail = (mail) => boot({ plugins: ["chat", "keybinds"], files: plugin("mail", mail) });

describe("a modder's slip", () => {
  const atLoad = {
    "an action registered under its full name": [
      { setup: 'ctx.action("mail.write", () => {});' },
      /index\.ts:\d+.*Register "write"/,
    ],
    "an action named without its plugin": [
      { setup: WRITE, menus: item("label: Go, run: write") },
      /Did you mean "mail\.write"/,
    ],
    "plain text in place of a message": [{ menus: item("text: Go on") }, /use label/],
    "a keybind that names an action": [
      { setup: WRITE, menus: "keybinds: [{ id: k, name: back, key: ctrl+m, actions: [mail.write] }]" },
      /is an action\. Name the item/,
    ],
    "a mistyped extension point": [
      { setup: 'ctx.extend("chat:command", { id: "x" });' },
      /Did you mean "chat:commands"/,
    ],
    "an extension point with a mistyped plugin": [
      { setup: 'ctx.extend("chats:commands", { id: "x" });' },
      /index\.ts:2.*Did you mean "chat:commands"/,
    ],
    "a mistyped hook": [
      { setup: 'ctx.on("user:logon", () => {});' },
      /index\.ts:2.*Did you mean "user:login"/,
    ],
    "a hook without its topic": [{ setup: 'ctx.on("login", () => {});' }, /Did you mean "user:login"/],
    "a mistyped anchor": [
      { menus: item("label: Go, before: optoins") },
      /menus\.yaml:1.*Did you mean "options"/,
    ],
    "one word of plain text in place of a message": [{ menus: item("text: Fortune") }, /label/],
    "a role with a mistyped message": [
      { manifest: "roles: { clerk: { text: mail-clerc } }", messages: "mail-clerk = Clerk" },
      /plugin\.yaml:3.*Did you mean "mail-clerk"/,
    ],
    "a refresh of a mistyped menu": [{ setup: 'ctx.refresh("main_mneu");' }, /Did you mean "main_menu"/],
    "a value imported from another plugin": [
      { files: { "index.ts": 'import { x } from "menuhall/plugins/shop";\nexport default x;' } },
      /Only types come from/,
    ],
    "a migration with no entry": [{ files: migrations([1], A, B) }, /0001\.sql: .*would never run/],
    "a migration no later than the last": [
      { files: migrations([1, 1], A, B) },
      /"when" of 0001 must be larger/,
    ],
  };
  for (const [slip, [mail, cure]] of Object.entries(atLoad)) {
    it(`is named with its cure: ${slip}`, async () => {
      const errors = (await bootMail(mail)).takeErrors();
      assert.equal(errors.length, 1, errors.join("\n"));
      assert.match(errors[0], cure);
    });
  }

  it("is not a hook, a point, a role or an anchor of a plugin that is off or absent", async () => {
    const setup = `ctx.on("tables:join", () => {}); ctx.on("shop:buy", () => {});
      ctx.extend("alerts:events", {}); ctx.extend("shop:wares", {});
      ctx.condition("is", ({ user }) => user.has("shop.keeper"));`;
    const server = await bootMail({
      setup,
      menus: item("label: Go, before: [play, shop], when: { not: mail.is }"),
    });
    assert.ok((await server.join("Ana")).ids.includes("go"));
    assert.equal((await menuhall(server.dir, "check")).code, 0);
  });

  it("is named with its line when an item's args name no document", async () => {
    const menus = item("label: Go, run: documents.show, args: { document: rulez }");
    const files = { ...plugin("mail", { menus }), "documents/independent/rules/en.md": "Be kind.\n" };
    const server = await boot({ plugins: ["documents"], files });
    assert.match(server.takeErrors().join(), /menus\.yaml:1.*Did you mean "rules"/);
  });

  it("is found by check, and logged when it runs, when a gate is not awaited", async () => {
    const setup =
      'ctx.action("write", ({ user, ui }) => { if (ctx.gate("mail:send", { user, ui })) return; });';
    const server = await bootMail({ setup, menus: item("label: Go, run: mail.write") });
    const cure = /index\.ts:2.*await ctx\.gate/;
    assert.match((await menuhall(server.dir, "check")).err, cure);
    const ana = await server.join("Ana");
    await ana.choose("go");
    await ana.until(() => server.log.some(({ level }) => level === "error"));
    assert.match(server.takeErrors().join(), cure);
  });

  it("is no slip to offer plain strings to choose from, or to import zod in a worker", async () => {
    const setup = `ctx.action("write", async ({ user, ui }) => {
      user.speak(literal(await ctx.worker("work").call("shout", await ui.choose(literal("Which?"), ["red", "blue"]))));
    });`;
    const work =
      'import { z } from "zod";\nexport const shout = (word) => z.string().toUpperCase().parse(word);';
    const server = await bootMail({
      setup,
      menus: item("label: Go, run: mail.write"),
      files: { "work.ts": work },
    });
    const ana = await server.join("Ana");
    await ana.choose("go", "blue");
    await ana.until(() => ana.heard().includes("BLUE"));
  });

  it("is named when a migration changes after it has run, but not when only its line ends do", async () => {
    const server = await bootMail({ files: migrations([1], `${A}\n`) });
    await server.restart(() => server.write("plugins/mail/migrations/0000.sql", `${A}\r\n`));
    assert.deepEqual(server.takeErrors(), []);
    await server.restart(() => server.write("plugins/mail/migrations/0000.sql", B));
    assert.match(server.takeErrors().join(), /0000\.sql: This file has changed since it ran/);
  });

  it("is found by check, and logged with the nearest id, when an entry names no message", async () => {
    const setup = 'ctx.extend("chat:commands", { id: "mail", description: "mail-abuot", run() {} });';
    const server = await bootMail({ setup, messages: "mail-about = Sends mail" });
    assert.match(
      (await menuhall(server.dir, "check")).err,
      /index\.ts:2.*"mail-abuot"\. Did you mean "mail-about"/,
    );
    await (await server.join("Ana")).say("/help");
    assert.match(server.takeErrors().join(), /Did you mean "mail-about"/);
  });

  it("is logged when a list's ids are numbers", async () => {
    const server = await bootMail({
      setup: 'ctx.list("all", () => [{ id: 1 }]);',
      menus: item("each: mail.all"),
    });
    assert.deepEqual((await server.join("Ana")).ids, ["options", "logout"]);
    assert.match(server.takeErrors()[0], /list all of mail threw: .*id that is a string/);
  });

  it("is warned of when a confirmation is not awaited, and only then", async () => {
    const setup =
      'ctx.action("ask", ({ ui, args }) => { const yes = ui.confirm("back"); return args.waits && yes; });';
    const menus = `extend: { main_menu: [{ id: good, label: Good, run: mail.ask, args: { waits: true } }, { id: bad, label: Bad, run: mail.ask }] }`;
    const server = await bootMail({ setup, menus });
    const warnings = () => server.log.filter(({ msg }) => msg.includes("Await ui.confirm")).length;
    const ana = await server.join("Ana");
    await ana.choose("good", "yes");
    assert.equal(warnings(), 0);
    await ana.choose("bad");
    assert.equal(warnings(), 1);
  });
});
