import assert from "node:assert/strict";
import { existsSync, renameSync, rmSync } from "node:fs";
import { cleanUp, folder, FROM_SOURCE, launch, menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

describe("what has been deleted or renamed", () => {
  afterEach(cleanUp);

  it("is named in words when a plugin is refused an account, with no player to hear of it", async () => {
    const dir = folder({
      ...plugin("early", { setup: "ctx.accounts.remove(99);" }),
      ...plugin("late", { setup: 'ctx.on("cli:check", () => ctx.accounts.remove(99));' }),
    });
    const { err } = await menuhall(dir, "check");
    assert.match(err, /early did not start. It threw: That account no longer exists. \[plugin-setup\]$/m);
    assert.match(err, /^late: That account no longer exists. \[command-failed\]$/m);
  });

  it("is named in one line when it is the folder that a command is run from", async () => {
    // The loader of TypeScript needs a working folder, so that goes only once the code has loaded.
    const code = `const main = import.meta.resolve("./core/cli/main.ts");
      await import("./core/cli/program.ts");
      process.chdir(${JSON.stringify(folder())});
      fs.rmdirSync(fs.realpathSync.native("."));
      process.argv.push("menuhall", "check");
      await import(main);`;
    const run = launch(process.execPath, [...FROM_SOURCE, "--input-type=module", "-e", code]);
    assert.equal(await run.closed, 1);
    assert.match(run.output(), /^The folder that you are in has been deleted\..* \[folder-missing\]\n$/);
  });

  it("stops a reload and a switch when it is the server's folder, which is not taken for an empty one", async () => {
    const server = await boot({ plugins: [], settings: { registration: "closed" } });
    const moved = `${folder()}/moved`;
    renameSync(server.dir, moved);
    for (const change of [() => server.host.control.reload(), () => server.switchPlugin("chat", true)])
      await assert.rejects(change, /folder has been moved or deleted/);
    assert.equal(server.host.running.config.registration, "closed");
    assert.equal(existsSync(server.dir), false);
    renameSync(moved, server.dir);
  });

  it("stops a running server's backup when it is the database, since that backup would hold no accounts", async () => {
    const server = await boot({ plugins: [] });
    rmSync(`${server.dir}/data/menuhall.db`);
    const file = `${server.dir}/backups/new.zip`;
    await assert.rejects(server.host.control.backup(file), /database has been moved or deleted/);
    assert.equal(existsSync(file), false);
  });
});
