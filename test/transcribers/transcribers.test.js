import assert from "node:assert/strict";
import { go, metadataOf } from "../support/library.js";
import { appoint, staffed, toEditor, toSettings, UNO } from "../support/staff.js";

describe("transcribers", () => {
  let server, ada, tom;
  beforeEach(
    async () => ({ server, ada, tom } = await staffed({ settings: { languages: ["en", "es", "fr"] } })),
  );

  const changeSource = async (text, minor = "no") => {
    await toEditor(ada, "uno", "en");
    await ada.answer(text);
    if (ada.ids.includes(minor)) await ada.choose(minor);
  };
  const pending = async () => (await go(tom, "documents", "pending_work"), tom.texts.slice(0, -1));

  it("gives a player, a transcriber and an admin each their own menus", async () => {
    const ana = await server.join("Ana");
    const itemsAt = async (player, ...path) => (
      await go(player, "documents", ...path),
      player.texts.slice(0, -1)
    );
    const places = ["All documents", "Games", "Uncategorized documents"];
    const rosters = ["View transcribers by language", "View transcribers by user"];
    assert.deepEqual(await itemsAt(ana), [...places, ...rosters]);
    assert.deepEqual(await itemsAt(tom), [...places, ...rosters, "Pending translations (2)"]);
    assert.deepEqual(await itemsAt(ada), [
      ...[...places, "New document", "New category", ...rosters],
      ...["Pending translations (2)", "Translation coverage", "Reload documents"],
    ]);

    const category = ["Search documents", "Uno", "Open a document at a heading"];
    assert.deepEqual(await itemsAt(tom, "games"), category);
    assert.deepEqual(await itemsAt(ada, "games"), [
      ...[...category, "Rename category", "Add documents to category"],
      ...["Remove documents from category", "Category settings", "Delete category"],
    ]);

    await go(ana, "documents", "all", "uno");
    assert.equal(ana.screen.text, UNO);
    assert.deepEqual(await itemsAt(tom, "all", "uno"), [
      "View document contents",
      "Edit document contents",
      "Document settings...",
    ]);
    const opening = ["Change title", "Manage visibility (2/2 languages public)"];
    assert.deepEqual(await itemsAt(tom, "all", "uno", "settings"), [
      ...opening,
      "Add translation",
      "View history",
    ]);
    assert.deepEqual(await itemsAt(ada, "all", "uno", "settings"), [
      ...[...opening, "Modify category list", "Add translation", "View history"],
      ...["Make an independent copy", "Remove this translation", "Delete document"],
    ]);
  });

  it("lets a transcriber read a private text in any language, and edit only their own", async () => {
    await go(tom, "documents", "all", "House rules: private", "view");
    assert.equal(tom.screen.text, "Be kind.\n");
    await go(tom, "documents", "all", "uno", "edit");
    assert.deepEqual(tom.ids, ["es", "back"]);
  });

  it("keeps fluent languages below Language, with the active one always on", async () => {
    const ana = await server.join("Ana");
    await ana.choose("options");
    assert.deepEqual(ana.ids.slice(0, 2), ["language", "fluent_languages"]);
    await ana.choose("Fluent languages", "French: off", "English: on");
    assert.deepEqual(ana.heard(), [
      "Fluent languages",
      "French: on",
      "That is the language that you play in, so it stays on.",
    ]);
    await server.restart();
    assert.deepEqual(server.accounts.find("Ana").fluentLanguages.toSorted(), ["en", "fr"]);
  });

  it("assigns only to the fluent, counts both ways, and lets only admins add and remove", async () => {
    const ana = await server.join("Ana");
    await go(ada, "documents", "transcribers_by_language");
    assert.deepEqual(ada.texts, ["English (1 user)", "French (0 users)", "Spanish (2 users)", "Back"]);
    await ada.choose("fr", "Add users");
    assert.deepEqual(ada.texts, ["Tom: off", "Back"]);
    await go(ada, "documents", "transcribers_by_user", "Tom (1 language)", "Add languages");
    assert.deepEqual(ada.texts, ["English: off", "French: off", "Back"]);
    await ada.choose("fr");
    assert.deepEqual(tom.heard(), ["You are now a transcriber for French."]);

    await server.restart();
    for (const player of [ana, ada]) await player.connect();
    await go(ana, "documents", "transcribers_by_user", "Tom (2 languages)", "French");
    assert.deepEqual(
      [ana.texts, ana.heard()],
      [["French", "Spanish", "Back"], ["Tom is a transcriber for French."]],
    );
    await go(ada, "documents", "transcribers_by_language", "fr", "Tom", "yes");
    assert.deepEqual(ana.texts, ["Spanish", "Back"]);
  });

  it("ends an assignment with the fluency, after asking, and not with a change of locale", async () => {
    await appoint(ada, "Tom", "en");
    await go(tom, "options", "language", "fr");
    await go(tom, "options", "fluent_languages", "es", "yes", "es");
    await go(ada, "documents", "transcribers_by_user", /^Tom/);
    assert.deepEqual(ada.ids, ["en", "add_languages", "back"]);
  });

  it("tells of a changed source, reads out only what changed, and clears the mark at a save", async () => {
    await changeSource("# Uno\n\nPlay two cards.\n\nDraw if you cannot.\n\nShout.");
    assert.deepEqual(tom.heard(), ["Uno has new text to translate. You have 3 pending translations."]);
    assert.equal((await pending())[0], "Uno, Spanish: needs update");
    await tom.choose("uno:es", "What changed in the source");
    assert.equal(tom.screen.text, "Changed to: Play two cards.\nIt was: Play a card.\n\nAdded: Shout.");
    await go(tom, "documents", "all", "uno", "edit");
    assert.match(tom.texts[0], /^Spanish \(needs update, created/);
    await tom.choose("es");
    await tom.answer("Juega dos.");
    assert.deepEqual(await pending(), ["House rules, Spanish: missing", "Pig, Spanish: missing"]);

    await changeSource("# Uno\n\nPlay two cards.\n\nShout.");
    await toSettings(tom, "uno", "source_changes", "es");
    assert.equal(tom.screen.text, "Removed: Draw if you cannot.");
    await toSettings(tom, "uno", "mark_current", "es");
    assert.equal((await pending()).length, 2);
  });

  it("offers a task only what its own language needs", async () => {
    await appoint(ada, "Tom", "fr");
    await changeSource("All new");
    await go(tom, "documents", "pending_work", "uno:fr");
    assert.deepEqual(tom.ids, ["add", "back"]);
  });

  it("moves to the task before the last one, once that is done", async () => {
    await go(tom, "documents", "pending_work", "pig:es", "add");
    for (const answer of ["Cerdo", "Tira."]) await tom.answer(answer);
    await tom.choose("visibility", "es", "back", "back");
    assert.equal(tom.screen.focus, "house:es");
  });

  it("names a language in English, in a notice that has no French", async () => {
    const luc = await server.join("Luc", { locale: "fr" });
    await go(luc, "documents", "all", "pig");
    assert.deepEqual(luc.heard(), [
      "This document is not in your language, so you are reading it in English.",
    ]);
  });

  it("leaves translations current after a minor edit, but not after the next real one", async () => {
    await changeSource(`${UNO}Typo`, "yes");
    assert.deepEqual(tom.heard(), []);
    assert.equal((await pending()).length, 2);
    await changeSource("All new");
    assert.equal((await pending()).length, 3);
  });

  it("keeps the mark on a translation whose source changed under the editor", async () => {
    await toEditor(tom, "uno", "es");
    await changeSource(`${UNO}\nOne more.`);
    await tom.answer("Traducido");
    assert.match(tom.heard().at(-1), /still needs an update/);
    await toSettings(tom, "uno", "source_changes", "es");
    assert.equal(tom.screen.text, "Added: One more.");
  });

  it("says so when a source changed elsewhere and there is no snapshot", async () => {
    const { locales, ...rest } = metadataOf(server, "shared/uno");
    locales.en.modified_contents = "2020-01-01T00:00:01.000000+00:00";
    server.write("documents/shared/uno/_metadata.json", JSON.stringify({ ...rest, locales }));
    await go(ada, "documents", "reload");
    assert.deepEqual(tom.heard(), ["You have 3 pending translations."]);
    await toSettings(tom, "uno", "source_changes", "es");
    assert.match(tom.heard().at(-1), /^There is no snapshot/);
  });

  it("counts pending work at login, takes a task to its end, and shows admins the coverage", async () => {
    await tom.choose("logout");
    tom.heard();
    await tom.connect();
    assert.deepEqual(tom.heard(), ["You have 2 pending translations."]);
    await tom.choose("documents", "pending_work", "pig:es", "add");
    for (const answer of ["Cerdo", "Tira."]) await tom.answer(answer);
    assert.deepEqual(tom.ids, ["edit", "visibility", "back"]);
    await go(ada, "documents", "coverage");
    assert.equal(ada.texts[2], "Spanish: 1 of 3 current, 0 outdated, 1 missing, 1 not published");
  });
});
