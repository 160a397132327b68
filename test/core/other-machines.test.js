// What can be shown on any system. `npm run test:windows` has the rest.
import { diskRefusal, isPortableName, whenFree } from "menuhall";
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { move } from "../../core/files/move.ts";
import { clashAmong } from "../../core/files/names.ts";
import { loadNative } from "../../core/files/native.ts";
import { cleanUp, folder, read } from "../support/cli.js";

const failure = (code) => Object.assign(new Error(code), { code });

describe("the file layer", () => {
  afterEach(cleanUp);

  it("tries again while a file is busy, and at no other error", async () => {
    let tries = 0;
    assert.equal(await whenFree(() => (++tries < 4 ? Promise.reject(failure("EBUSY")) : "done")), "done");
    await assert.rejects(
      whenFree(() => (tries++, Promise.reject(failure("ENOENT")))),
      { code: "ENOENT" },
    );
    assert.equal(tries, 5);
    assert.equal(diskRefusal(failure("EBUSY")).id, "shell-disk-busy");
  });

  it("knows the names that Windows forbids", () => {
    const names = ["what?", "a:b", "CON", "con.md", "nul .txt", "lpt1", "notes.", "notes ", "a\\b", ""];
    assert.deepEqual(names.filter(isPortableName), []);
    assert.ok(["console", "règles", "pt-BR.md", "com10", "a b"].every(isPortableName));
  });

  it("finds the paths that one disk cannot hold together", () => {
    const twins = ["shared/Rules/en.md", "shared/rules/fr.md"];
    assert.match(clashAmong(twins, "darwin"), /shared\/Rules and shared\/rules differ only in case/);
    assert.match(clashAmong(["shared/what?/en.md"], "win32"), /forbids the name shared\/what\?/);
    assert.equal(clashAmong([...twins, "what?"], "linux"), undefined);
    assert.equal(clashAmong(["./a/", "a/b", "a/c"], "win32"), undefined);
  });

  it("moves a folder to another disk, and leaves nothing behind", async function () {
    const dir = folder({ "library/en.md": "Text" });
    if (!existsSync("/dev/shm") || statSync("/dev/shm").dev === statSync(dir).dev) return this.skip();
    const other = mkdtempSync("/dev/shm/menuhall-");
    try {
      await move(path.join(dir, "library"), path.join(other, "moved"), {});
      assert.deepEqual(
        [readdirSync(dir), readdirSync(other), read(other, "moved/en.md")],
        [[], ["moved"], "Text"],
      );
    } finally {
      rmSync(other, { recursive: true });
    }
  });
});

describe("a native module that cannot load", () => {
  it("gives way to the next, or ends in one line with the cure", () => {
    assert.equal(loadNative("a spare", ["no-such-package", "node:path"], "Cure."), path);
    assert.throws(() => loadNative("nothing", ["no-such-package"], "Do this."), {
      code: "native-module",
      message: /^Cannot load nothing on Node [\d.]+ \(Cannot find module 'no-such-package'\)\. Do this\.$/,
    });
  });
});
