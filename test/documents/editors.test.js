import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { mock } from "node:test";
import { fileOf, go, metadataOf, textOf } from "../support/library.js";
import { staffed, toEditor, toSettings } from "../support/staff.js";

const SPANISH = "shared/uno/es.md";
const KEPT = "Your text is kept as a draft, in Documents, under Drafts.";

function passMinutes(minutes) {
  const real = Date.now;
  mock.method(Date, "now", () => real() + minutes * 60_000);
}

const type = (player, content) =>
  player.send({ type: "document_editor", dialog_id: player.screen.id, action: "draft", content });

async function draftOf(player, id = "uno:es") {
  await go(player, "documents", "drafts", id, "edit");
  const { text } = player.screen;
  await player.back();
  return text;
}

describe("two editors, and the drafts that keep their text", () => {
  let server, ada, tom;
  beforeEach(async () => {
    ({ server, ada, tom } = await staffed());
    await toEditor(tom, "uno", "es");
  });
  afterEach(() => mock.restoreAll());

  it("names the holder of a lock, and frees it at Cancel with no draft left", async () => {
    await toEditor(ada, "uno", "es");
    assert.equal(ada.heard().at(-1), "Tom is editing this translation, so you cannot edit it right now.");
    await type(tom, "A false start");
    await tom.back();
    await toEditor(ada, "uno", "es");
    assert.equal(ada.screen.kind, "editor");
    await go(tom, "documents");
    assert.ok(!tom.ids.includes("drafts"));
  });

  it("keeps a lock alive while its holder types", async () => {
    passMinutes(20);
    await type(tom, "Sigo aquí");
    passMinutes(20);
    await toEditor(ada, "uno", "es");
    assert.match(ada.heard().at(-1), /^Tom is editing/);
  });

  it("takes a save after a lapse if nobody else came", async () => {
    passMinutes(31);
    await tom.answer("Tarde");
    assert.equal(textOf(server, SPANISH), "Tarde\n");
  });

  it("loses neither text when a lock lapses, the other saves, and then the first does", async () => {
    passMinutes(31);
    await toEditor(ada, "uno", "es");
    await ada.answer("De Ada");
    tom.heard();
    await tom.answer("De Tom");
    assert.deepEqual(tom.heard(), [
      "Your lock on this translation has gone to Ada, so it was not saved.",
      KEPT,
    ]);
    assert.equal(textOf(server, SPANISH), "De Ada\n");

    await go(tom, "documents", "Drafts (1)", "uno:es");
    assert.deepEqual(tom.texts.slice(0, 3), ["Save as it is", "Edit", "Discard"]);
    await tom.choose("save", "yes");
    assert.deepEqual([textOf(server, SPANISH), tom.menu], ["De Tom\n", "documents_menu"]);
    await toSettings(tom, "uno", "history", "es", "version_1", "read");
    assert.equal(tom.screen.text, "De Ada\n");
  });

  const collisions = {
    "a hand edit": [() => server.write(`documents/${SPANISH}`, "A mano"), /changed since you opened it/],
    "a forced unlock": [() => toSettings(ada, "uno", "unlock", "es", "yes"), /lock .* gone to Ada/],
    "a revoked assignment": [
      () => go(ada, "documents", "transcribers_by_user", /^Tom/, "es", "yes"),
      /no longer allowed/,
    ],
    "a deletion in the app": [() => toSettings(ada, "uno", "delete", "yes"), /no longer exists/],
    "a deletion by hand": [
      () => rmSync(fileOf(server, "shared/uno"), { recursive: true }),
      /no longer exists/,
    ],
    "too long a text": [() => undefined, /the limit is 500,000/, "x".repeat(500_001)],
  };
  for (const [what, [collide, cause, text = "De Tom"]] of Object.entries(collisions)) {
    it(`says why ${what} refuses a save, and keeps the draft across a restart`, async () => {
      await collide();
      const saved = () =>
        server.service("documents").get("uno") && readFileSync(fileOf(server, SPANISH), "utf8");
      const before = what.includes("deletion") ? undefined : saved();
      tom.heard();
      await tom.answer(text);
      const heard = tom.heard();
      assert.match(heard[0], cause);
      assert.equal(heard[1], KEPT);
      assert.equal(saved(), before);
      await server.restart();
      await tom.connect();
      assert.ok(tom.heard().includes("You have 1 draft in Documents."));
      assert.equal(await draftOf(tom), text);
    });
  }

  it("keeps a draft through a Cancel, leads back to it, and lets it go only when discarded", async () => {
    server.write(`documents/${SPANISH}`, "A mano");
    await tom.answer("De Tom");
    await toEditor(tom, "uno", "es");
    assert.equal(tom.menu, "documents_draft");
    await tom.choose("edit");
    await type(tom, "Second thoughts");
    await tom.back();
    assert.equal(await draftOf(tom), "De Tom");
    await tom.choose("discard", "yes");
    assert.deepEqual([tom.menu, tom.ids.includes("drafts")], ["documents_menu", false]);
  });

  it("returns to the editor after a dropped line, and keeps what was typed through a restart", async () => {
    await type(tom, "A medias");
    await tom.drop();
    await tom.connect();
    assert.deepEqual([tom.screen.kind, tom.screen.text], ["editor", "A medias"]);
    await server.restart();
    await tom.connect();
    assert.equal(await draftOf(tom), "A medias");
  });

  it("keeps a save that arrives after a restart, but not one that a reader forges", async () => {
    const save = {
      type: "document_editor",
      dialog_id: tom.screen.id,
      action: "save",
      content: "Tras el reinicio",
    };
    await server.restart();
    const ana = await server.join("Ana");
    await tom.connect();
    for (const player of [tom, ana]) await player.send(save);
    await go(ana, "documents");
    assert.ok(!ana.ids.includes("drafts"));
    await go(tom, "documents", "drafts", "uno:es", "save");
    assert.equal(textOf(server, SPANISH), "Tras el reinicio\n");
  });

  it("does not overwrite a language that was added by hand, before or while it is being written", async () => {
    await toSettings(tom, "pig", "add_translation", "es");
    await tom.answer("Cerdo");
    server.write("documents/shared/pig/es.md", "A mano");
    await tom.answer("De Tom");
    assert.match(tom.heard().at(-2), /already a text in Spanish/);
    assert.equal(metadataOf(server, "shared/pig").locales.es, undefined);
    server.write("documents/independent/house/es.md", "A mano");
    await toSettings(tom, "house", "add_translation");
    assert.match(tom.heard().at(-1), /^No language is available/);
    assert.deepEqual(
      [textOf(server, "shared/pig/es.md"), await draftOf(tom, "pig:es")],
      ["A mano", "De Tom"],
    );
  });

  it("keeps a new document whose slug is taken while it is written", async () => {
    await go(ada, "documents", "new_document", "shared", "done");
    await ada.answer("Dice");
    server.write("documents/shared/dice/en.md", "By hand");
    await ada.answer("Mine");
    await ada.answer("my_dice");
    assert.deepEqual(
      [textOf(server, "shared/dice/en.md"), textOf(server, "shared/my_dice/en.md")],
      ["By hand", "Mine"],
    );
  });
});
