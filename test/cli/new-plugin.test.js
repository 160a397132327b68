import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { cleanUp, folder, menuhall, passesIn, read, write } from "../support/cli.js";
import { tutorialCommands, tutorialFiles } from "../support/manual.js";

describe("menuhall new plugin", () => {
  afterEach(cleanUp);

  it("writes a plugin that has no faults, names its schemas and passes its test", async () => {
    const dir = folder();
    await menuhall(dir, "init");
    assert.equal((await menuhall(dir, "new plugin my-mail")).code, 0);
    for (const command of ["check", "locales check"])
      assert.equal((await menuhall(dir, command)).out, "No faults found.\n");
    for (const file of [
      "menuhall.yaml",
      "plugins/my-mail/plugin.yaml",
      "plugins/my-mail/menus/my-mail.yaml",
    ]) {
      const [, schema] = /^# yaml-language-server: \$schema=(.+)/.exec(read(dir, file));
      assert.ok(existsSync(path.join(dir, path.dirname(file), schema)), file);
    }
    assert.equal(await passesIn(dir, "my-mail"), 1);
  });

  it("refuses a name that is malformed or taken, and writes nothing", async () => {
    const dir = folder({ "menuhall.yaml": "" });
    for (const name of ["../up", "Mail", "shell", "chess", "options", "main", "logout"])
      assert.match((await menuhall(dir, ["new", "plugin", name])).err, /\[plugin-(name|clash)\]/, name);
    assert.equal(existsSync(path.join(dir, "plugins")), false);
  });

  it("can be followed through docs/first-plugin.md, block by block", async () => {
    const dir = folder();
    await menuhall(dir, "init");
    const [scaffold, ...checks] = tutorialCommands.filter((command) => !command.startsWith("start"));
    assert.equal((await menuhall(dir, scaffold)).code, 0);
    write(dir, tutorialFiles);
    for (const command of checks) assert.equal((await menuhall(dir, command)).err, "", command);
    assert.equal(await passesIn(dir, "guestbook"), 2);
  });
});
