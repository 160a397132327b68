import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { document, fileOf, fingerprint, go, metadataOf, textOf } from "../support/library.js";
import { boot, needSamples, samples } from "../support/server.js";
import { LIBRARY, staffed, toEditor, toSettings, UNO } from "../support/staff.js";

async function create(admin, title, { scope = "shared", slug, text = "Words." } = {}) {
  await go(admin, "documents", "new_document", scope, "done");
  await admin.answer(title);
  if (slug) await admin.answer(slug);
  await admin.answer(text);
}

/** Everything here is the same whether an admin has every language, or has been assigned those that they need. */
for (const withTranscribers of [true, false]) {
  describe(`managing documents, with transcribers ${withTranscribers ? "on" : "off"}`, () => {
    let server, ada;
    beforeEach(async () => {
      if (withTranscribers) return void ({ server, ada } = await staffed());
      server = await boot({ plugins: ["documents"], files: LIBRARY });
      ada = await server.join("Ada", { role: "admin" });
    });

    it("creates a document: scope, categories, title, contents, then whether to publish", async () => {
      await go(ada, "documents", "New document", "Independent (this server only)", "Games: off");
      assert.deepEqual(ada.texts, ["Games: on", "Done", "Back"]);
      await ada.choose("Done");
      await ada.answer("Léa's Über-Rules!");
      await ada.answer("First line\nSecond line");
      const folder = "independent/leas_uber-rules";
      assert.equal(metadataOf(server, folder).locales.en.public, false);
      await ada.choose("yes");
      const { categories, source_locale, titles, locales } = metadataOf(server, folder);
      assert.deepEqual([categories, source_locale, titles], [["games"], "en", { en: "Léa's Über-Rules!" }]);
      assert.deepEqual([locales.en.title, locales.en.public], ["Léa's Über-Rules!", true]);
      assert.equal(textOf(server, `${folder}/en.md`), "First line\nSecond line");
      assert.equal(ada.menu, "documents_menu");
    });

    it("makes a safe slug of any title, and asks for one that is empty, reserved or taken", async () => {
      for (const title of ["游戏规则", "قواعد", "../x"]) await create(ada, title);
      for (const [index, title] of ["CON", "???", "UNO"].entries())
        await create(ada, title, { slug: `safe ${index}` });
      const slugs = readdirSync(fileOf(server, "shared")).sort();
      assert.deepEqual(slugs, ["pig", "qwaad", "safe_0", "safe_1", "safe_2", "uno", "x", "you_xi_gui_ze"]);
    });

    it("adds a private translation beside its source, retitles it, publishes it and removes it", async () => {
      await toSettings(ada, "pig", "Add translation", "es");
      await ada.answer("Cerdo");
      assert.equal(ada.screen.packet.source_content, "Roll.\n");
      await ada.answer("Tira.");
      assert.ok(ada.texts.includes("Manage visibility (1/2 languages public)"));
      await ada.choose("Change title");
      assert.equal(ada.screen.focus, "en");
      assert.match(ada.texts[0], /^English \(created January 1, 2020, modified January 1, 2020\)$/);
      await ada.choose("es");
      await ada.answer("El cerdo");
      await ada.choose("visibility", "Spanish: off");
      assert.equal(ada.heard().at(-1), "Spanish: on");
      const eva = await server.join("Eva", { locale: "es" });
      await eva.choose("documents", "all", "El cerdo");
      assert.equal(eva.screen.text, "Tira.");

      await toSettings(ada, "pig", "remove_translation", "es", "yes");
      await toSettings(ada, "pig", "remove_translation");
      assert.deepEqual(ada.heard(), ["The source translation cannot be removed."]);
      assert.deepEqual(Object.keys(metadataOf(server, "shared/pig").locales), ["en"]);
      assert.equal(existsSync(fileOf(server, "shared/pig/es.md")), false);
    });

    it("deletes a document after saying how many translations go with it", async () => {
      const reader = await server.join("Ana");
      await reader.choose("documents", "all");
      await toSettings(ada, "uno", "Delete document");
      assert.deepEqual(ada.heard(), ["Delete Uno and its 2 translations? It cannot be recovered."]);
      await ada.choose("yes");
      assert.deepEqual([ada.menu, ada.heard()], ["documents_category", ["Deleted Uno."]]);
      assert.deepEqual(readdirSync(fileOf(server, "shared")), ["pig"]);
      assert.ok(!reader.ids.includes("uno"));
    });

    it("creates, renames, fills, sorts and deletes a category", async () => {
      await go(ada, "documents", "New category");
      for (const answer of ["games", "news", "News"]) await ada.answer(answer);
      await ada.choose("News", "Rename category");
      await ada.answer("Updates");
      await ada.choose("Add documents to category", "Pig: off", "Uno: off", "back");
      await ada.choose("Remove documents from category", "Pig: on", "back");
      assert.deepEqual(ada.ids.slice(0, 3), ["search", "uno", "at_heading"]);
      await ada.choose("Category settings", "Sort method: Alphabetical", "Date modified");
      assert.deepEqual(metadataOf(server, ".").categories.news, {
        sort: "date_modified",
        name: { en: "Updates" },
      });

      await toSettings(ada, "uno", "Modify category list", "Games: included");
      assert.deepEqual(ada.heard(), ["Games: excluded"]);
      assert.deepEqual(metadataOf(server, "shared/uno").categories, ["news"]);
      await go(ada, "documents", "Updates", "Delete category", "yes");
      assert.deepEqual(metadataOf(server, "shared/uno").categories, []);
      assert.deepEqual(
        [ada.menu, Object.keys(metadataOf(server, ".").categories)],
        ["documents_menu", ["games"]],
      );
    });

    it("promotes a document, unless its slug is taken", async () => {
      server.write("documents/shared/house/notes.txt", "not even a document");
      await toSettings(ada, "house", "promote", "yes");
      assert.equal(ada.heard().at(-1), "A shared document already has the slug house.");
      await create(ada, "Ours", { scope: "independent" });
      await toSettings(ada, "ours", "promote", "yes");
      assert.deepEqual(readdirSync(fileOf(server, "independent")), ["house"]);
      assert.equal(textOf(server, "shared/ours/en.md"), "Words.");
    });

    it("flags an independent copy when its origin changes, until it is reconciled", async () => {
      await toSettings(ada, "uno", "copy");
      await ada.answer("Our Uno");
      await ada.choose("yes");
      const content_hash = createHash("sha256").update(UNO).digest("hex");
      assert.deepEqual(metadataOf(server, "independent/our_uno").based_on, {
        slug: "uno",
        locale: "en",
        content_hash,
      });
      await toEditor(ada, "uno", "en");
      await ada.answer("New rules");
      await go(ada, "documents", "all", "Our Uno: its shared origin has changed", "settings", "reconcile");
      await go(ada, "documents", "all");
      assert.ok(ada.texts.includes("Our Uno"));
    });

    it("keeps five versions, however quick the saves, and reads, compares and restores them", async () => {
      server.write("documents/shared/pig/_history/en_20201221T094935Z.md", "Ancient");
      const save = async (text) => (await toEditor(ada, "pig", "en"), ada.answer(text));
      for (const text of ["One", "Two"]) await save(text);
      await toSettings(ada, "pig", "history", "en", "version_3", "read");
      assert.equal(ada.screen.text, "Ancient");
      for (const text of ["Three", "Four", "Five", "Five\n\nSix"]) await save(text);
      assert.equal(
        readdirSync(fileOf(server, "shared/pig/_history")).filter((name) => name.endsWith(".md")).length,
        5,
      );
      await toSettings(ada, "pig", "history", "en", "version_1", "compare");
      assert.equal(ada.screen.text, "Added: Six");
      await toSettings(ada, "pig", "history", "en", "version_5", "restore", "yes");
      assert.deepEqual([ada.menu, textOf(server, "shared/pig/en.md")], ["documents_settings", "One\n"]);
    });

    it("picks up hand edits at a reload, names what is broken, and never overwrites that", async () => {
      await toSettings(ada, "pig", "title", "en");
      server.write("documents/shared/pig/_metadata.json", '{\n"categories": [],\n}');
      await ada.answer("Hog");
      assert.match(ada.heard().join(), /pig\/_metadata\.json is broken at line 2/);
      assert.equal(textOf(server, "shared/pig/_metadata.json"), '{\n"categories": [],\n}');
      for (const [file, text] of Object.entries(document("shared/new", { en: ["By hand", "."] })))
        server.write(file, text);
      await go(ada, "documents", "Reload documents");
      assert.match(
        ada.heard().join("\n"),
        /Reloaded 3 documents\.\nProblem: shared\/pig\/_metadata\.json:2:/,
      );
      await ada.choose("all", "By hand");
      assert.ok(server.takeErrors().every((error) => error.includes("metadata-invalid")));
    });
  });
}

describe("rewriting a real library", () => {
  it("changes only the lines that an edit and a new title concern", async function () {
    needSamples(this);
    const server = await boot({
      plugins: ["documents"],
      copy: { documents: path.join(samples, "documents") },
    });
    const files = ["shared/chess_rules/_metadata.json", "shared/chess_rules/en.md"];
    const [before, old] = [
      fingerprint(fileOf(server, "")),
      files.map((file) => textOf(server, file).split("\n")),
    ];
    const ada = await server.join("Ada", { role: "admin" });
    await toEditor(ada, "chess_rules", "en");
    const line = ada.screen.text.split("\n").findIndex((text) => /castling/i.test(text));
    await ada.answer(ada.screen.text.replace(/castling/i, "Rochade"));
    await toSettings(ada, "chess_rules", "title", "en");
    await ada.answer("Chess");

    const [metadata, text] = files.map((file, at) => {
      const lines = textOf(server, file).split("\n");
      assert.equal(lines.length, old[at].length);
      return lines.flatMap((now, index) => (now === old[at][index] ? [] : { index, now }));
    });
    assert.deepEqual(
      text.map(({ index }) => index),
      [line],
    );
    assert.match(
      metadata.map(({ now }) => now.trim()).join(),
      /^"en": "Chess",?,"modified_contents": "[\d:T.-]+\+00:00",\r?$/,
    );
    const after = fingerprint(fileOf(server, ""));
    const changed = Object.keys(after).filter(
      (file) => after[file] !== before[file] && !file.includes("_history"),
    );
    assert.deepEqual(changed.sort(), files);
  });
});
