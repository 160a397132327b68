import assert from "node:assert/strict";
import { lstatSync, readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { menuhall, read } from "../support/cli.js";
import { documentFiles, Library, newFolder, Upstream } from "../support/git.js";

const LOCAL_FILES = {
  ...documentFiles("house", { en: "Ours\n" }, "independent"),
  "_attribution.json": [],
  "_exports/one.zip": "",
  "_sync/synced.json": {},
  "shared/uno/_history/en_20261221T094935Z.md": "Old\n",
};

describe("menuhall init", () => {
  let dir;
  beforeEach(() => (dir = newFolder()));
  const initFrom = (url, ...flags) => menuhall(dir, ["init", "--documents-from", url, ...flags]);

  for (const prefix of ["", "server/documents"])
    it(`starts from an upstream library at ${prefix || "the repository's root"}`, async () => {
      const upstream = new Upstream({ prefix, branch: "trunk" });
      const { code, err } = await initFrom(upstream.url);
      assert.equal(code, 0, err);
      const library = new Library(path.join(dir, "documents"), prefix);
      const served = parse(read(dir, "menuhall.yaml")).plugins?.documents?.dir ?? "documents";
      assert.equal(path.join(dir, served), library.dir);
      assert.deepEqual(library.snapshot(), upstream.snapshot());
      assert.equal((await menuhall(dir, "check")).code, 0);

      assert.equal(library.write(LOCAL_FILES).git("status", "--porcelain"), "");
      await menuhall(dir, "init");
      assert.equal(library.git("status", "--porcelain"), "");
      upstream.publish({ "shared/uno/en.md": "Newer\n" });
      assert.deepEqual((await library.sync()).changed, ["shared/uno/"]);
    });

  it("says that --library means nothing alone", async () => {
    const { code, err } = await menuhall(dir, ["init", "--library", "server/documents"]);
    assert.equal(code, 1);
    assert.match(err, /give that too/);
  });

  it("adds the ignore rules to a library's own, once", async () => {
    const library = new Library(path.join(dir, "documents")).write({ ".gitignore": "notes.txt" });
    await menuhall(dir, "init");
    const rules = library.read(".gitignore");
    await menuhall(dir, "init");
    assert.equal(library.read(".gitignore"), rules);

    library.git("init");
    library.git("add", "-A");
    library.git("commit", "-m", "Start");
    assert.equal(library.write({ ...LOCAL_FILES, "notes.txt": "" }).git("status", "--porcelain"), "");
    assert.match(library.git("ls-files"), /^shared\/welcome\/en\.md$/m);
  });

  it("says why a clone failed, and can be run again", async () => {
    const upstream = new Upstream();
    const bare = new Upstream({ files: { "README.md": "No library\n" } });
    for (const [args, cause] of [
      [[path.join(newFolder(), "missing")], /not cloned\. Upstream could not be reached: .*missing/],
      [[bare.url], /no shared\/ folder.*--library/],
      [[upstream.url, "--library", "docs"], /no folder docs\/shared/],
    ]) {
      const { code, out, err } = await initFrom(...args);
      assert.match(err, cause);
      assert.doesNotMatch(out, /is ready/);
      assert.equal(code, 1);
    }
    assert.equal((await initFrom(upstream.url)).code, 0);
    assert.deepEqual(new Library(path.join(dir, "documents")).snapshot(), upstream.snapshot());
    assert.ok(!readdirSync(dir).some((name) => name.startsWith(".clone")));
  });

  it("clones the only branch of an upstream whose HEAD names one that was never pushed", async () => {
    const upstream = new Upstream();
    new Library(upstream.url).git("symbolic-ref", "HEAD", "refs/heads/master");
    const { code, err } = await initFrom(upstream.url);
    assert.equal(code, 0, err);
    assert.deepEqual(new Library(path.join(dir, "documents")).snapshot(), upstream.snapshot());
  });

  it("leaves a library that is there alone", async () => {
    const library = new Library(path.join(dir, "documents")).write(documentFiles("ours", { en: "Ours\n" }));
    const before = library.snapshot(/./);
    const { code, err } = await initFrom(new Upstream().url);
    assert.match(err, /not empty, so nothing was cloned/);
    assert.deepEqual([code, library.snapshot(/./)], [1, before]);
  });

  it("checks out no link from upstream", async () => {
    const upstream = new Upstream();
    symlinkSync(newFolder(), upstream.path("shared/elsewhere"));
    upstream.publish();
    await initFrom(upstream.url);
    const library = new Library(path.join(dir, "documents"));
    assert.ok(lstatSync(library.path("shared/elsewhere")).isFile());
    assert.deepEqual(await library.pending(), []);
  });
});
