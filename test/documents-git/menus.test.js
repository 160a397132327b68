import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import {
  documentFiles,
  edit,
  fromDocuments,
  Library,
  newFolder,
  serve,
  STARTING_FILES,
  untilPending,
  unzip,
  Upstream,
} from "../support/git.js";

describe("the sharing menus", () => {
  let upstream, library;
  beforeEach(() => {
    upstream = new Upstream();
    library = upstream.clone();
  });

  it("are for admins only", async () => {
    const { server, admin } = await serve(library);
    const player = await server.join("Pat");
    await player.choose("documents");
    const sharing = ({ ids }) => ids.filter((id) => ["pending", "export", "sync"].includes(id));
    assert.deepEqual([sharing(admin), sharing(player)], [["pending", "export", "sync"], []]);
  });

  it("list what changed and who changed it, even after an export", async () => {
    const { server, admin } = await serve(library);
    await edit(admin, "chess", "es", "Reyes y damas\n");
    const bo = await server.join("Bo", { role: "admin" });
    await edit(bo, "chess", "es", "Reyes, damas y torres\n");
    await fromDocuments(bo, "all", "uno", "settings", "delete", "yes");
    library.write({ "shared/règles/en.md": "By hand\n" });

    await fromDocuments(admin, "export", "pending");
    assert.deepEqual(admin.texts, [
      "chess en (settings): changed by Ana and Bo",
      "chess en (Spanish): changed by Ana and Bo",
      "règles en (English): changed",
      "uno (settings): deleted by Bo",
      "uno (English): deleted by Bo",
      "Back",
    ]);
    await admin.choose("shared/chess/es.md", "compare");
    assert.equal(admin.screen.text, "Removed:\nReyes\n\nAdded:\nReyes, damas y torres");
  });

  it("discard one document's changes, keeping a copy", async () => {
    library.translate("chess", "fr", "Rois\n").write({ "shared/uno/en.md": "Mine\n" });
    const { server, admin } = await serve(library);
    await admin.choose("pending", "shared/chess/fr.md", "discard", "yes");
    assert.deepEqual(admin.ids, ["shared/uno/en.md", "back"]);
    assert.deepEqual(library.snapshot(/chess/), upstream.snapshot(/chess/));
    assert.equal(unzip(library.exports("overwritten")[0])["shared/chess/fr.md"], "Rois\n");
    assert.equal(server.service("documents").get("chess").translations.length, 2);
  });

  it("discard a new category, and list its independent documents as uncategorized", async () => {
    library.write(documentFiles("house", { en: "Ours\n" }, "independent"));
    const { admin } = await serve(library);
    await fromDocuments(admin, "New category");
    for (const answer of ["local", "Local"]) await admin.answer(answer);
    await admin.choose("Local", "Add documents to category", "house", "back");
    await fromDocuments(admin, "uncategorized");
    assert.ok(!admin.ids.includes("house"));

    await fromDocuments(admin, "pending", "_metadata.json", "discard", "yes");
    await fromDocuments(admin, "uncategorized");
    assert.ok(admin.ids.includes("house"));
    // It goes back into the category if a sync brings that.
    assert.deepEqual(library.json("independent/house/_metadata.json").categories, ["local"]);
  });

  it("log every edit of a shared document, and none of an independent one", async () => {
    library.write(documentFiles("house", { en: "Ours\n" }, "independent"));
    const { admin } = await serve(library);
    await edit(admin, "house", "en", "Still ours\n");
    assert.ok(!library.has("_attribution.json"));
    await edit(admin, "uno", "en", "One\n");
    await edit(admin, "uno", "en", "Two\n");
    await fromDocuments(admin, "all", "house", "settings", "promote", "yes");
    const log = library.json("_attribution.json");
    assert.deepEqual(
      log.map((entry) => Object.values(entry).slice(0, 4).join(" ")),
      ["uno en Ana edit", "uno en Ana edit", "house en Ana create"],
    );
    assert.match(log[0].timestamp, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00$/);
  });

  it("keep the credit of an edit that is saved during an export", async () => {
    const { server, admin } = await serve(library);
    await edit(admin, "uno", "en", "First\n");
    await fromDocuments(admin);
    const bo = await server.join("Bo", { role: "admin" });
    await fromDocuments(bo, "all", "chess", "edit", "es");

    let release;
    void server.service("documents").exclusively(() => new Promise((resolve) => (release = resolve)));
    await admin.send({ type: "menu", menu_id: admin.screen.id, selection_id: "export" }, { wait: false });
    await admin.until(() => admin.heard().includes("Exporting."));
    await bo.send(
      { type: "document_editor", dialog_id: bo.screen.id, action: "save", content: "Durante\n" },
      { wait: false },
    );
    release();
    await server.settle();

    const editors = (log) => log.map(({ editor }) => editor);
    assert.deepEqual(editors(JSON.parse(unzip(library.exports()[0])["attribution.json"])), ["Ana"]);
    assert.deepEqual(editors(library.json("_attribution.json")), ["Bo"]);
  });

  it("warn of local changes and open editors, and save what a sync overwrites", async () => {
    const { server, admin } = await serve(library);
    await edit(admin, "uno", "en", "Mine\n");
    const bo = await server.join("Bo", { role: "admin" });
    await fromDocuments(bo, "all", "chess", "edit", "es");
    upstream.publish({ "shared/uno/en.md": "Theirs\n" });
    const before = library.snapshot(/./);

    await fromDocuments(admin, "sync");
    assert.match(
      admin.heard().at(-1),
      /2 pending changes\. Upstream will overwrite local changes to: uno en\..* Editing now: Bo in chess en \(Spanish\)\..* Sync now\?/,
    );
    await admin.choose("no");
    assert.deepEqual(library.snapshot(/./), before);

    await admin.choose("sync", "yes");
    const [saved] = library.exports("overwritten");
    assert.equal(admin.heard().at(-1), `The local changes that were overwritten are in ${saved}`);
    assert.equal(unzip(saved)["shared/uno/en.md"], "Mine\n");
    assert.deepEqual(library.snapshot(), upstream.snapshot());
    assert.equal(library.json("_attribution.json").length, 1);
  });

  it("ask again if a save during the question would be overwritten, and let nobody else start meanwhile", async () => {
    library.write({ "shared/chess/es.md": "Mío\n" });
    upstream.publish({ "shared/uno/en.md": "Theirs\n" });
    const { server, admin } = await serve(library);
    await admin.choose("sync");
    assert.match(admin.heard().at(-1), /Nothing that was changed here will be overwritten/);

    const bo = await server.join("Bo", { role: "admin" });
    await edit(bo, "uno", "en", "Just now\n");
    await fromDocuments(bo, "export");
    assert.match(bo.heard().at(-1), /^Ana is already syncing or exporting/);

    await admin.choose("yes");
    assert.match(admin.heard().at(-1), /will overwrite local changes to: uno en/);
    assert.equal(library.read("shared/uno/en.md"), "Just now\n");
  });

  it("say which copies and translations a sync has made stale", async () => {
    const content_hash = createHash("sha256").update(library.read("shared/chess/en.md")).digest("hex");
    library.write(documentFiles("our_chess", { en: "Ours\n" }, "independent"));
    library.write({
      "independent/our_chess/_metadata.json": (metadata) =>
        (metadata.based_on = { slug: "chess", locale: "en", content_hash }),
    });
    const { admin } = await serve(library);
    upstream.publish({
      "shared/chess/en.md": "Queens\n",
      "shared/chess/_metadata.json": ({ locales }) => (locales.en.modified_contents = "2026-02-01T00:00:00Z"),
    });
    await admin.choose("sync");
    assert.deepEqual(admin.heard().slice(-2), [
      "Copies that are now stale (1): our_chess en.",
      "Translations that need an update (1): chess en (Spanish).",
    ]);
  });

  it("show a deletion and a new category from upstream, and keep a private translation private", async () => {
    library.translate("chess", "fr", "Rois\n");
    const { server, admin } = await serve(library);
    upstream.translate("chess", "de", "Könige\n", { public: true }).publish({
      "shared/uno": null,
      "_metadata.json": ({ categories }) => (categories.news = { name: { en: "News" } }),
    });
    await admin.choose("sync", "yes");
    assert.ok(admin.texts.some((text) => text.startsWith("News")));
    const reader = await server.join("Luc", { locale: "fr" });
    await reader.choose("documents", "all");
    assert.ok(!reader.ids.includes("uno"));
    await reader.choose("chess");
    assert.match(reader.screen.text, /^Kings/);
    assert.equal(library.json("shared/chess/_metadata.json").titles.fr, "chess fr");
  });

  it("name a broken metadata file that arrives, serve the rest, and take the mended one later", async () => {
    const { server, admin } = await serve(library);
    upstream.publish({
      "shared/uno/_metadata.json": '{\n"locales": {},\n}',
      "shared/chess/es.md": "Nuevo\n",
    });
    await admin.choose("sync");
    assert.match(admin.heard().at(-1), /broken metadata \(1\): shared\/uno\/_metadata\.json/);
    assert.match(server.takeErrors().join(), /uno.+_metadata\.json:2/);
    await untilPending(admin, 0);
    const slugs = () =>
      server
        .service("documents")
        .all()
        .map(({ slug }) => slug)
        .sort();
    assert.deepEqual(slugs(), ["chess", "règles"]);

    upstream.publish(documentFiles("uno", { en: "Cards\n" }));
    await admin.choose("sync");
    assert.deepEqual(slugs(), ["chess", "règles", "uno"]);
  });

  describe("when git cannot help", () => {
    it("give the cause and the cure for no repository, no commits, no remote and a missing one", async () => {
      const plain = new Library(newFolder()).write(STARTING_FILES);
      const { admin } = await serve(plain);
      const hear = async (item) => {
        await fromDocuments(admin, item);
        return admin.heard().at(-1);
      };
      await edit(admin, "uno", "en", "Still works\n");
      assert.equal(plain.read("shared/uno/en.md"), "Still works\n");
      await untilPending(admin, 0);
      for (const item of ["pending", "export", "sync"])
        assert.match(await hear(item), /not in a git repository.*--documents-from/);

      plain.git("init");
      assert.match(await hear("sync"), /has no commits\. Commit the library/);
      plain.git("add", "shared", "_metadata.json");
      plain.git("commit", "-m", "Start");
      assert.match(await hear("sync"), /no remote called origin.*git remote add origin/);
      assert.equal(await hear("export"), "There are no pending changes.");
      plain.git("remote", "add", "origin", plain.path("missing"));
      assert.match(await hear("sync"), /could not be reached: .*missing.*Check its address/);
    });

    it("say so when git is not installed", async () => {
      const { PATH } = process.env;
      process.env.PATH = newFolder();
      try {
        const { admin } = await serve(library);
        await untilPending(admin, 0);
        await admin.choose("sync");
        assert.match(admin.heard().at(-1), /^Git is not installed/);
      } finally {
        process.env.PATH = PATH;
      }
    });

    describe("with a remote on loopback", () => {
      let remote;
      async function listen(answer, userinfo = "") {
        remote = createServer(answer).listen(0, "127.0.0.1");
        await once(remote, "listening");
        library.git("config", "http.proxy", "");
        library.git("config", "credential.helper", "");
        library.git(
          "remote",
          "set-url",
          "origin",
          `http://${userinfo}127.0.0.1:${remote.address().port}/library.git`,
        );
      }
      afterEach(() => remote.close().closeAllConnections());

      it("never prompt for credentials", async () => {
        await listen((_, response) =>
          response.writeHead(401, { "WWW-Authenticate": 'Basic realm="git"' }).end(),
        );
        library.git("config", "core.askPass", library.path("no-such-prompt"));
        const { admin } = await serve(library);
        await admin.choose("sync");
        assert.match(admin.heard().at(-1), /^Upstream wants credentials/);
      });

      it("never speak a password that the address holds", async () => {
        await listen((_, response) => response.writeHead(500).end(), "ana:hunter2@");
        const { server, admin } = await serve(library);
        await admin.choose("sync");
        const heard = admin.heard().at(-1);
        assert.match(heard, /could not be reached: .*500/);
        assert.doesNotMatch(heard + JSON.stringify(server.log), /hunter2/);
      });

      it("stop at the time limit, and open the Documents menu meanwhile", async () => {
        let isWaiting = false;
        await listen(() => (isWaiting = true));
        const { server, admin } = await serve(library, { settings: { timeoutSeconds: 4 } });
        const bo = await server.join("Bo", { role: "admin" });
        await admin.send({ type: "menu", menu_id: admin.screen.id, selection_id: "sync" }, { wait: false });
        await admin.until(() => isWaiting);
        await bo.send({ type: "menu", menu_id: bo.screen.id, selection_id: "documents" }, { wait: false });
        await bo.until(() => bo.ids.includes("export"));
        assert.equal(admin.heard().at(-1), "Fetching from upstream.");

        await server.settle();
        assert.match(admin.heard().at(-1), /^Git took longer than 4 seconds/);
        library.git("remote", "set-url", "origin", upstream.url);
        await admin.choose("sync");
        assert.equal(admin.heard().at(-1), "The shared documents are up to date.");
      });
    });
  });
});
