import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { FROM_SOURCE, repository } from "../support/cli.js";
import { documentFiles, git, Library, newFolder, serve, unzip, Upstream } from "../support/git.js";

const CHANGES = {
  ...documentFiles("go", { en: "Stones\n" }),
  "shared/chess/en.md": "Queens\n",
  "shared/règles": null,
  "shared/uno/en.md": "Theirs\n",
};

/** Syncs the location that it is given, and ends without cleaning up just before the last text is put in place. */
const CRASHING_SYNC = `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const { renameSync } = fs;
  fs.renameSync = (from, to) => (/uno.en\\.md$/.test(to) ? process.exit(9) : renameSync(from, to));
  syncBuiltinESMExports();
  const { fetchUpstream, sync } = await import("./plugins/documents-git/model/worker.ts");
  const location = JSON.parse(process.argv[1]);
  await sync(location, await fetchUpstream(location), { hasEditors: false });`;

describe("a sync", () => {
  let upstream, library;
  beforeEach(() => {
    upstream = new Upstream();
    library = upstream.clone();
  });

  async function assertLevel() {
    assert.deepEqual(library.snapshot(), upstream.snapshot());
    assert.deepEqual(await library.pending(), []);
  }

  it("follows the remote's default branch when that changes, though main is still there", async () => {
    upstream.git("switch", "-c", "trunk");
    upstream.publish(CHANGES);
    assert.deepEqual((await library.sync()).changed, []);
    git(upstream.url, "symbolic-ref", "HEAD", "refs/heads/trunk");
    await library.sync();
    await assertLevel();
  });

  it("uses the settings and the SSH program that the owner's environment names", async () => {
    const tools = new Library(newFolder()).write({ plink: '#!/bin/sh\necho "$@" > "$0.args"\nexit 1\n' });
    chmodSync(tools.path("plink"), 0o755);
    library.git("remote", "set-url", "origin", "ssh://127.0.0.1/library");
    const settings = {
      GIT_CONFIG_COUNT: "2",
      GIT_CONFIG_KEY_0: "credential.helper",
      GIT_CONFIG_VALUE_0: "store",
      GIT_CONFIG_KEY_1: "core.sshCommand",
      GIT_CONFIG_VALUE_1: `"${tools.path("plink")}"`,
    };
    Object.assign(process.env, settings);
    try {
      await assert.rejects(library.sync(), { code: "unreachable" });
    } finally {
      for (const name in settings) delete process.env[name];
    }
    assert.match(tools.read("plink.args"), /^-batch 127\.0\.0\.1 git-upload-pack/);
  });

  it("takes no litter for a change", async () => {
    library.write(
      Object.fromEntries(
        ["Thumbs.db", "~$en.md", "desktop.ini", "#en.md#"].map((name) => [`shared/uno/${name}`, "x"]),
      ),
    );
    assert.deepEqual(await library.pending(), []);
  });

  it("writes no git LFS pointer in the place of a text, and takes the text that one stands for as unchanged", async () => {
    const oid = createHash("sha256").update("Stones\n").digest("hex");
    upstream.publish({
      "shared/uno/en.md": `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize 7\n`,
    });
    const before = library.snapshot();
    await assert.rejects(library.sync(), { code: "lfs" });
    assert.deepEqual(library.snapshot(), before);
    assert.deepEqual(await upstream.clone().write({ "shared/uno/en.md": "Stones\n" }).pending(), []);
  });

  it("leaves HEAD, the index and the rest of the repository alone", async () => {
    upstream = new Upstream({ prefix: "server/documents" });
    upstream.publish({ "../code.py": "old\n" });
    library = upstream.clone().write({ "../staged.py": "mine\n" });
    library.git("add", "-A");
    const state = () => [library.git("rev-parse", "HEAD"), library.git("ls-files", "--stage")];
    const before = state();
    upstream.publish({ ...CHANGES, "../code.py": "new\n", "independent/house/en.md": "Theirs\n" });
    await library.sync();
    await assertLevel();
    assert.deepEqual(
      [state(), library.read("../code.py"), library.has("independent")],
      [before, "old\n", false],
    );
  });

  it("is what later changes are measured from, until HEAD catches up", async () => {
    upstream.publish(CHANGES);
    await library.sync();
    const base = async () => JSON.parse(unzip(await library.export())["base.json"]).commit;
    library.write({ "shared/go/en.md": "Mine\n" });
    assert.deepEqual(await library.pending(), ["shared/go/en.md"]);
    assert.equal(await base(), upstream.git("rev-parse", "HEAD"));

    library.git("reset", "refs/menuhall/synced");
    assert.deepEqual(await library.pending(), ["shared/go/en.md"]);
    upstream.publish({ "shared/uno/en.md": "Later\n" });
    library.git("pull", "--ff-only");
    assert.deepEqual(await library.pending(), ["shared/go/en.md"]);
    assert.equal(await base(), upstream.git("rev-parse", "HEAD"));
  });

  it("keeps what was committed in the server's clone", async () => {
    library.write({ "shared/chess/es.md": "Mío\n" }).git("commit", "-am", "Ours");
    upstream.publish(CHANGES);
    await library.sync();
    assert.equal(library.read("shared/chess/es.md"), "Mío\n");
    assert.deepEqual(await library.pending(), ["shared/chess/es.md"]);
  });

  it("sees no change in the line ends of a clone with core.autocrlf on, and keeps them", async () => {
    library = upstream.clone("--config", "core.autocrlf=true");
    assert.deepEqual(await library.pending(), []);
    library.write({ "shared/chess/es.md": "Uno\r\nDos\r\n" });
    upstream.publish(CHANGES);
    const { saved, pending } = await library.sync();
    assert.deepEqual([saved, pending], [undefined, 1]);
    assert.deepEqual(
      [library.read("shared/uno/en.md"), library.read("shared/go/en.md")],
      ["Theirs\r\n", "Stones\r\n"],
    );

    const zip = await library.export();
    assert.equal(unzip(zip)["shared/chess/es.md"], "Uno\nDos\n");
    upstream.publish({}, (await upstream.apply(zip)).out);
    assert.deepEqual((await library.sync()).changed, []);
    assert.deepEqual(await library.pending(), []);
  });

  it("merges categories and alerts entry by entry", async () => {
    const alerts = (...slugs) => ({
      "shared/_metadata.json": { alerts: { user_login: slugs.map((document_id) => ({ document_id })) } },
    });
    const category = (slug) => ({ "_metadata.json": ({ categories }) => (categories[slug] = {}) });
    library.write({ ...category("ours"), ...alerts("chess") });
    upstream.publish({ ...category("theirs"), ...alerts("uno") });
    assert.equal((await library.sync()).saved, undefined);
    assert.deepEqual(Object.keys(library.json("_metadata.json").categories), ["rules", "theirs", "ours"]);
    assert.deepEqual(library.json("shared/_metadata.json"), alerts("uno", "chess")["shared/_metadata.json"]);
  });

  it("keeps a document made here, and a private translation of one that upstream deleted", async () => {
    library.translate("uno", "fr", "Cartes\n").write(documentFiles("ours", { en: "Ours\n" }));
    upstream.publish({ "shared/uno": null });
    await library.sync();
    assert.deepEqual(readdirSync(library.path("shared/uno")), ["_metadata.json", "fr.md"]);
    const { source_locale, titles, locales } = library.json("shared/uno/_metadata.json");
    assert.deepEqual([source_locale, titles, locales.fr.public], ["fr", { fr: "uno fr" }, false]);
    assert.equal(library.read("shared/ours/en.md"), "Ours\n");
  });

  it("leaves out links from upstream, and names them once", async () => {
    const elsewhere = new Library(newFolder()).write({ "en.md": "Outside\n" });
    upstream.write({ "shared/uno": null });
    symlinkSync(elsewhere.dir, upstream.path("shared/uno"));
    symlinkSync(elsewhere.path("en.md"), upstream.path("shared/chess/fr.md"));
    upstream.publish();
    assert.deepEqual((await library.sync()).skipped, ["shared/chess/fr.md", "shared/uno"]);
    assert.deepEqual([library.has("shared/uno"), library.has("shared/chess/fr.md")], [false, false]);
    assert.deepEqual([(await library.sync()).skipped, await library.pending()], [[], []]);
    assert.deepEqual(elsewhere.snapshot(/./), { "en.md": "Outside\n" });
  });

  for (const symlinks of [true, false])
    it(`replaces or forgets the links that came with the clone, with core.symlinks ${symlinks}`, async () => {
      const elsewhere = newFolder();
      symlinkSync(elsewhere, upstream.path("shared/go"));
      symlinkSync("en.md", upstream.path("shared/uno/de.md"));
      symlinkSync("en.md", upstream.path("shared/uno/fr.md"));
      upstream.publish();
      library = upstream.clone("--config", `core.symlinks=${symlinks}`);
      for (const link of ["go", "uno/de.md", "uno/fr.md"]) rmSync(upstream.path(`shared/${link}`));
      upstream.translate("uno", "fr", "Cartes\n").publish(CHANGES);
      await library.sync();
      await assertLevel();
      assert.deepEqual(readdirSync(elsewhere), []);
    });

  it("changes nothing if it fails half-way, and works once the obstacle has gone", async () => {
    library.write({ "shared/chess/en.md": "Mine\n", "shared/uno/fr.md/.keep": "" });
    upstream.translate("uno", "fr", "Cartes\n").publish(CHANGES);
    const before = [library.snapshot(/./), await library.pending()];
    await assert.rejects(library.sync(), { code: "path-blocked", message: "shared/uno/fr.md" });
    assert.deepEqual([library.snapshot(/./), await library.pending()], before);
    assert.ok(!library.has("shared/go"));

    await library.write({ "shared/uno/fr.md": null }).sync();
    await assertLevel();
  });

  it("is undone at the next start if the process ended half-way", async () => {
    upstream.publish(CHANGES);
    const before = library.snapshot(/./);
    const args = [
      ...FROM_SOURCE,
      "--input-type=module",
      "-e",
      CRASHING_SYNC,
      JSON.stringify(library.location),
    ];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: repository, encoding: "utf8" });
    assert.equal(status, 9, stderr);
    assert.equal(library.read("shared/chess/en.md"), "Queens\n");

    const { server, admin } = await serve(library);
    assert.deepEqual(library.snapshot(/./), before);
    assert.equal(server.service("documents").get("go"), undefined);
    await admin.choose("sync");
    await assertLevel();
  });

  it("never overwrites a broken local metadata file, or empties the library for a remote that has none", async () => {
    library.write({ "shared/uno/_metadata.json": "{,}" });
    const before = library.snapshot(/./);
    upstream.translate("uno", "fr", "Cartes\n").publish();
    await assert.rejects(library.sync(), { code: "broken-file", message: "shared/uno/_metadata.json" });
    upstream.publish({ shared: null, "_metadata.json": null });
    await assert.rejects(library.sync(), { code: "no-library" });
    assert.deepEqual(library.snapshot(/./), before);
  });
});
