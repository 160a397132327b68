import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { categories, document, fileOf, fingerprint, go, search } from "../support/library.js";
import { boot, needSamples, plugin, samples } from "../support/server.js";

const library = (files, options) => boot({ plugins: ["documents"], files, ...options });
const titles = (player) => player.screen.items.slice(1, -2).map((item) => item.text);
const uno = document("shared/uno", { en: ["Uno", "Play a card."] });

describe("reading documents", () => {
  for (const client of ["desktop", "web", "menuhall"]) {
    it(`serves PlayPalace's library whole to the ${client} client, and changes no file`, async function () {
      needSamples(this);
      const shared = path.join(samples, "documents", "shared");
      const server = await library({}, { copy: { documents: path.join(samples, "documents") } });
      const before = fingerprint(fileOf(server, ""));
      const ana = await server.join("Ana", { client });
      await ana.choose("Documents", "All documents");

      const slugs = readdirSync(shared).filter((name) => !name.startsWith("_"));
      const titleOf = (slug) => JSON.parse(readFileSync(path.join(shared, slug, "_metadata.json"))).titles.en;
      assert.equal(slugs.length, 31);
      assert.deepEqual(titles(ana).toSorted(), slugs.map(titleOf).toSorted());
      for (const slug of slugs) {
        await ana.choose(slug);
        const heard = ana.menu ? ana.texts.slice(0, -1).join("") : ana.screen.text;
        const text = readFileSync(path.join(shared, slug, "en.md"), "utf8");
        const lettersOf = (all) => all.replace(/^\s*\d+\.|\]\(.*?\)|&lt;/gm, "").replace(/[^\p{L}]/gu, "");
        // Tables and web addresses add words, and no word may be lost.
        for (const line of text.split("\n").filter((each) => !each.includes("|")))
          assert.ok(lettersOf(heard).includes(lettersOf(line)), `${slug}: ${line}`);
        if (client !== "desktop") assert.doesNotMatch(heard, /^#+ |\*\*\w+\*\*|\]\(/m, slug);
        await ana.back();
        assert.equal(ana.screen.focus, slug);
      }
      assert.deepEqual(await search(ana, "castling"), ["chess_rules"]);
      assert.deepEqual(fingerprint(fileOf(server, "")), before);
    });
  }

  it("is gone from the main menu when turned off", async () => {
    const server = await library(uno, { settings: { plugins: { documents: false } } });
    assert.deepEqual((await server.join("Ana")).ids, ["options", "logout"]);
  });

  it("gives a reader the categories between All and Uncategorized, and no admin items", async () => {
    const server = await library({
      ...categories({
        news: { name: { en: "News", es: "Avisos" } },
        games: { name: { en: "Games" } },
        bare: {},
      }),
      ...document("shared/today", { en: ["Today", "."] }, { categories: ["news"] }),
      ...document("independent/lost", { en: ["Lost", "."] }, { categories: ["deleted_long_ago"] }),
      ...uno,
    });
    const [ana, eva] = [await server.join("Ana"), await server.join("Eva", { locale: "es" })];
    await ana.choose("Documents");
    assert.deepEqual(ana.texts, [
      "All documents",
      "bare",
      "Games",
      "News",
      "Uncategorized documents",
      "Back",
    ]);
    await eva.choose("Documentos");
    assert.deepEqual(eva.texts.slice(1, 4), ["Avisos", "bare", "Games"]);
    await ana.choose("News");
    assert.deepEqual(ana.ids, ["search", "today", "at_heading", "back"]);
    await go(ana, "documents", "uncategorized");
    assert.deepEqual(titles(ana), ["Lost", "Uno"]);
    await go(ana, "documents", "games");
    assert.deepEqual(ana.texts, ["Search documents", "There are no documents here.", "Back"]);
  });

  it("sorts by the reader's alphabet, or by instants however they are written", async () => {
    const all = { categories: ["alphabetical", "date_created", "date_modified"] };
    const dated = (created, modified_contents) => ({ created, modified_contents });
    const server = await library({
      ...categories(Object.fromEntries(all.categories.map((sort) => [sort, { sort }]))),
      ...document(
        "shared/a",
        { en: ["Ärlig", ".", dated("2020-01-01T12:00:00+05:00", "2023-01-01T00:00:00Z")] },
        all,
      ),
      ...document(
        "shared/b",
        { en: ["bok", ".", dated("2020-01-01T08:00:00.000001+00:00", "2021-01-01T00:00:00Z")] },
        all,
      ),
      ...document(
        "shared/z",
        { en: ["Zon", ".", dated("2020-01-01T07:30:00Z", "2022-01-01T00:00:00Z")] },
        all,
      ),
    });
    const orderFor = async (player, category) => (await go(player, "documents", category), titles(player));
    const [ana, sven] = [await server.join("Ana"), await server.join("Sven", { locale: "sv" })];
    assert.deepEqual(await orderFor(ana, "alphabetical"), ["Ärlig", "bok", "Zon"]);
    assert.deepEqual(await orderFor(sven, "alphabetical"), ["bok", "Zon", "Ärlig"]);
    assert.deepEqual(await orderFor(ana, "date_created"), ["bok", "Zon", "Ärlig"]);
    assert.deepEqual(await orderFor(ana, "date_modified"), ["Ärlig", "Zon", "bok"]);
  });

  it("shows the locale, its base language, a fluent language, the source, then any, and says when it is not theirs", async () => {
    const server = await library(
      {
        ...document("shared/d", {
          de: ["D", "de"],
          pt: ["D", "pt"],
          fr: ["D", "fr"],
          es: ["D", "es", { public: false }],
        }),
        ...document("shared/e", { de: ["E", "de", { public: false }], it: ["E", "it"] }),
      },
      { settings: { languages: ["en", "es", "fr", "pt-BR"] } },
    );
    const cases = [
      [{ locale: "fr" }, "d", "fr", []],
      [{ locale: "pt-BR" }, "d", "pt", []],
      [{ fluentLanguages: ["es", "fr"] }, "d", "fr", ["French"]],
      [{}, "d", "de", ["German"]],
      [{}, "e", "it", ["Italian"]],
    ];
    for (const [index, [account, slug, text, languages]] of cases.entries()) {
      const player = await server.join(`Reader${index}`, account);
      await go(player, "documents", "all", slug);
      assert.equal(player.screen.text, text);
      assert.deepEqual(
        player.heard().map((line) => /reading it in (\w+)/.exec(line)?.[1]),
        languages,
      );
    }
  });

  it("leaks a private translation through no title, search hit, link or direct opening", async () => {
    const server = await library({
      ...document("shared/plans", { en: ["Secret plans", "treasure", { public: false }] }),
      ...document("shared/map", {
        en: ["Secret map", "treasure", { public: false }],
        es: ["Mapa", "[x](doc:plans)"],
      }),
      "menus/own.yaml":
        "extend: { main_menu: [{ id: p, label: P, run: documents.show, args: { document: plans } }] }",
    });
    const ana = await server.join("Ana");
    await ana.choose("documents", "all");
    assert.deepEqual(titles(ana), ["Mapa"]);
    await ana.choose("map");
    await ana.back();
    assert.equal(ana.menu, "documents_category");
    assert.deepEqual([await search(ana, "treasure"), await search(ana, "secret")], [[], []]);
    await go(ana, "p");
    assert.deepEqual(ana.heard(), ["That document is not available."]);
    assert.doesNotMatch(
      JSON.stringify(ana.packets.filter((packet) => packet.type !== "speak")),
      /Secret|treasure/,
    );
  });

  it("searches titles and texts of one category, ignoring case and accents in every script", async () => {
    const texts = {
      latin: ["Le CAFÉ de la Straße\nest fermé", ["cafe", "Café", "strasse est"]],
      greek: ["Ο ΔΡΌΜΟΣ", ["δρομος"]],
      russian: ["Ёлка", ["елка"]],
      arabic: ["قَوَاعِد اللُّعبة", ["قواعد"]],
      turkish: ["IŞIK İçin", ["ışık için"]],
      polish: ["Łódź", ["lodz"]],
      chinese: ["游戏规则", ["规则"]],
      signs: ["1+1 (two) isn’t", ["1+1 (", "isn't", "Title of signs"]],
    };
    const files = Object.entries(texts).map(([slug, [text]]) =>
      document(`shared/${slug}`, { en: [`Title of ${slug}`, text] }),
    );
    const server = await library(Object.assign(categories({ other: {} }), ...files));
    const ana = await server.join("Ana");
    for (const [slug, [, queries]] of Object.entries(texts))
      for (const query of queries) assert.deepEqual(await search(ana, query), [slug], query);
    assert.deepEqual(await search(ana, ".*"), []);
    assert.deepEqual(await search(ana, "cafe", "other"), []);
    assert.deepEqual(ana.heard(), ["Nothing was found for cafe."]);
  });

  it("follows links and comes back through them, and opens at a heading", async () => {
    const server = await library({
      ...document("shared/a", {
        en: ["A", "See [it](doc:b#en-passant), [none](doc:gone) and `[code](doc:uno)`."],
      }),
      ...document("shared/b", {
        en: ["B", "# Top\n\nIntro\n\n```\n# not one\n```\n\n## En passant\n\nSideways"],
      }),
      ...uno,
    });
    const ana = await server.join("Ana");
    await ana.choose("documents", "all", "a");
    await ana.back();
    assert.deepEqual(ana.texts, ["B: en-passant", "Back"]);
    await ana.choose("B: en-passant");
    assert.equal(ana.screen.text, "## En passant\n\nSideways");
    await ana.back();
    assert.equal(ana.screen.title, "A");

    await go(ana, "documents", "all", "at_heading", "b");
    assert.deepEqual(ana.texts, ["Top", "En passant", "Back"]);
    await ana.choose("En passant");
    assert.equal(ana.screen.text, "## En passant\n\nSideways");
  });

  it("serves a plugin's document read-only, until the library has one with its slug", async () => {
    const ships = plugin("ships", {
      setup: `for (const id of ["guide", "uno"]) ctx.extend("documents:shipped", { id, dir: ctx.dir + "/guide" });`,
      files: { "guide/en.md": "# The guide\n\nText" },
    });
    const admin = await (await library({ ...ships, ...uno })).join("Ada", { role: "admin" });
    await admin.choose("documents", "all");
    assert.deepEqual(titles(admin), ["The guide", "Uno"]);
    await admin.choose("guide");
    assert.deepEqual(admin.ids, ["view", "back"]);
  });
});

describe("a library as people leave it", () => {
  const broken = {
    "a trailing comma": ['{\n  "categories": [],\n}', /_metadata\.json:2:19: .*comma has nothing after it/],
    "a list": ["[]", /_metadata\.json:1: Expected an object/],
    nothing: ["", /_metadata\.json:1: This file is empty/],
    "a string for public": ['{"locales": {"en": {"public": "false"}}}', /must be true or false/],
  };
  for (const [what, [text, message]] of Object.entries(broken)) {
    it(`names a metadata file that holds ${what}, hides its document and loads the rest`, async () => {
      const server = await library({
        ...uno,
        "documents/shared/bad/_metadata.json": text,
        "documents/shared/bad/en.md": "x",
      });
      assert.match(server.takeErrors().join(), message);
      const ana = await server.join("Ana");
      await ana.choose("documents", "all");
      assert.deepEqual(titles(ana), ["Uno"]);
    });
  }

  const encodings = {
    "a BOM": (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  };
  for (const [what, save] of Object.entries(encodings)) {
    it(`reads and searches files saved with ${what} like clean ones`, async () => {
      const clean = document("shared/a", { en: ["Règles", "Une règle\nsimple"] });
      const server = await library(
        Object.fromEntries(Object.entries(clean).map(([file, text]) => [file, save(text)])),
      );
      const ana = await server.join("Ana");
      assert.deepEqual(await search(ana, "regle simple"), ["a"]);
      await ana.choose("a");
      assert.equal(ana.screen.text, "Une règle simple");
    });
  }

  it("says why a text cannot be shown: a legacy encoding, an empty file, a deleted one", async () => {
    const server = await library({
      ...document("shared/old", { en: ["Old", Buffer.from("ok\ncaf\xe9", "latin1")] }),
      ...document("shared/empty", { en: ["Empty", "\n"] }),
      ...uno,
    });
    rmSync(fileOf(server, "shared/uno/en.md"));
    const ana = await server.join("Ana");
    await go(ana, "documents", "all", "old", "uno", "empty");
    const [encoding, gone] = ana.heard();
    assert.match(encoding, /Line 2 of old\/en\.md .*Windows-1252/);
    assert.match(gone, /deleted or moved/);
    assert.equal(ana.screen.text, "This is empty.");
  });

  it("takes stray files for neither languages nor documents, and follows no link", async () => {
    const strays = [
      "uno/en.md.bak",
      "uno/README.md",
      "uno/faq.md",
      "uno/.DS_Store",
      "images/a.png",
      "README.md",
    ];
    const server = await library({
      ...uno,
      ...Object.fromEntries(strays.map((file) => [`documents/shared/${file}`, "x"])),
    });
    await server.restart(() =>
      symlinkSync(path.join(server.dir, "menuhall.yaml"), fileOf(server, "shared/uno/fr.md")),
    );
    const errors = server.takeErrors();
    assert.match(errors.join(), /fr\.md: .*library-link/);
    assert.deepEqual(
      [...new Set(errors.flatMap((line) => /(\w+\.md): .*file-misplaced/.exec(line)?.[1] ?? []))],
      ["faq.md"],
    );
    const found = server.service("documents").all();
    assert.deepEqual(
      found.map(({ slug, translations }) => [slug, translations.map(({ locale }) => locale)]),
      [["uno", ["en"]]],
    );
  });

  it("titles a text that has no metadata by its first heading or its folder, and makes it public", async () => {
    const server = await library({
      ...uno,
      "documents/shared/uno/zh_CN.md": "# 优诺\n",
      "documents/shared/règles/fr.md": "Sans titre",
      ...document("shared/both", { en: ["In the entry", "."] }, { titles: { en: "In the map" } }),
    });
    const li = await server.join("Li", { locale: "zh" });
    await li.choose("documents", "all");
    assert.deepEqual(titles(li).toSorted(), ["In the map", "règles", "优诺"]);
  });

  it("counts the older layout as independent, and serves the independent one of two with a slug", async () => {
    const server = await library({
      ...document("legacy", { en: ["Legacy", "."] }),
      ...document("independent/uno", { en: ["Our Uno", "."] }),
      ...uno,
    });
    assert.match(server.takeErrors().join(), /shared.uno: .*document-twice/);
    const found = server.service("documents").all();
    assert.deepEqual(found.map(({ scope, translations }) => `${scope} ${translations[0].title}`).sort(), [
      "independent Legacy",
      "independent Our Uno",
    ]);
  });
});
