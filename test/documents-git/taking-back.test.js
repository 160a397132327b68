import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fetchUpstream, sync } from "../../plugins/documents-git/model/worker.ts";
import { documentFiles, newFolder, STARTING_FILES, Upstream } from "../support/git.js";

describe("what a server exports and then takes back", () => {
  const secret = documentFiles("secret", { en: "As it was\n" });
  const metadata = "shared/secret/_metadata.json";

  /** Makes a change and exports it, undoes it, and has upstream apply the export. */
  async function takenBack(change, undo) {
    const upstream = new Upstream({ files: { ...STARTING_FILES, ...secret } });
    const withPrivacy = (library, isPublic) => {
      const value = library.json(metadata);
      value.locales.en.public = isPublic;
      return { [metadata]: JSON.stringify(value) };
    };
    upstream.publish(withPrivacy(upstream, false));
    const server = upstream.clone();
    const before = server.snapshot();
    server.write(change(withPrivacy(server, true)));
    const zip = await server.export();
    server.git("checkout", ".");
    server.git("clean", "-fd", "shared");
    await undo?.(server);
    assert.equal((await upstream.apply(zip)).code, 0);
    upstream.publish();
    return { upstream, server, before };
  }

  const changes = {
    "a publication and an edit": (published) => ({ ...published, "shared/secret/en.md": "Edited\n" }),
    "a new document": () => documentFiles("fresh", { en: "Fresh\n" }),
    "a deletion": () => ({ [metadata]: null, "shared/secret/en.md": null }),
  };
  for (const [what, change] of Object.entries(changes)) {
    it(`stays taken back through a sync: ${what}`, async () => {
      const { server, before } = await takenBack(change);
      await server.sync();
      assert.deepEqual(server.snapshot(), before);
      assert.notDeepEqual(await server.pending(), []);
    });
  }

  it("stays taken back though another export came between", async () => {
    const { server } = await takenBack(changes["a publication and an edit"], (library) => {
      library.write(documentFiles("other", { en: "Other\n" }));
      return library.export();
    });
    await server.sync();
    assert.deepEqual(
      [server.json(metadata).locales.en.public, server.read("shared/secret/en.md")],
      [false, "As it was\n"],
    );
  });

  it("is named if upstream has gone on from the export", async () => {
    const { upstream, server } = await takenBack(changes["a publication and an edit"]);
    upstream.publish({ "shared/secret/en.md": "Edited again\n" });
    const { warning } = await sync(server.location, await fetchUpstream(server.location), {
      hasEditors: false,
    });
    assert.deepEqual(warning.overwritten, ["shared/secret/"]);
    await server.sync();
    assert.equal(server.json(metadata).locales.en.public, false);
  });
});

describe("listing pending changes", () => {
  it("starts again when a document is deleted half-way", async function () {
    if (process.platform === "win32") this.skip();
    const server = new Upstream().clone();
    server.write({ "shared/uno/_metadata.json": "{}" });
    // A git that deletes the document between the scan of the folder and the reading of its files.
    const [bin, { PATH }] = [newFolder(), process.env];
    const real = execFileSync("which", ["git"]).toString().trim();
    const script = `#!/bin/sh\ncase "$*" in *cat-file*) rm -rf '${server.path("shared/uno")}';; esac\nexec '${real}' "$@"\n`;
    writeFileSync(path.join(bin, "git"), script);
    chmodSync(path.join(bin, "git"), 0o755);
    process.env.PATH = bin + path.delimiter + PATH;
    const pending = await server.pending().finally(() => (process.env.PATH = PATH));
    assert.deepEqual(pending, ["shared/uno/_metadata.json", "shared/uno/en.md"]);
  });
});
