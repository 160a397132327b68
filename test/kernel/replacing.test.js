import assert from "node:assert/strict";
import { cleanUp, folder, menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const NAME = "playpalace-import";
const command = (usage, words) =>
  `ctx.command({ usage: "${usage}", description: "", run: ({ print }) => print("${words}") });`;
const table = {
  "migrations/0000_notes.sql": "CREATE TABLE notes (text TEXT);",
  "migrations/meta/_journal.json": JSON.stringify({ entries: [{ tag: "0000_notes", when: 1 }] }),
};
const menu = (label) => `menus: { notes: { label: ${label} } }`;

describe("a replaceable plugin", () => {
  afterEach(cleanUp);

  async function assertNoted(dir, note) {
    const { code, out, err } = await menuhall(dir, "check");
    assert.deepEqual([code, err], [0, ""]);
    assert.match(out, note);
  }

  it("gives way to the owner's plugin of the same name", async () => {
    const dir = folder({ "menuhall.yaml": "", ...plugin(NAME, { setup: command("greet", "Mine") }) });
    await assertNoted(dir, /takes the place of the bundled plugin playpalace-import/);
    assert.equal((await menuhall(dir, "greet")).out, "Mine\n");
    assert.equal((await menuhall(dir, "import playpalace --db x")).code, 2);
  });

  it("gives way to an installed package of the same name", async () => {
    const manifest = { [`node_modules/${NAME}/plugin.yaml`]: `name: ${NAME}\nversion: 7.0.0` };
    const dir = folder({ "menuhall.yaml": `plugins: { ${NAME}: true }`, ...manifest });
    assert.match((await menuhall(dir, "plugins list")).out, /^playpalace-import 7.0.0: on/m);
  });

  it("gives way to a command of the same name, which runs as any other does", async () => {
    const dir = folder({
      "menuhall.yaml": "",
      ...plugin("mine", { setup: command("import playpalace", "Mine") }),
    });
    await assertNoted(dir, /gives way.*"import playpalace", which mine already has/);
    assert.equal((await menuhall(dir, "import playpalace")).out, "Mine\n");
  });

  it("gives way to a table of the same name", async () => {
    const files = {
      ...plugin("early", { manifest: "replaceable: true", files: table }),
      ...plugin("mine", { files: table }),
    };
    const dir = folder({ "menuhall.yaml": "", ...files });
    await assertNoted(dir, /gives way. The plugin early did not start.*already exists/);
    assert.match((await menuhall(dir, "plugins list")).out, /^mine 1.0.0: on/m);
  });

  it("gives way to a menu and a message of the same name", async () => {
    const server = await boot({
      plugins: [],
      files: {
        ...plugin("early", {
          manifest: "replaceable: true",
          menus: menu("Theirs"),
          messages: "open = Theirs",
        }),
        ...plugin("mine", { messages: "open = Open mine" }),
        "menus/own.yaml": `${menu("Mine")}\nextend: { main_menu: [{ id: notes, text: open, open: notes }] }`,
      },
    });
    const ana = await server.join("Ana", { client: "menuhall" });
    await ana.choose("Open mine");
    assert.equal(ana.screen.title, "Mine");
  });

  it("is the only kind that does", async () => {
    const { code, err } = await menuhall(folder(plugin("chess")), "check");
    assert.deepEqual([code, /\[plugin-clash\]/.test(err)], [1, true]);
  });
});
