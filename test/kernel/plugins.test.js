import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const start = (files, settings) => boot({ plugins: [], files: Object.assign({}, ...files), settings });
const stateOf = (server, name) =>
  server.host.plugins.statuses().find((status) => status.name === name)?.state;
const logs = (text) => `ctx.log.info("note: " + ${text});`;
const notes = (server) => server.log.flatMap(({ msg }) => /^note: (.*)/.exec(msg)?.[1] ?? []);
const errorsOf = (server) => server.takeErrors().map((error) => error.replaceAll(`${server.dir}/`, ""));

const npmPackage = {
  "node_modules/@acme/dice/package.json": '{ "name": "@acme/dice", "type": "module" }',
  "node_modules/@acme/dice/plugin.yaml": "name: dice\nversion: 1.0.0",
  "node_modules/@acme/dice/index.js": `import { definePlugin, z } from "menuhall";
    export default definePlugin({ settings: z.object({ sides: z.int() }), setup(ctx) { ${logs("ctx.settings.sides")} } });`,
};

describe("finding plugins", () => {
  it("runs a bundled plugin unless the settings turn it off", async () => {
    const server = await boot({ files: { "menuhall.yaml": "plugins:\n  web: false\n" } });
    assert.deepEqual([stateOf(server, "admin"), stateOf(server, "web")], ["on", "off"]);
  });

  it("runs a folder of TypeScript with no build and no node_modules", async () => {
    const files = {
      "index.ts": `import { definePlugin } from "menuhall"; import { word } from "./word.ts";
        export default definePlugin({ setup(ctx) { ${logs("word")} } });`,
      "word.ts": 'export const word: string = "typed";',
    };
    assert.deepEqual(notes(await start([plugin("mail", { files })])), ["typed"]);
  });

  it("runs an npm package only when the settings name it", async () => {
    assert.equal(stateOf(await start([npmPackage]), "dice"), undefined);
    assert.deepEqual(notes(await start([npmPackage], { plugins: { "@acme/dice": { sides: 6 } } })), ["6"]);
  });

  it("names a key of the settings that is no plugin, with the nearest one", async () => {
    const server = await start([plugin("mail")], { plugins: { maill: false } });
    assert.match(
      errorsOf(server).join(),
      /^menuhall.yaml:\d+:3: .*"maill".* Did you mean "mail"\? \[plugin-unknown\]$/,
    );
  });

  it("names both folders that claim one name", async () => {
    const server = await start([
      plugin("mail"),
      { "plugins/post/plugin.yaml": "name: mail\nversion: 1.0.0" },
    ]);
    assert.match(
      errorsOf(server).join(),
      /^plugins\/post\/plugin.yaml: .* taken by the plugin in plugins\/mail/,
    );
  });

  it("starts each after all that it requires, and stops them the other way round", async () => {
    const setup = `${logs('"start " + ctx.name')} ctx.onUnload(() => { ${logs('"stop " + ctx.name')} });`;
    const server = await start([
      plugin("a", { setup, manifest: "requires: { c: ^1 }" }),
      plugin("b", { setup }),
      plugin("c", { setup, manifest: "requires: { b: 1, menuhall: '*' }" }),
    ]);
    await server.stop();
    assert.deepEqual(notes(server), ["start b", "start c", "start a", "stop a", "stop c", "stop b"]);
  });
});

describe("a plugin's settings", () => {
  const mail = plugin("mail", {
    files: {
      "index.ts": `import { definePlugin, z } from "menuhall";
        export default definePlugin({
          settings: z.strictObject({ limit: z.int().default(10) }),
          setup(ctx) { ${logs("ctx.settings.limit")} },
        });`,
    },
  });

  it("get their defaults, or the owner's values", async () => {
    assert.deepEqual(notes(await start([mail])), ["10"]);
    assert.deepEqual(notes(await start([mail], { plugins: { mail: { enabled: true, limit: 3 } } })), ["3"]);
  });

  it("can stay in the file while it is off", async () => {
    assert.equal(
      stateOf(await start([mail], { plugins: { mail: { enabled: false, limit: 3 } } }), "mail"),
      "off",
    );
  });

  it("keep it from starting when they are wrong, and each mistake has its line", async () => {
    const server = await start([mail], { plugins: { mail: { limit: "many", limt: 1 } } });
    const [value, key] = errorsOf(server);
    assert.match(value, /^menuhall.yaml:\d+:12: The plugin mail did not start. "limit": .*number/);
    assert.match(key, /^menuhall.yaml:\d+:5: .* Unknown key "limt". Did you mean "limit"\?/);
    assert.equal(stateOf(server, "mail"), "failed");
  });
});

describe("a plugin that cannot start", () => {
  const cases = {
    "lacks a dependency": [
      { manifest: "requires:\n  fin: ^1" },
      /plugin.yaml:4:3: .*requires fin \^1, which is not installed. Did you mean "fine"/,
    ],
    "wants another version": [
      { manifest: "requires: { fine: ^2 }" },
      /requires fine \^2, but the version here is 1.0.0/,
    ],
    "wants another kernel": [
      { manifest: "requires: { menuhall: ^99 }" },
      /requires menuhall \^99, but the version here/,
    ],
    "requires itself": [{ manifest: "requires: { broken: ^1 }" }, /cycle: broken requires broken/],
    "has a faulty manifest": [{ manifest: "require: {}" }, /plugin.yaml:3:1: .*Did you mean "requires"/],
    throws: [{ setup: '\n\nthrow new Error("no luck");' }, /index.ts:4:\d+: .*It threw: no luck/],
    hangs: [{ setup: "await new Promise(() => {});" }, /did not finish setting up within 3 seconds/],
    "does not parse": [{ setup: "\nconst = 1;" }, /index.ts:3:\d+: .*Unexpected token/],
    "exports no plugin": [
      { files: { "index.ts": "export const x = 1;" } },
      /index.ts: .*export default definePlugin/,
    ],
    "takes a name that is taken": [
      { setup: 'ctx.provide("box", {});\nctx.provide("box", {});' },
      /index.ts:3:\d+: .*\[name-clash\]/,
    ],
  };
  for (const [name, [broken, cause]] of Object.entries(cases)) {
    it(`is named with its dependants when it ${name}`, async () => {
      const files = [
        plugin("broken", broken),
        plugin("child", { manifest: "requires: { broken: ^1 }" }),
        plugin("fine"),
      ];
      const server = await start(files, name === "hangs" ? { limits: { setupSeconds: 3 } } : {});
      const [own, dependant, ...rest] = errorsOf(server);
      assert.match(own, /The plugin broken did not start/);
      assert.match(own, cause);
      assert.match(dependant, /The plugin child did not start. It requires broken \^1, which did not start/);
      assert.deepEqual(rest, []);
      assert.equal(stateOf(server, "fine"), "on");
      assert.equal((await server.join("Ana")).menu, "main_menu");
    });
  }

  it("is named with the whole cycle that it is in", async () => {
    const server = await start([
      plugin("a", { manifest: "requires: { b: ^1 }" }),
      plugin("b", { manifest: "requires: { c: ^1 }" }),
      plugin("c", { manifest: "requires: { a: ^1 }" }),
    ]);
    const errors = errorsOf(server);
    assert.equal(errors.length, 3);
    for (const error of errors) assert.match(error, /cycle: a requires b requires c requires a\./);
  });

  it("leaves nothing of its half-done set-up behind", async () => {
    const setup =
      'ctx.on("user:login", ({ user }) => user.speak(literal("Hi"))); ctx.route("/x", () => {}); throw 1;';
    const menus = "extend: { main_menu: [{ id: half, label: Half }] }";
    const server = await start([plugin("half", { setup, menus })]);
    assert.equal(server.takeErrors().length, 1);
    const ana = await server.join("Ana");
    assert.deepEqual([ana.ids, ana.heard()], [["options", "logout"], []]);
    assert.equal((await fetch(`${server.url}/x`)).status, 404);
  });

  it("only waits, with no fault, when what it requires has been turned off", async () => {
    const server = await start([plugin("base"), plugin("child", { manifest: "requires: { base: ^1 }" })], {
      plugins: { base: false },
    });
    assert.equal(stateOf(server, "child"), "waiting");
  });
});
