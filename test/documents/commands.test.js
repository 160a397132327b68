import assert from "node:assert/strict";
import { readdirSync, utimesSync } from "node:fs";
import path from "node:path";
import { cleanUp, folder, menuhall, read, snapshot, write } from "../support/cli.js";
import { categories, document, LONG_AGO } from "../support/library.js";
import { LIBRARY } from "../support/staff.js";

const datesOf = (dir, slug) =>
  Object.entries(JSON.parse(read(dir, `documents/shared/${slug}/_metadata.json`)).locales).flatMap(
    ([code, { modified_contents }]) => (modified_contents === LONG_AGO ? [] : code),
  );

describe("the documents plugin on the command line", () => {
  afterEach(cleanUp);

  it("gives a new server the starter library, and leaves a library that is there alone", async () => {
    const [fresh, used] = [folder(), folder(LIBRARY)];
    for (const dir of [fresh, used]) assert.equal((await menuhall(dir, "init")).code, 0);
    assert.ok(readdirSync(path.join(fresh, "documents/shared")).includes("welcome"));
    assert.deepEqual(readdirSync(path.join(used, "documents/shared")), ["pig", "uno"]);
    assert.equal((await menuhall(fresh, "check")).code, 0);
  });

  it("dates the texts that were edited or added by hand, and no others", async () => {
    const dir = folder(LIBRARY);
    for (const file of Object.keys(LIBRARY)) utimesSync(path.join(dir, file), 1e9, 1e9);
    write(dir, { "documents/shared/uno/en.md": "By hand", "documents/shared/pig/fr.md": "À la main" });
    const before = snapshot(path.join(dir, "documents"));
    assert.match((await menuhall(dir, "documents touch --dry-run")).out, /Would date uno\/en\.md/);
    assert.deepEqual(snapshot(path.join(dir, "documents")), before);

    assert.equal((await menuhall(dir, "documents touch")).code, 0);
    assert.deepEqual([datesOf(dir, "uno"), datesOf(dir, "pig")], [["en"], ["fr"]]);
    assert.match((await menuhall(dir, "documents touch")).out, /^No text is newer/);
  });

  it("dates a text that is named, and names one that is not there", async () => {
    const dir = folder(LIBRARY);
    await menuhall(dir, "documents touch uno/es");
    assert.deepEqual(datesOf(dir, "uno"), ["es"]);
    const { code, err } = await menuhall(dir, "documents touch dos");
    assert.deepEqual([code, /no text called "dos"/.test(err)], [1, true]);
  });

  it("finds broken metadata, legacy encodings and dead links at a check", async () => {
    const dir = folder({
      ...document("shared/a", {
        en: ["A", "One\n\n[two](doc:nowhere)"],
        fr: ["A", Buffer.from("\xe9t\xe9", "latin1")],
      }),
      "documents/shared/b/_metadata.json": "[]",
    });
    const { code, out, err } = await menuhall(dir, "check");
    assert.equal(code, 1);
    for (const finding of [
      /a\/en\.md:3: .*"nowhere"/,
      /a\/fr\.md:1: .*Windows-1252/,
      /b\/_metadata\.json:1: /,
    ])
      assert.match(out + err, finding);
  });

  describe("importing a PlayPalace library", () => {
    const named = (en) => ({ sort: "alphabetical", name: { en } });
    const importInto = (dir, from, ...flags) =>
      menuhall(dir, ["import", "playpalace", "--documents", path.join(from, "documents"), ...flags]);
    let dir, from;
    beforeEach(() => {
      dir = folder({
        "menuhall.yaml": "",
        ...categories({ rules: named("Our rules") }),
        ...document("shared/uno", { en: ["Uno", "Ours"] }),
      });
      from = folder({
        ...categories({ rules: named("Their rules"), news: named("News") }),
        ...document("shared/uno", { en: ["Uno", "Theirs"], fr: ["Uno", "Le leur"] }),
        ...document("shared/règles", { en: ["Rules", "New"] }),
        ...document("independent/house", { en: ["House", "Local"] }),
        "documents/shared/règles/_history/en_20261221T094935Z.md": "Old",
      });
    });

    it("counts in a dry run, and changes nothing", async () => {
      const before = snapshot(dir);
      assert.match((await importInto(dir, from, "--dry-run")).out, /Documents: 2 to copy, 1 already here/);
      assert.deepEqual(snapshot(dir), before);
    });

    it("adds the documents and categories that are missing, and overwrites nothing", async () => {
      const [uno, source] = [snapshot(path.join(dir, "documents/shared/uno")), snapshot(from)];
      assert.match((await importInto(dir, from)).out, /Documents: 2 copied, 1 already here/);
      assert.deepEqual(snapshot(path.join(dir, "documents/shared/uno")), uno);
      for (const place of ["documents/shared/règles", "documents/independent/house"])
        assert.deepEqual(snapshot(path.join(dir, place)), snapshot(path.join(from, place)));
      assert.deepEqual(JSON.parse(read(dir, "documents/_metadata.json")).categories, {
        rules: named("Our rules"),
        news: named("News"),
      });
      assert.deepEqual(snapshot(from), source);
    });

    it("changes nothing the second time", async () => {
      await importInto(dir, from);
      const before = snapshot(path.join(dir, "documents"));
      assert.match((await importInto(dir, from)).out, /Documents: 0 copied, 3 already here/);
      assert.deepEqual(snapshot(path.join(dir, "documents")), before);
    });

    it("names broken categories and a missing folder, and still copies the documents", async () => {
      write(from, { "documents/_metadata.json": "{,}" });
      const { code, out, err } = await importInto(dir, from);
      assert.equal(code, 1);
      assert.match(err, /_metadata\.json:1:2: /);
      assert.match(out, /2 copied/);
      assert.match((await importInto(dir, folder())).err, /no such folder/);
    });
  });
});
