import assert from "node:assert/strict";
import { cleanUp, folder, menuhall, read } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const files = {
  ...plugin("mail", {
    manifest: "description: Letters",
    menus: "extend: { main_menu: [{ id: mail, label: Mail }] }",
  }),
  ...plugin("stamps", { manifest: "requires: { mail: ^1 }" }),
};

describe("menuhall plugins", () => {
  afterEach(cleanUp);

  it("lists, disables and enables, explaining dependencies and keeping comments", async () => {
    const dir = folder({ ...files, "menuhall.yaml": "# Ours\nport: 007 # odd\n" });
    assert.match(
      (await menuhall(dir, "plugins list")).out,
      /^mail 1.0.0: on. Letters. Required by stamps.\nstamps 1.0.0: on. Requires mail.$/m,
    );
    assert.equal(
      (await menuhall(dir, "plugins disable mail")).out,
      "mail is now off. Its data is kept.\nstamps is not running: it requires mail, which is off.\n",
    );
    assert.equal((await menuhall(dir, "plugins disable mail")).out, "mail is already off.\n");
    assert.equal((await menuhall(dir, "plugins enable stamps")).out, "mail is now on.\nstamps is now on.\n");
    assert.equal(read(dir, "menuhall.yaml"), "# Ours\nport: 007 # odd\nplugins:\n  mail: true\n");
  });

  it("turns on an installed package, and turns off a plugin that is broken", async () => {
    const dir = folder({
      "menuhall.yaml": "",
      "node_modules/menuhall-plugin-dice/plugin.yaml": "name: dice\nversion: 1.0.0",
      "plugins/broken/plugin.yaml": "[",
    });
    assert.equal((await menuhall(dir, "plugins enable menuhall-plugin-dice")).out, "dice is now on.\n");
    for (const name of ["dice", "broken"])
      assert.equal((await menuhall(dir, `plugins disable ${name}`)).code, 0);
    assert.equal(read(dir, "menuhall.yaml"), "plugins:\n  menuhall-plugin-dice: false\n  broken: false\n");
  });

  it("offers the nearest name", async () => {
    const { code, err } = await menuhall(folder({ ...files, "menuhall.yaml": "" }), "plugins disable maul");
    assert.equal(code, 1);
    assert.match(err, /There is no plugin "maul". Did you mean "mail"\?/);
  });

  it("reaches a server that is running", async () => {
    const server = await boot({ plugins: [], files });
    const ana = await server.join("Ana");
    assert.match(
      (await menuhall(server.dir, "plugins disable mail")).out,
      /The running server has made the change/,
    );
    await server.settle();
    assert.deepEqual(ana.ids, ["options", "logout"]);
  });
});

describe("menuhall users", () => {
  afterEach(cleanUp);

  it("lists accounts, and refuses what breaks their rules", async () => {
    const dir = folder({ "menuhall.yaml": "" });
    await menuhall(dir, "users add Olga --role owner", "a password");
    const refusals = [
      ["users add olga", "a password", /taken/],
      ["users add Ben", "", /A password has from 8/],
      ["users role Olga player", "", /at least one owner/],
      ["users password Olgo", "a password", /no account "Olgo". Did you mean "Olga"/],
    ];
    for (const [args, input, cause] of refusals) {
      const { code, err } = await menuhall(dir, args, input);
      assert.equal(code, 1);
      assert.match(err, cause);
    }
    assert.equal((await menuhall(dir, "users list")).out, "Olga: owner\n1 account.\n");
  });

  it("reaches a running server with a role, a new account and a password", async () => {
    const server = await boot({ plugins: ["admin"] });
    const ana = await server.join("Ana");
    await menuhall(server.dir, "users role ana admin");
    await ana.until(() => ana.ids.includes("admin"));
    await ana.choose("admin", "accounts");
    await menuhall(server.dir, "users add Ben", "a password");
    await ana.until(() => ana.texts.includes("Ben"));
    await menuhall(server.dir, "users password Ana", "a new password\n");
    await ana.until(() => !ana.connected);
    assert.equal((await server.join("Ana", { password: "a new password" })).menu, "main_menu");
  });
});
