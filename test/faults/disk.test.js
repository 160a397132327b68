import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { REPOSITORY } from "./support/server-process.js";
import { needCommand } from "./support/commands.js";

describe("a full disk, a read-only folder, and a document deleted by hand", () => {
  it("are each named to the author, leave the old text standing, and keep the draft", async function () {
    const privateMount = ["unshare", "--mount", "--map-root-user", "mount", "-t", "tmpfs", "tmpfs", "/mnt"];
    needCommand(this, "this system does not allow a private mount", ...privateMount);
    this.timeout(180_000);
    const script = ["--import", "tsx", "test/faults/trials/disk.js"];
    const { stdout } = await promisify(execFile)(process.execPath, script, { cwd: REPOSITORY });
    assert.match(stdout, /^a full disk: The server's disk is full.*the draft is there\n$/s);
  });
});
