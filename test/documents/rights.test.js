import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { document, fileOf, fingerprint, go } from "../support/library.js";
import { plugin } from "../support/server.js";
import { appoint, staffed } from "../support/staff.js";

const say = (text) => ({ text });
const inSettings = (slug, ...steps) => ["all", slug, "settings", ...steps];

/** Each change: the rights that each allow it, and the steps from the Documents menu. The last step is the one that writes. */
const CHANGES = {
  "edit Spanish": ["es", ["all", "uno", "edit", "es", say("Nuevo")]],
  "edit English": ["en", ["all", "pig", "edit", "en", say("New")]],
  retitle: ["es", inSettings("uno", "title", "es", say("Otro"))],
  "hide Spanish": ["es admin", inSettings("uno", "visibility", "es")],
  "hide English": ["en admin", inSettings("uno", "visibility", "en")],
  translate: ["es", inSettings("pig", "add_translation", "es", say("Cerdo"), say("Tira"))],
  "mark current": ["es", inSettings("old", "mark_current", "es")],
  restore: ["es", inSettings("uno", "history", "es", "version_1", "restore", "yes")],
  "rename a category": ["es", ["games", "rename", say("Partidas")]],
  "remove a translation": ["admin", inSettings("uno", "remove_translation", "yes")],
  create: ["admin", ["new_document", "shared", "done", say("Nuevo"), say("Texto")]],
  delete: ["admin", inSettings("pig", "delete", "yes")],
  promote: ["admin", inSettings("house", "promote", "yes")],
  copy: ["admin", inSettings("uno", "copy", say("Copia"))],
  reconcile: ["admin", inSettings("copy", "reconcile")],
  categorise: ["admin", inSettings("pig", "categories", "games")],
  "create a category": ["admin", ["new_category", say("news"), say("Avisos")]],
  "fill a category": ["admin", ["games", "add_documents", "pig"]],
  "empty a category": ["admin", ["games", "remove_documents", "uno"]],
  "sort a category": ["admin", ["games", "settings", "sort", "date_created"]],
  "delete a category": ["admin", ["games", "delete", "yes"]],
};

const ROLES = {
  "a player": [],
  "a transcriber of Spanish": ["es"],
  "a transcriber of English": ["en"],
  "an admin": ["admin"],
  "an admin who transcribes Spanish": ["admin", "es"],
};

const FILES = {
  ...document("shared/old", {
    en: ["Old", "New", { modified_contents: "2021-01-01T00:00:00Z" }],
    es: ["Viejo", "."],
  }),
  ...document(
    "independent/copy",
    { en: ["Copy", "."] },
    { based_on: { slug: "pig", locale: "en", content_hash: "0" } },
  ),
  "documents/shared/uno/_history/es_2020-01-01T00-00-00Z.md": "Antes",
};

/** Gives whether every step was there to take. */
async function walk(player, steps) {
  for (const step of steps) {
    if (step.text ? !["input", "editor"].includes(player.screen.kind) : !player.ids.includes(step))
      return false;
    await (step.text ? player.answer(step.text) : player.choose(step));
  }
  return true;
}

describe("who may change what", () => {
  let server, ada, sam, reset;

  async function setUp(files) {
    ({ server, ada } = await staffed({
      files: { ...FILES, ...files },
      settings: { languages: ["en", "es"] },
    }));
    sam = await server.join("Sam", { locale: "es", fluentLanguages: ["en"] });
    const [library, spare] = [fileOf(server, ""), `${server.dir}/spare`];
    cpSync(library, spare, { recursive: true });
    const pristine = JSON.stringify(fingerprint(library));
    reset = async () => {
      const changed = JSON.stringify(fingerprint(library)) !== pristine;
      await go(sam);
      if (!changed) return false;
      rmSync(library, { recursive: true });
      cpSync(spare, library, { recursive: true });
      await server.service("documents").exclusively((locked) => locked.reload());
      return true;
    };
  }

  async function grant(rights) {
    if (rights.includes("admin")) server.accounts.update(server.accounts.find("Sam").id, { role: "admin" });
    await appoint(ada, "Sam", ...rights.filter((right) => right !== "admin"));
  }

  for (const [role, rights] of Object.entries(ROLES)) {
    it(`lets ${role} make exactly the changes of that role`, async () => {
      await setUp();
      await grant(rights);
      for (const [name, [needs, steps]] of Object.entries(CHANGES)) {
        await walk(sam, ["documents", ...steps]);
        assert.equal(
          await reset(),
          needs.split(" ").some((right) => rights.includes(right)),
          name,
        );
      }
    });
  }

  it("refuses every change whose right is taken away before the last step", async () => {
    await setUp();
    await grant(["admin", "en", "es"]);
    for (const [name, [needs, steps]] of Object.entries(CHANGES)) {
      const [right, other] = needs.split(" ");
      if (other) server.accounts.update(server.accounts.find("Sam").id, { role: "player" });
      assert.ok(await walk(sam, ["documents", ...steps.slice(0, -1)]), name);
      if (right === "admin") server.accounts.update(server.accounts.find("Sam").id, { role: "player" });
      else await go(ada, "documents", "transcribers_by_user", /^Sam/, right, "yes");
      await server.settle();
      await walk(sam, steps.slice(-1));
      assert.equal(await reset(), false, `${name} without ${right}`);
      await grant(other ? [right, other] : [right]);
      await sam.choose("documents");
      if (sam.ids.includes("drafts")) await sam.choose("drafts", /,/, "discard", "yes");
      await go(sam);
    }
  });

  it("is decided by the model, even where a careless menu offers the action to all", async () => {
    const careless = {
      delete: ["{ document: pig }", "yes"],
      promote: ["{ document: house }"],
      reconcile: ["{ document: copy }"],
      copy: ["{ document: uno }", say("Copia")],
      changeTitle: ["{ document: uno, locale: en }", say("Mine")],
      edit: ["{ document: uno, locale: en }", say("Mine")],
      toggleVisibility: ["{ document: house, locale: en }"],
      toggleMembership: ["{ document: pig, category: games }"],
      removeTranslation: ["{ document: uno }", "yes"],
      create: ["{}", "shared", "done", say("Nuevo"), say("Texto")],
      createCategory: ["{}", say("news"), say("Avisos")],
      chooseSort: ["{ category: games }", "date_created"],
      deleteCategory: ["{ category: games }"],
    };
    const items = Object.entries(careless).map(
      ([id, [args]]) => `{ id: ${id}, label: x, run: documents.${id}, args: ${args} }`,
    );
    await setUp(plugin("careless", { menus: `extend: { main_menu: [${items}] }` }));
    for (const rights of [[], ["es"]]) {
      await grant(rights);
      for (const [id, [, ...steps]] of Object.entries(careless)) {
        sam.heard();
        await walk(sam, [id, ...steps]);
        assert.match(sam.heard().at(-1), /^Solo un|^No eres transcriptor/, id);
        assert.equal(await reset(), false, id);
      }
    }
  });
});
