// Files as people really write them are either read, or named with what to do.
import { languageMistake, matchLanguages } from "menuhall";
import assert from "node:assert/strict";
import { parseKey } from "../../plugins/keybinds/model/keys.ts";
import { menuhall } from "../support/cli.js";
import { categories, document, go } from "../support/library.js";
import { boot, plugin } from "../support/server.js";

const item = (fields) => `extend:\n  main_menu:\n    - id: mine\n      ${fields}\n`;
const textOf = (player, id = "mine") => player.screen.items.find((each) => each.id === id)?.text;
const bootWith = (files, options) => boot({ plugins: [], files, ...options });

describe("a file that would be passed over", () => {
  const mail = (files) => plugin("mail", { files });
  const uno = (extra, settings) => document("shared/uno", { en: ["Uno", ".", settings] }, extra);
  const named = {
    "a plugin's menu/ folder": [mail({ "menu/a.yaml": "" }), /menu: .*Rename it to menus/],
    "a plugin's menus.yaml": [mail({ "menus.yaml": "" }), /Move it into a folder named menus/],
    "a plugin's en.ftl": [mail({ "en.ftl": "" }), /Move it into a folder named locales/],
    "the owner's menus/a.yaml.txt": [{ "menus/a.yaml.txt": "" }, /must end in \.yaml/],
    "menuhall.yml": [{ "menuhall.yml": "" }, /must be in menuhall\.yaml/],
    "jp.ftl": [{ "locales/jp.ftl": "back = 戻る" }, /Did you mean "ja", Japanese/],
    "jp.md": [{ ...uno(), "documents/shared/uno/jp.md": "x" }, /jp\.md: .*Did you mean "ja", Japanese/],
    "a text under another name": [
      { ...uno(), "documents/shared/uno/spanish.md": "x" },
      /named after their languages/,
    ],
    "two texts in one language": [
      { "documents/shared/a/pt-BR.md": "x", "documents/shared/a/pt_BR.md": "x" },
      /same language/,
    ],
    "a label with a #": [{ "menus/a.yaml": item("label: Room #1 rules") }, /a\.yaml:4:\d+: .*only "Room"/],
    "a date with the year last": [
      uno({}, { modified_contents: "05.03.2026" }),
      /"05\.03\.2026", which is no sure date/,
    ],
    "a category in the wrong case": [
      { ...categories({ toys: {} }), ...uno({ categories: ["Toys"] }) },
      /Did you mean "toys"/,
    ],
    "a label with a colon": [
      plugin("mail", { menus: item("label: Note: be kind") }),
      /Put this text in quotes/,
    ],
    "a no-break space": [plugin("mail", { menus: item("label:\u00a0Hello") }), /:4:13: This is a no-break/],
  };
  for (const [what, [files, cure]] of Object.entries(named)) {
    it(`is named at start-up and by check, and stops nothing: ${what}`, async () => {
      const server = await bootWith(files, { plugins: ["documents"] });
      const errors = server.takeErrors();
      assert.equal(errors.length, 1, errors.join("\n"));
      assert.match(errors[0], cure);
      assert.match((await menuhall(server.dir, "check")).err, cure);
    });
  }

  it("is read in a subfolder of menus/ or locales/CODE/", async () => {
    const server = await bootWith({
      "menus/town/square.yaml": item("text: square"),
      "locales/en/town/square.ftl": "square = Square",
      "locales/fr/main.ftl": "square = Place",
    });
    assert.equal(textOf(await server.join("Luc", { locale: "fr" })), "Place");
  });
});

describe("ordinary spellings", () => {
  it("are accepted in settings, manifests and menus", async () => {
    const menus =
      "extend:\n  main_menu:\n    - &first { id: mine, label: 2048 }\n    - { <<: *first, id: next }\n    - { id: last, label: 1.10 }";
    const server = await bootWith(
      plugin("mail", { manifest: "author: Somebody\nlicense: MIT\nrequires: [chat]", menus }),
      { plugins: ["chat"] },
    );
    const ana = await server.join("Ana");
    assert.deepEqual(
      ["mine", "next", "last"].map((id) => textOf(ana, id)),
      ["2048", "2048", "1.10"],
    );
    server.write("menuhall.yaml", 'port: "8000"\nplugins:\n  chess: off\n');
    const { out, err } = await menuhall(server.dir, "plugins list");
    assert.deepEqual([/^chess\b.*\boff\b/m.test(out), err], [true, ""]);
  });

  it("are accepted for keys, and no letter is taken for another", () => {
    const keys = ["Ctrl-M", "control m", "Ctrl+Up Arrow", "shift-control-F5", "Ctrl+-", "Alt+Ñ"];
    assert.deepEqual(
      keys.map((key) => parseKey(key)),
      ["ctrl+m", "ctrl+m", "ctrl+up", "ctrl+shift+f5", "ctrl+-", undefined],
    );
  });
});

describe("languages", () => {
  it("are chosen in one way for messages, labels, documents and categories", async () => {
    const server = await bootWith(
      {
        "locales/zh-Hans.ftl": "mine = 简",
        "locales/zh-Hant.ftl": "mine = 繁",
        "menus/a.yaml": `${item("text: mine")}    - { id: label, label: { zh-Hans: 简, zh-Hant: 繁 } }`,
        ...categories({ toys: { name: { zh_Hans: "简", zh_Hant: "繁" } } }),
        ...document("shared/a", { zh_Hans: ["简", "简"], zh_Hant: ["繁", "繁"] }, { categories: ["toys"] }),
      },
      { plugins: ["documents"], settings: { languages: ["en", "zh-TW", "zh-CN"] } },
    );
    for (const [locale, script] of [
      ["zh-TW", "繁"],
      ["zh-CN", "简"],
    ]) {
      const li = await server.join(locale, { locale });
      const texts = [textOf(li), textOf(li, "label")];
      await go(li, "documents");
      texts.push(textOf(li, "toys"));
      await li.choose("toys", "a");
      assert.deepEqual([...texts, li.screen.text], Array(4).fill(script));
    }
  });

  it("are negotiated and checked for any plugin", () => {
    assert.deepEqual(matchLanguages("pt-BR", ["en", "pt-PT", "pt"]), ["pt", "pt-PT"]);
    assert.deepEqual(
      ["cn", "ua", "ja"].map((code) => /mean "(\w+)"/.exec(languageMistake(code))?.[1]),
      ["zh", "uk", undefined],
    );
  });

  it("keep each plugin's terms apart, let a translation lack one, and let the owner replace one", async () => {
    const game = (name) =>
      plugin(name, {
        messages: `-game = ${name}\n${name}-play = Play { -game }`,
        menus: `extend: { main_menu: [{ id: ${name}, text: ${name}-play }] }`,
        files: { "locales/es.ftl": `${name}-play = Jugar a { -game }` },
      });
    const server = await bootWith({
      ...game("uno"),
      ...game("pig"),
      "locales/fr.ftl": "-game = cela\nuno-play = Jouer à { -game }",
    });
    const texts = [];
    for (const locale of ["en", "es", "fr"]) {
      const player = await server.join(`Player ${locale}`, { locale });
      texts.push(textOf(player, "uno"), ...(locale === "fr" ? [] : [textOf(player, "pig")]));
    }
    assert.deepEqual(texts, ["Play uno", "Play pig", "Jugar a uno", "Jugar a pig", "Jouer à cela"]);
  });
});

describe("a plugin's migrations", () => {
  const journal = (whens) => JSON.stringify({ entries: whens.map((when) => ({ when, tag: `m${when}` })) });
  const withMigrations = (texts) =>
    plugin("mail", {
      files: {
        "migrations/meta/_journal.json": `\ufeff${journal(Object.keys(texts).map(Number))}`,
        ...Object.fromEntries(Object.entries(texts).map(([when, sql]) => [`migrations/m${when}.sql`, sql])),
      },
    });
  const tablesOf = (server) =>
    server.host.storage.sqlite
      .prepare("SELECT name FROM sqlite_master WHERE name LIKE 'mail%' ORDER BY 1")
      .pluck()
      .all();
  const change = (server, texts) =>
    server.restart(() =>
      Object.entries(withMigrations(texts)).forEach(([file, text]) => server.write(file, text)),
    );
  const table = (name) => `CREATE TABLE mail_${name} (id INTEGER PRIMARY KEY);`;

  it("run however they were saved", async () => {
    const server = await bootWith(
      withMigrations({
        1: Buffer.from(`\ufeff${table("a")}`, "utf16le"),
        2: `${table("b")}${table("c")}\n--> statement-breakpoint\n`,
      }),
    );
    assert.deepEqual(tablesOf(server), ["mail_a", "mail_b", "mail_c"]);
  });

  it("include one that is merged in among those that have run, or name it if it fails", async () => {
    const ran = { 100: table("a"), 300: table("c") };
    const server = await bootWith(withMigrations(ran));
    await change(server, { ...ran, 200: table("b"), 250: "DROP TABLE mail_none;" });
    assert.deepEqual(tablesOf(server), ["mail_a", "mail_b", "mail_c"]);
    assert.match(server.takeErrors().join(), /m250\.sql: .*no such table/);
  });

  it("are named when they leave rows without their parent", async () => {
    const first = `${table("a")} CREATE TABLE mail_b (a REFERENCES mail_a); INSERT INTO mail_a VALUES (1); INSERT INTO mail_b VALUES (1);`;
    const server = await bootWith(withMigrations({ 1: first }));
    await change(server, { 1: first, 2: "DELETE FROM mail_a;" });
    assert.match(server.takeErrors().join(), /Rows of mail_b that have no row in mail_a: 1/);
  });
});
