import assert from "node:assert/strict";
import { watchFolder } from "../../core/cli/watch.ts";
import { cleanUp, folder, launchMenuhall, read, write } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const menus = (more = "") => `
menus:
  mail_menu:
    title: mail-title
    items: [${more} { id: write, text: mail-write, run: mail.write }]
extend: { main_menu: [{ id: mail, text: mail-title, open: mail_menu }] }`;
const code = (setup) => plugin("mail", { setup })["plugins/mail/index.ts"];
const says = (word) =>
  `let count = 0; ctx.action("write", ({ user }) => user.speak(literal("${word} " + ++count)));`;

describe("menuhall start --watch", () => {
  afterEach(cleanUp);
  let watcher;
  afterEach(() => watcher?.close());

  /** A player who is inside the plugin's menu, and `save`, which gives what the watcher then printed. */
  async function start(files = {}) {
    const mail = plugin("mail", {
      menus: menus(),
      messages: "mail-title = Mail\nmail-write = Write",
      setup: says("old"),
    });
    const server = await boot({ plugins: [], files: { ...mail, ...files } });
    const lines = [];
    const print = (line) => lines.push(line.replaceAll(`${server.dir}/`, ""));
    watcher = await watchFolder(server.host, { print, warn: print });
    const ana = await server.join("Ana");
    await ana.choose("mail", "write");
    ana.heard();
    const save = async (file, text) => {
      server.write(file, text);
      await ana.until(() => /^(Reloaded|Kept)/m.test(lines.join("\n")));
      await server.settle();
      return lines.splice(0).join("\n");
    };
    const answer = async () => (await ana.choose("write"), ana.heard());
    return { server, ana, save, answer };
  }

  it("reloads menus and messages, keeping the player's place and the plugin's memory", async () => {
    const { ana, save, answer } = await start();
    assert.equal(
      await save("plugins/mail/menus/menus.yaml", menus("{ id: new, label: New },")),
      "Reloaded mail.",
    );
    await save("plugins/mail/locales/en.ftl", "mail-title = Mail\nmail-write = Compose");
    assert.deepEqual([ana.texts, ana.screen.focus], [["New", "Compose", "Back"], "write"]);
    assert.deepEqual(await answer(), ["old 2"]);
  });

  for (const helper of ["word.js", "word.mjs"]) {
    it(`reloads a helper that is plain JavaScript: ${helper}`, async () => {
      const index = `import { word } from "./${helper}";\n${code('ctx.action("write", ({ user }) => user.speak(literal(word)));')}`;
      const file = `plugins/mail/${helper}`;
      const { save, answer } = await start({
        "plugins/mail/index.ts": index,
        [file]: 'export const word = "old";',
      });
      await save(file, 'export const word = "new";');
      assert.deepEqual(await answer(), ["new"]);
    });
  }

  it("reloads code with the files that it imports, and restarts dependants", async () => {
    const stamps = plugin("stamps", {
      manifest: "requires: { mail: ^1 }",
      setup: 'ctx.log.info("Stamps started");',
    });
    const { server, save, answer } = await start({
      ...stamps,
      "plugins/mail/word.json": '{ "word": "one" }',
    });
    const source = `import words from "./word.json";\n${code(says('" + words.word + "'))}`;
    await save("plugins/mail/index.ts", source);
    assert.deepEqual(await answer(), ["one 1"]);
    await save("plugins/mail/word.json", '{ "word": "two" }');
    assert.deepEqual(await answer(), ["two 1"]);
    assert.equal(server.log.filter(({ msg }) => msg === "Stamps started").length, 3);
  });

  it("reloads a plugin that is written in JavaScript", async () => {
    const files = {
      "package.json": '{ "type": "module" }',
      "index.js":
        'import { word } from "./word.js"; export default { setup: (ctx) => ctx.provide("word", word) };',
      "word.js": 'export const word = "one";',
    };
    const { server, save } = await start(plugin("plain", { files }));
    await save("plugins/plain/word.js", 'export const word = "two";');
    assert.equal(server.service("word"), "two");
  });

  const broken = {
    "YAML that does not parse": [
      "plugins/mail/menus/menus.yaml",
      "menus: [",
      /menus.yaml:1:\d+: .*\[yaml-syntax\]/,
    ],
    "an unknown guard": [
      "plugins/mail/menus/menus.yaml",
      menus("{ id: a, label: A, when: admn },"),
      /menus.yaml:5:\d+: Unknown condition/,
    ],
    "a malformed message": [
      "plugins/mail/locales/en.ftl",
      "mail-title = Mail\nmail-write = {",
      /en.ftl:2:\d+: Malformed/,
    ],
    "code that does not parse": ["plugins/mail/index.ts", "export default {{", /index.ts:1:\d+: /],
    "a set-up that throws": [
      "plugins/mail/index.ts",
      code('throw new Error("no luck");'),
      /index.ts:2:\d+: .*no luck/,
    ],
    "a faulty manifest": ["plugins/mail/plugin.yaml", "name: mail", /"version"/],
    "a slip in the owner's menus": [
      "menus/own.yaml",
      "change: { mail_menu: { wrte: { hide: true } } }",
      /own.yaml:1:\d+: Unknown item/,
    ],
    "a slip in the settings": ["menuhall.yaml", "plugins: 3", /menuhall.yaml:1:\d+: /],
  };
  for (const [name, [file, text, fault]] of Object.entries(broken)) {
    it(`reports ${name}, and keeps the old version`, async () => {
      const { ana, save, answer } = await start();
      const printed = await save(file, text);
      assert.match(printed, fault);
      assert.match(printed, /Kept the old version of/);
      assert.deepEqual([ana.texts, ana.heard()], [["Write", "Back"], []]);
      assert.match((await answer()).join(), /^old \d$/);
    });
  }

  it("takes a refused edit up once its other half is saved, and lets it hold up no other", async () => {
    const { ana, save } = await start();
    assert.match(
      await save("menus/own.yaml", "extend: { mail_menu: [{ id: x, label: X, run: mail.extra }] }"),
      /Kept/,
    );
    assert.equal(
      await save("plugins/mail/locales/en.ftl", "mail-title = Mail\nmail-write = Compose"),
      "Reloaded mail.",
    );
    await save("plugins/mail/index.ts", code(`${says("new")} ctx.action("extra", () => {});`));
    assert.deepEqual(ana.texts, ["Compose", "X", "Back"]);
  });

  it("takes up a new plugin and a changed list of plugins, and names what needs a restart", async () => {
    const { server, ana, save } = await start();
    assert.equal(await save("plugins/fresh/plugin.yaml", "name: fresh\nversion: 1.0.0"), "Reloaded fresh.");
    assert.ok(server.host.plugins.get("fresh").scope);
    const printed = await save(
      "menuhall.yaml",
      `${read(server.dir, "menuhall.yaml")}  mail: false\nport: 1\n`,
    );
    assert.match(printed, /Restart the server to change port\./);
    assert.equal(ana.menu, "main_menu");
  });

  it("works from the command line", async () => {
    const dir = folder();
    const server = launchMenuhall("start", "--watch", "--port", "0", "--dir", dir);
    await server.until(/Watching for edits/);
    write(dir, { "locales/en.ftl": "logout = Leave" });
    await server.until(/Reloaded the server's menus and messages/);
    assert.equal(await server.stop(), 0);
  });
});
