import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { documentFiles, edit, fromDocuments, serve, unzip, Upstream } from "../support/git.js";

const alertOn = (document_id, ...dismissed_users) => ({
  alerts: { language_change: [{ document_id, dismiss_behavior: "skippable", dismissed_users }] },
});

describe("an export", () => {
  let upstream, library;
  beforeEach(() => {
    upstream = new Upstream();
    library = upstream.clone();
  });

  it("holds nothing independent, no history, no dismissals and no account ids", async () => {
    library.write({
      ...documentFiles("house", { en: "Ours\n" }, "independent"),
      "independent/_metadata.json": alertOn("house"),
    });
    const { server, admin } = await serve(library);
    const { uuid } = server.accounts.find("Ana");
    await edit(admin, "house", "en", "Still ours\n");
    await edit(admin, "uno", "en", "Superseded\n");
    await edit(admin, "uno", "en", "Final\n");
    assert.ok(Object.values(library.snapshot(/_history/)).includes("Superseded\n"));
    library.write({ "shared/_metadata.json": alertOn("uno", uuid) });
    symlinkSync(library.path("independent/house"), library.path("shared/linked"));

    // The second export also says what the first one held.
    await fromDocuments(admin, "export", "export");
    assert.equal(library.exports().length, 2);
    for (const zip of library.exports()) {
      assert.match(path.basename(zip), /^document_changes_\d{8}T\d{6}Z(_2)?\.zip$/);
      const packed = unzip(zip);
      assert.deepEqual(Object.keys(packed).sort(), [
        "attribution.json",
        "base.json",
        "shared/_metadata.json",
        "shared/uno/_metadata.json",
        "shared/uno/en.md",
      ]);
      assert.doesNotMatch(JSON.stringify(packed), new RegExp(`house|Superseded|${uuid}`));
      assert.deepEqual(JSON.parse(packed["shared/_metadata.json"]), alertOn("uno"));
    }
  });

  it("has nothing to say of dismissals, layout, editors' leftovers or ignored files", async () => {
    upstream.publish({ "shared/_metadata.json": alertOn("uno"), ".gitignore": "*.log\n" });
    library = upstream.clone().write({
      "shared/_metadata.json": alertOn("uno", "some-uuid"),
      "shared/uno/_metadata.json": JSON.stringify(upstream.json("shared/uno/_metadata.json")),
      "shared/uno/en.md.bak": "",
      "shared/uno/.DS_Store": "",
      "shared/uno/notes.log": "",
    });
    assert.deepEqual(await library.pending(), []);
  });

  it("holds the categories when they have changed", async () => {
    library.write({ "_metadata.json": ({ categories }) => (categories.news = {}) });
    assert.equal(unzip(await library.export())["_metadata.json"], library.read("_metadata.json"));
  });

  it("leaves the attribution log as it is if the ZIP cannot be written, or metadata is broken", async () => {
    const log = [{ folder_name: "uno", locale: "en", editor: "Ana", change_type: "edit", timestamp: "" }];
    library.write({ "_attribution.json": log, "shared/uno/en.md": "Mine\n", _exports: "In the way" });
    await assert.rejects(library.export(), /_exports/);
    library.write({ _exports: null, "shared/chess/_metadata.json": "{,}" });
    await assert.rejects(library.export(), { code: "broken-file" });
    assert.deepEqual([library.json("_attribution.json"), library.exports()], [log, []]);
  });
});
