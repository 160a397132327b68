import assert from "node:assert/strict";
import { documentFiles, privateDocumentFiles } from "../support/alerts.js";
import { boot, plugin } from "../support/server.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const EN = `magic-spells = Spells
magic-about = What a wizard can do
magic-spark = Spark
magic-frost = Frost
magic-doom = Doom
magic-zap = zap
magic-alt = A yellow spark
magic-page = { $title } costs { $cost }, { $reader }.
`;
const ES = `magic-spells = Hechizos
magic-spark = Chispa
magic-frost = Escarcha
magic-page = { $title } cuesta { $cost }, { $reader }.
`;

/** A server with a category of three spells, one of them hidden. `category` is code that overrides its fields. */
async function bootSpells({ category = "", setup = "", files, settings } = {}) {
  const magic = plugin("magic", {
    manifest: "requires: { help: ^1 }",
    messages: EN,
    files: { "locales/es.ftl": ES, "spark.svg": SVG },
    setup: `
      ctx.extend("help:categories", {
        id: "spells", name: "magic-spells", description: "magic-about", template: "magic-page",
        entries: [
          { id: "spark", title: "magic-spark", data: { cost: 3 }, aliases: ["magic-zap"], images: [{ file: ctx.dir + "/spark.svg", alt: "magic-alt" }] },
          { id: "frost", title: "magic-frost", data: { cost: 1 } },
          { id: "doom", title: "magic-doom", data: { cost: 2 }, hidden: true },
        ],
        ${category}
      });
      ctx.provide("magic", { open: (id, place) => ctx.use("help").open({ user: ctx.user(id), ui: ctx.ui(ctx.user(id)) }, place), user: ctx.user });
      ${setup}`,
  });
  const server = await boot({
    plugins: ["help"],
    files: { ...magic, ...documentFiles("a"), ...files },
    settings,
  });
  return {
    server,
    ana: await server.join("Ana"),
    account: server.accounts.find("Ana"),
    help: server.service("help"),
  };
}

const spell = (entry) => ({ category: "spells", entry });
const entryIds = (player) => player.ids.slice(1, -1);

async function search(player, query) {
  await player.choose("search");
  await player.answer(query);
  if (player.menu !== "documents_results") return [];
  const texts = player.texts.slice(0, -1);
  await player.back();
  return texts;
}

describe("help categories", () => {
  it("puts data through a template for each reader and locale, read-only", async () => {
    const { server, ana } = await bootSpells();
    await ana.choose("documents", /^Spells.*What a wizard can do/, "frost");
    assert.deepEqual(
      [ana.screen.kind, ana.screen.title, ana.screen.text],
      ["page", "Frost", "Frost costs 1, Ana."],
    );
    const luz = await server.join("Luz", { locale: "es", role: "admin" });
    await luz.choose("documents", /^Hechizos/);
    assert.deepEqual(luz.texts.slice(1, -1), ["Chispa: sin leer", "Escarcha: sin leer"]);
    await luz.choose("frost");
    assert.deepEqual([luz.screen.kind, luz.screen.text], ["page", "Escarcha cuesta 1, Luz."]);
  });

  it("takes functions for the template and the entries, and is never stale", async () => {
    const { server, ana } = await bootSpells({
      category: `template: ({ title }, reader) => title + " for " + reader.name,
        entries: () => ctx.users().map(({ name }) => ({ id: name, title: literal(name) })),`,
    });
    await server.join("Abe");
    await ana.choose("documents", "spells");
    await server.join("Al");
    await ana.choose("Abe");
    assert.equal(ana.screen.text, "Abe for Ana");
    await ana.back();
    assert.deepEqual(entryIds(ana), ["Abe", "Al", "Ana"]);
  });

  const SORTS = {
    '"name"': ["doom", "frost", "spark"],
    '"registered"': ["spark", "frost", "doom"],
    '["doom", "absent"]': ["doom", "spark", "frost"],
    "(a, b) => a.data.cost - b.data.cost": ["frost", "doom", "spark"],
  };
  for (const [sort, order] of Object.entries(SORTS)) {
    it(`sorts by ${sort}`, async () => {
      const { ana, account, help } = await bootSpells({ category: `sort: ${sort}` });
      help.reveal(account, spell("doom"));
      await ana.choose("documents", "spells");
      assert.deepEqual(entryIds(ana), order);
    });
  }

  it("orders categories as they ask, unless the owner says otherwise", async () => {
    const setup = `ctx.extend("help:categories", { id: "lore", name: literal("Lore"), template: "magic-page", entries: [], order: 2 });`;
    for (const [order, expected] of [
      [{}, "lore,spells"],
      [{ spells: -1 }, "spells,lore"],
    ]) {
      const { ana } = await bootSpells({
        category: "order: 5",
        setup,
        settings: { plugins: { help: { order } } },
      });
      await ana.choose("documents");
      assert.equal(ana.ids.filter((id) => ["lore", "spells"].includes(id)).join(), expected);
    }
  });

  it("is searched by title, alias and text, but not where hidden", async () => {
    const { ana } = await bootSpells();
    await ana.choose("documents", "all");
    assert.deepEqual(await search(ana, "frost"), ["Frost: unread"]);
    assert.deepEqual(await search(ana, "zap"), ["Spark: unread"]);
    assert.deepEqual(await search(ana, "costs"), [
      "Frost: unread, Frost costs 1, Ana.",
      "Spark: unread, Spark costs 3, Ana.",
    ]);
    assert.deepEqual(await search(ana, "doom"), []);
  });

  it("gives every client a picture's alt text, and serves the picture to the web client", async () => {
    const { server, ana } = await bootSpells();
    await ana.choose("documents", "spells", "spark");
    assert.equal(ana.screen.text, "Spark costs 3, Ana.\n\nPicture: A yellow spark");

    const ben = await server.join("Ben", { client: "menuhall" });
    await ben.choose("documents", "spells", "spark");
    const [{ src, alt }] = ben.screen.packet.images;
    const response = await fetch(server.url + src);
    assert.deepEqual(
      [alt, response.headers.get("content-type"), await response.text()],
      ["A yellow spark", "image/svg+xml", SVG],
    );
    assert.equal((await fetch(`${server.url}/help/images/spark.svg`)).status, 404);
    await server.switchPlugin("magic", false);
    assert.equal((await fetch(server.url + src)).status, 404);
  });

  it("names the plugin whose category is faulty or throws, and the rest of Documents works", async () => {
    const { server, ana } = await bootSpells({
      setup: `const base = { name: literal("Bad"), template: "magic-page" }, one = { id: "x", title: literal("X") };
        ctx.extend("help:categories", { ...base, id: "twins", entries: [one, one] });
        ctx.extend("help:categories", { ...base, id: "blurry", entries: [{ ...one, images: [{ file: "x.png", alt: "magic-alt" }] }] });
        ctx.extend("help:categories", { ...base, id: "thrower", entries: [one], template() { throw new Error("Oops"); } });`,
    });
    await ana.choose("documents", "all");
    assert.deepEqual(await search(ana, "frost"), ["Frost: unread"]);
    const [twins, blurry, thrower] = server.takeErrors();
    assert.match(twins, /^magic cannot add "twins" .*Two entries have the id "x"/);
    assert.match(blurry, /entries\.0\.images\.0\.file: Expected an absolute path/);
    assert.match(thrower, /"thrower" of magic threw: Oops/);
  });
});

describe("revealing", () => {
  it("uncovers one entry for one player, who hears of it in place, and it lasts", async () => {
    const { server, ana, account, help } = await bootSpells();
    await ana.choose("documents", "spells");
    assert.deepEqual([help.reveal(account, spell("doom")), help.reveal(account, spell("doom"))], [1, 0]);
    await server.settle();
    assert.deepEqual([ana.heard(), entryIds(ana)], [["New in Documents: Doom."], ["doom", "frost", "spark"]]);

    await server.restart();
    for (const [name, count] of [
      ["Ana", 3],
      ["Ben", 2],
    ]) {
      const player = await server.join(name);
      await player.choose("documents", "spells");
      assert.equal(entryIds(player).length, count);
    }
  });

  it("hides a whole category until one entry, or all of it, is revealed", async () => {
    const { server, ana, account, help } = await bootSpells({ category: "hidden: true" });
    await ana.choose("documents");
    assert.ok(!ana.ids.includes("spells"));
    help.reveal(account, spell("frost"), { quiet: true });
    await server.settle();
    await ana.choose("spells");
    assert.deepEqual([ana.heard(), entryIds(ana)], [[], ["frost"]]);
    assert.equal(help.reveal(account, { category: "spells" }), 2);
    await server.settle();
    assert.deepEqual(
      [ana.heard(), entryIds(ana)],
      [["2 new pages in Documents."], ["doom", "frost", "spark"]],
    );
  });

  it("works for a player who is offline, and refuses a place that is not there", async () => {
    const { server, ana, account, help } = await bootSpells();
    await ana.choose("logout");
    help.reveal(account, spell("doom"));
    assert.throws(() => help.reveal(account, spell("dom")), { code: "help-unknown" });
    const again = await server.join("Ana");
    await again.choose("documents", "spells", "doom");
    assert.equal(again.screen.title, "Doom");
  });

  it("hides an ordinary document from players until it is revealed", async () => {
    const { server, ana, account, help } = await bootSpells({
      setup: `ctx.extend("help:hidden", { id: "a" });`,
    });
    const boss = await server.join("Boss", { role: "admin" });
    for (const player of [ana, boss]) await player.choose("documents", "all");
    assert.deepEqual([ana.ids.includes("a"), boss.ids.includes("a")], [false, true]);
    assert.deepEqual(await search(ana, "Text of a"), []);
    assert.deepEqual(help.counts(account, { document: "a" }), { all: 1, viewed: 0, revealed: 0, hidden: 1 });
    help.reveal(account, { document: "a" });
    await server.settle();
    assert.deepEqual([ana.heard().at(-1), ana.ids.includes("a")], ["New in Documents: A.", true]);
  });
});

describe("unread marks", () => {
  it("follow the title until that player has viewed the page, across a restart", async () => {
    const { server, ana } = await bootSpells({ files: documentFiles("b") });
    await ana.choose("documents", "all", "A: unread");
    await ana.back();
    await ana.choose("Back", "spells", "Frost: unread");
    await server.restart();
    for (const [name, expected] of [
      ["Ana", "A|B: unread|Frost|Spark: unread"],
      ["Ben", "A: unread|B: unread|Frost: unread|Spark: unread"],
    ]) {
      const player = await server.join(name);
      await player.choose("documents", "all");
      const documents = player.texts.slice(1, 3);
      await player.choose("Back", "spells");
      assert.equal([...documents, ...player.texts.slice(1, 3)].join("|"), expected);
    }
  });

  it("keep a note that staff already get", async () => {
    const { server } = await bootSpells({ files: privateDocumentFiles("secret") });
    const boss = await server.join("Boss", { role: "admin" });
    await boss.choose("documents", "all");
    assert.ok(boss.texts.includes("SECRET: private, unread"), boss.texts.join());
  });

  it("start afresh for a document that takes a deleted one's slug", async () => {
    const { server, ana, account, help } = await bootSpells();
    await ana.choose("documents", "all", "a");
    const boss = await server.join("Boss", { role: "admin" });
    await boss.choose("documents", "all", "a", "settings", "delete", "Yes");
    server.write(...Object.entries(documentFiles("a"))[0]);
    await server.service("documents").exclusively((library) => library.reload());
    assert.deepEqual(help.counts(account, { document: "a" }), { all: 1, viewed: 0, revealed: 0, hidden: 0 });
  });

  it("can be turned off", async () => {
    const { ana } = await bootSpells({ settings: { plugins: { help: { markUnread: false } } } });
    await ana.choose("documents", "spells");
    assert.deepEqual(ana.texts.slice(1, -1), ["Frost", "Spark"]);
  });
});

describe("the help service", () => {
  const GUIDES = {
    "documents/_metadata.json": JSON.stringify({ categories: { guides: { name: { en: "Guides" } } } }),
    "documents/independent/a/_metadata.json": JSON.stringify({ categories: ["guides"] }),
  };

  it("tells what exists, and counts it without the private documents", async () => {
    const { ana, account, help } = await bootSpells({
      files: { ...GUIDES, ...privateDocumentFiles("secret") },
    });
    assert.deepEqual(help.categories(), ["spells"]);
    assert.deepEqual(help.pages("spells"), ["spark", "frost", "doom"].map(spell));
    assert.deepEqual(help.pages("guides"), [{ document: "a" }]);
    const places = [
      spell("doom"),
      { category: "spells" },
      { document: "a" },
      spell("x"),
      { category: "x" },
      { document: "x" },
    ];
    assert.deepEqual(places.map(help.exists), [true, true, true, false, false, false]);

    assert.deepEqual(help.counts(account), { all: 4, viewed: 0, revealed: 0, hidden: 1 });
    await ana.choose("documents", "spells", "frost");
    help.reveal(account, spell("doom"));
    assert.deepEqual(help.counts(account, { category: "spells" }), {
      all: 3,
      viewed: 1,
      revealed: 1,
      hidden: 0,
    });
  });

  it("opens the library, a category or a page, and tells what is being read", async () => {
    const { server, ana, account, help } = await bootSpells({ files: GUIDES });
    const { open, user } = server.service("magic");
    for (const [place, menu] of [
      [undefined, "documents_menu"],
      [{ category: "spells" }, "documents_shelf"],
      [{ category: "guides" }, "documents_category"],
    ]) {
      assert.equal(await open(account.id, place), true);
      await server.settle();
      assert.equal(ana.menu, menu);
      while (ana.menu !== "main_menu") await ana.back();
    }
    for (const page of [spell("frost"), { document: "a" }]) {
      const closed = open(account.id, page);
      await ana.until(() => ana.screen.kind === "page");
      assert.deepEqual(help.reading(user(account.id)), page);
      await ana.back();
      assert.deepEqual(
        [await closed, help.reading(user(account.id)), ana.menu],
        [true, undefined, "main_menu"],
      );
    }
    for (const place of [spell("doom"), spell("x"), { category: "x" }, { document: "x" }]) {
      assert.equal(await open(account.id, place), false);
    }
  });
});
