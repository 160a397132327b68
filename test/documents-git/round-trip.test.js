import assert from "node:assert/strict";
import { documentFiles, edit, fromDocuments, serve, untilPending, unzip, Upstream } from "../support/git.js";

async function translate(player, slug, locale, title, text) {
  await fromDocuments(player, "all", slug, "settings", "add_translation", locale);
  await player.answer(title);
  await player.answer(text);
}

async function sync(admin) {
  await fromDocuments(admin, "sync");
  if (admin.ids.includes("yes")) await admin.choose("yes");
}

async function applyAndPublish(upstream, zip) {
  const { code, out, err } = await upstream.apply(zip);
  assert.equal(code, 0, err);
  upstream.publish({}, out);
  return out;
}

describe("sharing between two servers", function () {
  this.timeout(180_000);

  for (const layout of [{}, { prefix: "server/documents", branch: "trunk" }]) {
    it(`makes the round trip with the library at ${layout.prefix ?? "the repository's root"}`, async () => {
      const upstream = new Upstream(layout);
      const [first, second] = [upstream.clone(), upstream.clone()];
      first.write(documentFiles("house", { en: "Secret of the first\n" }, "independent"));
      second.write(documentFiles("house", { en: "Secret of the second\n" }, "independent"));
      const independent = () => [first, second].map((library) => library.snapshot(/^independent/));
      const before = { independent: independent(), head: first.git("rev-parse", "HEAD") };
      const { admin: ana } = await serve(first);
      const { admin: bo } = await serve(second, { name: "Bo" });
      await untilPending(ana, 0);

      await edit(ana, "règles", "en", "Accents, edited\n");
      await translate(ana, "chess", "fr", "Échecs", "Rois\n");
      await fromDocuments(ana, "new_document", "shared", "rules", "done");
      await ana.answer("Go");
      await ana.answer("Stones\n");
      await ana.choose("yes");
      await fromDocuments(ana, "all", "uno", "settings", "delete", "yes");
      await untilPending(ana, 8);

      await ana.choose("export");
      const [zip] = first.exports();
      assert.equal(ana.heard().at(-1), `Exported 8 changes to ${zip}`);
      const packed = unzip(zip);
      assert.deepEqual(Object.keys(packed).sort(), [
        "attribution.json",
        "base.json",
        "deleted.json",
        "shared/chess/_metadata.json",
        "shared/chess/fr.md",
        "shared/go/_metadata.json",
        "shared/go/en.md",
        "shared/règles/_metadata.json",
        "shared/règles/en.md",
      ]);
      assert.deepEqual(JSON.parse(packed["base.json"]), { commit: before.head });
      assert.deepEqual(JSON.parse(packed["deleted.json"]), ["shared/uno/_metadata.json", "shared/uno/en.md"]);
      assert.deepEqual(first.json("_attribution.json"), []);

      const message = await applyAndPublish(upstream, zip);
      assert.match(message, /^Update chess, go, règles, and uno\n\n/);
      assert.match(message, /^- Ana: edited règles \(en\), translated chess \(fr\), created go \(en\)$/m);
      assert.deepEqual(upstream.snapshot(), first.snapshot());

      await sync(ana);
      assert.equal(ana.heard().at(-1), "The shared documents are up to date.");
      bo.heard();
      await sync(bo);
      assert.deepEqual(bo.heard(), [
        "Fetching from upstream.",
        "Comparing with upstream.",
        "The sync is complete.",
        "Added (1): Go.",
        "Changed (2): chess en and règles en.",
        "Removed (1): uno en.",
      ]);

      for (const [library, admin] of [
        [first, ana],
        [second, bo],
      ]) {
        assert.deepEqual(library.snapshot(), upstream.snapshot());
        assert.ok(admin.texts.includes("Export pending changes (0)"));
        assert.equal(library.git("rev-parse", "HEAD"), before.head);
        assert.equal(library.git("diff", "--cached", "--name-only"), "");
      }
      assert.deepEqual(independent(), before.independent);
      await bo.choose("all");
      assert.deepEqual(
        bo.ids.filter((id) => ["go", "uno"].includes(id)),
        ["go"],
      );
    });
  }

  it("lets each add a different language to one document", async () => {
    const upstream = new Upstream();
    const [first, second] = [upstream.clone(), upstream.clone()];
    const { admin: ana } = await serve(first);
    const { admin: bo } = await serve(second, { name: "Bo" });
    await translate(ana, "uno", "fr", "Le Uno", "Cartes\n");
    await translate(bo, "uno", "de", "Das Uno", "Karten\n");
    for (const [library, admin] of [
      [first, ana],
      [second, bo],
    ]) {
      await fromDocuments(admin, "export");
      await applyAndPublish(upstream, library.exports()[0]);
    }
    assert.deepEqual(upstream.json("shared/uno/_metadata.json").titles, {
      en: "uno en",
      fr: "Le Uno",
      de: "Das Uno",
    });

    for (const [library, admin] of [
      [first, ana],
      [second, bo],
    ]) {
      await sync(admin);
      assert.deepEqual(library.snapshot(), upstream.snapshot());
      assert.ok(admin.texts.includes("Export pending changes (0)"));
      assert.deepEqual(library.exports("overwritten"), []);
    }
  });
});
