import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chownSync, mkdirSync, statSync } from "node:fs";
import { cleanUp, folder, FROM_SOURCE, launch, menuhall, repository } from "../support/cli.js";

const NOBODY = { uid: 65534, gid: 65534 };

describe("a command that root runs on another user's server", () => {
  let umask;
  beforeEach(function () {
    umask = process.umask(0o077);
    const reading = ["-e", "fs.accessSync('node_modules/tsx/package.json')"];
    const canSwitch =
      process.getuid?.() === 0 &&
      spawnSync(process.execPath, reading, { ...NOBODY, cwd: repository }).status === 0;
    if (canSwitch) return;
    this.currentTest.title += " (skipped: it needs root, and a clone that others can read)";
    this.skip();
  });
  afterEach(() => void process.umask(umask));
  afterEach(cleanUp);

  async function serve() {
    const dir = folder({ "menuhall.yaml": "port: 0\n" });
    for (const file of [dir, `${dir}/menuhall.yaml`]) chownSync(file, NOBODY.uid, NOBODY.gid);
    const args = [...FROM_SOURCE, "core/cli/main.ts", "start", "--dir", dir];
    const server = launch(process.execPath, args, NOBODY);
    await server.until(/^Listening on/m);
    return { dir, server };
  }

  it("is answered, and leaves the settings and the folder of backups to the server", async () => {
    const { dir, server } = await serve();
    assert.deepEqual(await menuhall(dir, "reload"), { out: "Reloaded.\n", err: "", code: 0 });
    assert.equal((await menuhall(dir, "backup")).code, 0);
    await server.stop();
    assert.equal((await menuhall(dir, "plugins disable chess")).code, 0);
    for (const name of ["menuhall.yaml", "backups"]) assert.equal(statSync(`${dir}/${name}`).uid, NOBODY.uid);
  }).timeout(120_000);

  it("mends an inbox that the server has said that it cannot read", async () => {
    const { dir, server } = await serve();
    mkdirSync(`${dir}/data/inbox`, { recursive: true });
    await server.until(/permission denied.*Cannot read what commands ask/);
    assert.equal((await menuhall(dir, "reload")).out, "Reloaded.\n");
  }).timeout(120_000);
});
