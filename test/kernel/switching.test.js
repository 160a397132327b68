import assert from "node:assert/strict";
import { withPluginSwitched } from "../../core/folder/edit-settings.ts";
import { read } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

describe("switching a plugin in menuhall.yaml", () => {
  const cases = [
    ["", "plugins:\n  chess: false\n"],
    ["# Only a comment", "# Only a comment\nplugins:\n  chess: false\n"],
    ["port: 007 # odd\n\n# End\n", "port: 007 # odd\nplugins:\n  chess: false\n\n# End\n"],
    ["plugins: {} # none\nport: 1\n", "plugins: # none\n  chess: false\nport: 1\n"],
    ["plugins:\nport: 1\n", "plugins:\n  chess: false\nport: 1\n"],
    ["plugins:\n    web: true # ours\nport: 1", "plugins:\n    web: true # ours\n    chess: false\nport: 1"],
    ["plugins:\n  chess: true   # why\n", "plugins:\n  chess: false   # why\n"],
    ["plugins:\n  chess:\n  web: true\n", "plugins:\n  chess: false\n  web: true\n"],
    [
      "plugins:\n  chess:\n    depth: 2 # slow\n",
      "plugins:\n  chess:\n    depth: 2 # slow\n    enabled: false\n",
    ],
    ["plugins:\n  chess: { depth: 2 }\n", "plugins:\n  chess: { enabled: false, depth: 2 }\n"],
    ["plugins:\n  chess: { enabled: true }\n", "plugins:\n  chess: { enabled: false }\n"],
    ["plugins: { web: true }\n", "plugins: { chess: false, web: true }\n"],
    ['{ "port": 1 }', '{ plugins: { chess: false }, "port": 1 }'],
  ];
  for (const [before, after] of cases) {
    it(`changes nothing else in ${JSON.stringify(before)}`, () => {
      assert.equal(withPluginSwitched(before, "chess", false, "menuhall.yaml"), after);
    });
  }

  it("quotes a package's name", () => {
    assert.equal(withPluginSwitched("", "@acme/dice", true, ""), 'plugins:\n  "@acme/dice": true\n');
  });

  it("refuses where an alias would carry the change to another plugin, or lose settings", () => {
    for (const name of ["web", "chess"])
      assert.throws(
        () => withPluginSwitched("plugins:\n  web: &a { x: 1 }\n  chess: *a\n", name, false, ""),
        /by hand/,
      );
  });
});

describe("switching a plugin on a running server", () => {
  const mail = plugin("mail", {
    menus: `
menus: { mail_menu: { label: Mail, items: [{ id: count, label: Count, value: mail.count, run: mail.add }] } }
extend: { main_menu: [{ id: mail, label: Mail, open: mail_menu }] }`,
    setup: `const count = ctx.preference("count", 0);
      ctx.value("count", ({ user }) => count.get(user));
      ctx.action("add", ({ user }) => count.set(user, count.get(user) + 1));`,
  });
  const stamps = plugin("stamps", { manifest: "requires: { mail: ^1 }" });
  const states = ({ host }) =>
    ["mail", "stamps"].map((name) => host.plugins.statuses().find((each) => each.name === name).state);

  it("moves players out of its menus, stops its dependants, and keeps its data", async () => {
    const server = await boot({ plugins: [], files: { ...mail, ...stamps } });
    const ana = await server.join("Ana");
    await ana.choose("Mail", "count");
    ana.heard();
    await server.switchPlugin("mail", false);
    assert.deepEqual(
      [ana.ids, ana.heard()],
      [
        ["options", "logout"],
        ["The menu that you were in is no longer available.", "Main menu"],
      ],
    );
    assert.deepEqual(states(server), ["off", "waiting"]);

    await server.restart();
    assert.deepEqual(states(server), ["off", "waiting"]);
    await ana.connect();
    await server.switchPlugin("stamps", true);
    assert.deepEqual(states(server), ["on", "on"]);
    await ana.choose("Mail");
    assert.equal(ana.texts[0], "Count: 1");
  });

  it("changes nothing if the plugin will not start, and tries its mended code the next time", async () => {
    const files = { ...plugin("mail", { setup: 'throw new Error("no luck");' }), ...stamps };
    const server = await boot({ plugins: [], files, settings: { plugins: { mail: false } } });
    const settings = read(server.dir, "menuhall.yaml");
    await assert.rejects(server.switchPlugin("mail", true), /mail did not start. It threw: no luck/);
    assert.deepEqual([states(server), read(server.dir, "menuhall.yaml")], [["off", "waiting"], settings]);
    server.write("plugins/mail/index.ts", mail["plugins/mail/index.ts"]);
    await server.switchPlugin("mail", true);
    assert.deepEqual(states(server), ["on", "on"]);
  });

  it("takes changes that come at once one after another", async () => {
    const server = await boot({ plugins: [], files: { ...mail, ...stamps } });
    await Promise.all(
      [
        ["mail", false],
        ["stamps", false],
        ["mail", true],
      ].map((change) => server.switchPlugin(...change)),
    );
    assert.deepEqual(states(server), ["on", "off"]);
    assert.match(read(server.dir, "menuhall.yaml"), /mail: true\n {2}stamps: false/);
  });
});
