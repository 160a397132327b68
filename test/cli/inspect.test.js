import { Ajv } from "ajv";
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import {
  bundledPlugins,
  cleanUp,
  folder,
  menuhall,
  read,
  repository,
  snapshot,
  write,
} from "../support/cli.js";
import { plugin } from "../support/server.js";

describe("menuhall check", () => {
  afterEach(cleanUp);

  it("finds nothing in a new server, with documents on or off", async () => {
    const dir = folder();
    await menuhall(dir, "init");
    assert.deepEqual(await menuhall(dir, "check"), { code: 0, out: "No faults found.\n", err: "" });
    await menuhall(dir, "plugins disable documents");
    const { code, out } = await menuhall(dir, "check");
    assert.equal(code, 0);
    assert.match(out, /^documents-git is not running: it requires documents, which is off\.$/m);
  });

  it("names swapped letters in a plugin's name or an arg, and a manifest that is misnamed", async () => {
    const dir = folder({
      "menuhall.yaml": "plugins: { farkel: false }",
      "menus/own.yaml":
        "extend: { main_menu: [{ id: a, label: A, run: documents.show, args: { documnet: welcome } }] }",
      "plugins/mail/plugin.yml": "name: mail\nversion: 1.0.0",
    });
    const { err } = await menuhall(dir, "check");
    for (const cure of [/Did you mean "farkle"/, /Did you mean "document"/, /Rename it to plugin\.yaml/])
      assert.match(err, cure);
  });

  it("finds every kind of fault in one run, each with its file and line, and changes nothing", async () => {
    const dir = folder({
      "menuhall.yaml": "port: many\nplugins:\n  documents: { dri: x }\n  documents-git: false\n  chas: false",
      "menus/own.yaml": "extend:\n  main_menu:\n    - { id: a, label: A, when: admn }",
      "locales/es.ftl": "\nlogout = {",
      ...plugin("old", { files: { "plugin.yaml": "name: old\nversion: 1" }, messages: "\n\n= 1" }),
      ...plugin("mail", {
        setup: '\nctx.action("a", ({ user }) => user.speak("mail-snet"));',
        menus: "keybinds:\n  - id: a\n    name: mail-sent\n    key: ctrl+m\n    actions: [main_menu.nope]",
        messages: "mail-sent = Sent",
        files: { "locales/fr.ftl": "mail-sent = { $qui }" },
      }),
    });
    const before = snapshot(dir);
    const { code, err } = await menuhall(dir, "check");
    const places = [
      "menuhall.yaml:1:",
      "menuhall.yaml:3:",
      "menuhall.yaml:5:",
      "menus/own.yaml:3:",
      "locales/es.ftl:2:",
      "plugins/old/plugin.yaml:2:",
      "plugins/old/locales/en.ftl:3:",
      "plugins/mail/index.ts:3:",
      "plugins/mail/menus/menus.yaml:5:",
      "plugins/mail/locales/fr.ftl:1:",
    ];
    const lines = err.split("\n");
    assert.deepEqual(
      places.filter((place) => !lines.some((line) => line.startsWith(place))),
      [],
      err,
    );
    assert.deepEqual([code, snapshot(dir)], [1, before]);
  });

  it("finds faults in the library", async () => {
    const dir = folder({
      "documents/shared/rules/_metadata.json": '{\n"a": 1,\n}',
      "documents/shared/rules/en.md": "Text",
    });
    const { code, out, err } = await menuhall(dir, "check");
    assert.deepEqual([code, out], [1, "Found 1 fault.\n"]);
    assert.match(err, /^documents\/shared\/rules\/_metadata.json:\d+/m);
  });
});

describe("menuhall menus", () => {
  afterEach(cleanUp);

  it("prints the tree for a role and a locale, with where each item comes from", async () => {
    const dir = folder({
      "menus/own.yaml": "extend:\n  options_menu:\n    - { id: a, label: { en: Rules, es: Normas } }",
    });
    const { out: forPlayer } = await menuhall(dir, "menus");
    const { out: forAdmin } = await menuhall(dir, "menus --as admin --locale es");
    assert.match(forPlayer, /^ {4}Rules \(options_menu.a, from server, menus\/own.yaml:3\)$/m);
    assert.doesNotMatch(forPlayer, /main_menu.admin/);
    assert.match(forAdmin, /^ {4}Normas /m);
    assert.match(
      forAdmin,
      /^ {2}Administración \(main_menu.admin, opens admin_menu, from admin, plugins\/admin\/menus\/admin.yaml:3\)$/m,
    );
  });
});

describe("the JSON Schemas", () => {
  let accepts;
  before(async () => {
    const dir = folder();
    await menuhall(dir, "init");
    write(dir, plugin("mail", { setup: 'ctx.yamlKey({ on: "item", schema: z.int(), apply() {} });' }));
    await menuhall(dir, "schemas");
    const compile = (kind) =>
      new Ajv({ strict: false, logger: false }).compile(JSON.parse(read(dir, ".schemas", `${kind}.json`)));
    const validators = Object.fromEntries(
      ["settings", "plugin", "menus"].map((kind) => [kind, compile(kind)]),
    );
    accepts = (kind, yaml) => validators[kind](parse(yaml));
  });
  after(cleanUp);

  it("accept every bundled manifest and menu file", () => {
    for (const dir of bundledPlugins.map((name) => path.join(repository, "plugins", name))) {
      assert.ok(accepts("plugin", read(dir, "plugin.yaml")), dir);
      for (const file of readdirSync(dir, { recursive: true }).filter((name) => /^menus.+\.yaml$/.test(name)))
        assert.ok(accepts("menus", read(dir, file)), path.join(dir, file));
    }
  });

  it("know the settings and keys that plugins add", () => {
    const cases = [
      [
        "settings",
        "plugins: { chess: false, documents: { dir: a, enabled: true } }",
        "plugins: { documents: { dri: a } }",
      ],
      ["settings", "limits: { loginsPerMinute: 1 }", "registration: shut"],
      ["plugin", "{ name: a, version: 1.0.0, requires: { b: ^1 } }", "{ name: A, version: 1.0.0 }"],
      ["menus", "menus: { a: { grid: { width: 3 } } }", "menus: { a: { grid: { wide: 3 } } }"],
      ["menus", "keybinds: [{ id: a, name: a, key: f1, actions: [a.b] }]", "keybinds: [{ id: a, kee: f1 }]"],
      ["menus", "extend: { a: [{ id: a, mail: 1 }] }", "extend: { a: [{ id: a, mail: one }] }"],
      ["menus", "change: { a: { b: { when: { not: [c] } } } }", "change: { a: { b: { when: { nor: c } } } }"],
    ];
    for (const [kind, sound, faulty] of cases)
      assert.deepEqual([accepts(kind, sound), accepts(kind, faulty)], [true, false], sound);
  });
});
