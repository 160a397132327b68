// An owner in the wrong folder, or with a database that has come to harm.
import assert from "node:assert/strict";
import { rmSync, truncateSync } from "node:fs";
import path from "node:path";
import { lockFolder } from "../../core/storage/lock.ts";
import { cleanUp, folder, launchMenuhall, menuhall, snapshot, write } from "../support/cli.js";
import { runCli } from "../../core/cli/program.ts";
import { boot } from "../support/server.js";

async function serverWithBackup() {
  const [dir, zip] = [folder(), path.join(folder(), "saved.zip")];
  await menuhall(dir, "init");
  await menuhall(dir, ["backup", zip]);
  return { dir, zip, database: path.join(dir, "data/menuhall.db") };
}

/** Runs a command with no `--dir`. */
async function runIn(dir, ...args) {
  let said = "";
  const [before, stream] = [process.cwd(), { write: (text) => (said += text) }];
  process.chdir(dir);
  await runCli(args, { out: stream, err: stream }).finally(() => process.chdir(before));
  return said;
}

describe("a command in the wrong folder", () => {
  afterEach(cleanUp);

  it("restores into an empty folder, but not among somebody's files", async () => {
    const { zip } = await serverWithBackup();
    const home = folder({ "documents/tax.txt": "Mine" });
    const before = snapshot(home);
    assert.match(await runIn(home, "restore", zip), /is not a server folder.*--dir/);
    assert.deepEqual(snapshot(home), before);
    const empty = folder();
    assert.equal(await runIn(empty, "restore", zip), `Restored ${zip} into ${empty}.\n`);
  });

  it("says at every check and start that this is a new server", async () => {
    const dir = folder();
    assert.match((await menuhall(dir, "check")).err, /checked as a new server/);
    for (let starts = 0; starts < 2; starts++) {
      const server = launchMenuhall("start", "--port", "0", "--dir", dir);
      await server.until(/new, empty server/);
      await server.stop();
      assert.doesNotMatch(server.output(), /database-missing/);
    }
  });
});

describe("a database that has come to harm", () => {
  afterEach(cleanUp);

  it("is found by check if it is damaged, and the cure is named", async () => {
    const { dir, zip, database } = await serverWithBackup();
    truncateSync(database, 30_000);
    for (const command of ["check", "users list"]) {
      const { code, err } = await menuhall(dir, command);
      assert.deepEqual([code, /Restore a backup\. \[database-open\]/.test(err)], [1, true], err);
    }
    await menuhall(dir, ["restore", zip]);
    assert.equal((await menuhall(dir, "check")).code, 0);
    truncateSync(zip, 1000);
    assert.match((await menuhall(dir, ["restore", zip])).err, /cut short/);
  });

  it("is missed by check, backup and start if it has gone", async () => {
    const { dir, database } = await serverWithBackup();
    lockFolder(dir)(); // As any start does.
    rmSync(database);
    for (const command of ["check", "backup"])
      assert.match((await menuhall(dir, command)).err, /\[database-missing\]/);
    await launchMenuhall("start", "--port", "0", "--dir", dir).until(/\[database-missing\][^]*Listening/);
  });
});

describe("a plugin's name that is mistyped in the settings", () => {
  it("fails the reload", async () => {
    const server = await boot({ plugins: ["chess"] });
    write(server.dir, { "menuhall.yaml": "plugins: { ches: false }" });
    const { code, err } = await menuhall(server.dir, "reload");
    assert.deepEqual([code, /Did you mean "chess"/.test(err)], [1, true], err);
  });
});
