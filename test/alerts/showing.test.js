import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import {
  adminAt,
  alert,
  bootAlerts,
  metadataFile,
  privateDocumentFiles,
  readAlerts,
} from "../support/alerts.js";
import { plugin } from "../support/server.js";

const dice = plugin("dice", {
  menus: "menus: { dice_game: { label: Dice, items: [] } }",
  setup: `for (const id of ["dice", "coins"]) ctx.extend("tables:games", {
    id, name: literal(id), seats: { min: 2, max: 4 }, menu: "dice_game",
    start: () => ({}), turn: () => 0, status: () => literal("Playing"),
  });`,
});

/** For each event: its trigger field, how a player who has just connected sets it off, and how to tell that it went ahead. */
const EVENTS = {
  user_login: { cause() {}, wentAhead: (player) => player.menu === "main_menu" },
  beta_table: {
    fields: { triggered_tables: ["dice"] },
    cause: (player) => player.choose("play", "dice", "create"),
    wentAhead: (player) => player.menu === "tables_lobby",
    tables: true,
  },
  mature_content: {
    fields: { triggered_content: ["document:s"] },
    cause: (player) => player.choose("documents", "all", "s"),
    wentAhead: (player) => player.screen.title === "S",
  },
  language_change: {
    fields: { triggered_locales: ["es"] },
    cause: (player) => player.choose("options", "language", "es"),
    wentAhead: (player) => player.texts[0].startsWith("Idioma"),
  },
};

describe("alerts, as a player gets them", () => {
  for (const [event, { fields, cause, wentAhead, tables }] of Object.entries(EVENTS)) {
    it(`shows ${event} with each dismiss behavior, across a restart`, async () => {
      const behaviors = { a: "ephemeral", b: "skippable", t: "mandatory" };
      const [a, b, t] = Object.entries(behaviors).map(([slug, dismiss_behavior]) =>
        alert(slug, { dismiss_behavior, ...fields }),
      );
      const server = await bootAlerts({
        independent: { [event]: [a, b] },
        shared: { [event]: [t] },
        ...(tables && { plugins: ["tables"], files: dice }),
      });
      const files = () =>
        ["shared", "independent"].map((scope) =>
          readFileSync(path.join(server.dir, metadataFile(scope)), "utf8"),
        );
      const before = files();

      async function encounter(name, answerToB) {
        const player = await server.join(name);
        await cause(player);
        const titles = [];
        while (["A", "B", "T"].includes(player.screen.title)) {
          const { title } = player.screen;
          titles.push(title);
          await player.back();
          if (!player.ids.includes("continue")) continue;
          assert.equal(player.ids.includes("dismiss"), title === "B");
          await player.choose(title === "B" ? answerToB : "continue");
        }
        assert.ok(wentAhead(player));
        server.accounts.update(server.accounts.find(name).id, { locale: "en" });
        if (tables) await player.choose("leave", "Yes");
        await server.restart();
        return titles.join("");
      }

      assert.equal(await encounter("Ana", "continue"), "TAB");
      assert.equal(await encounter("Ana", "dismiss"), "TB");
      assert.equal(await encounter("Ana", "continue"), "T");
      assert.equal(await encounter("Ben", "continue"), "TAB");
      assert.deepEqual(files(), before);
    });
  }

  it("fires for an alert pasted into shared/_metadata.json, in the player's language", async () => {
    const pasted = `{
\t"categoies": {},
\t"alerts": {
\t\t"user_login": [{
\t\t\t"document_id": "motd_20-03-2026", "enabled": true, "event_type": "user_login",
\t\t\t"dismiss_behavior": "skippable", "dismissed_users": []
\t\t}],
\t\t"beta_table": [], "mature_content": [], "language_change": []
\t}
}`;
    const server = await bootAlerts({
      files: {
        [metadataFile("shared")]: pasted,
        "documents/shared/motd_20-03-2026/en.md": "# News\n\nHello.",
        "documents/shared/motd_20-03-2026/es.md": "# Noticias\n\nHola.",
      },
    });
    const luz = await server.join("Luz", { locale: "es" });
    assert.deepEqual([luz.screen.kind, luz.screen.title], ["page", "Noticias"]);
    assert.ok(!luz.packets.some(({ type }) => type === "menu"));
    await luz.back();
    assert.deepEqual(luz.texts, ["Continuar", "No volver a mostrar y continuar", "Leerlo de nuevo"]);
    await luz.choose("again");
    assert.match(luz.screen.text, /Hola/);
  });

  it("returns a player who goes back to where they were, with nothing done", async () => {
    const triggered_locales = ["es"];
    const server = await bootAlerts({
      independent: {
        language_change: [alert("a", { triggered_locales }), alert("b", { triggered_locales })],
      },
    });
    const ana = await server.join("Ana");
    await ana.choose("options", "language", "es");
    await ana.back();
    assert.deepEqual(ana.texts, ["Continue", "Read it again", "Go back"]);
    await ana.choose("Go back");
    assert.deepEqual(
      [ana.menu, ana.screen.focus, server.accounts.find("Ana").locale],
      ["options_menu", "language", "en"],
    );
  });

  it("warns of a table both when creating and when joining it, and of no other game", async () => {
    const server = await bootAlerts({
      plugins: ["tables"],
      files: dice,
      independent: {
        beta_tables: [alert("a", { triggered_tables: ["dice"], dismiss_behavior: "manditory" })],
        mature_content: [alert("b", { triggered_content: ["table:dice"] })],
      },
    });
    const [ana, ben, cy] = [await server.join("Ana"), await server.join("Ben"), await server.join("Cy")];
    await ana.choose("play", "dice", "create");
    assert.deepEqual(await readAlerts(ana), ["A", "B"]);
    await ben.choose("play", "table_1", "join");
    assert.deepEqual(await readAlerts(ben, "back"), ["A"]);
    assert.equal(ben.screen.focus, "join");
    await ben.choose("join");
    assert.deepEqual(await readAlerts(ben), ["A", "B"]);
    assert.equal(ben.menu, "tables_lobby");
    await cy.choose("play", "coins", "create");
    assert.equal(cy.menu, "tables_lobby");
  });

  it("never fires when disabled, or with other triggers or none", async () => {
    const server = await bootAlerts({
      independent: { language_change: [alert("a"), alert("b", { triggered_locales: ["fr"] })] },
      shared: { language_change: [alert("s", { triggered_locales: ["es"], enabled: false })] },
    });
    const ana = await server.join("Ana");
    await ana.choose("options", "language", "es");
    assert.equal(server.accounts.find("Ana").locale, "es");
  });

  it("shows an alert again that was cut off by a disconnect or a restart", async () => {
    const server = await bootAlerts({
      independent: { user_login: [alert("a", { dismiss_behavior: "ephemeral" })] },
    });
    const ana = await server.join("Ana");
    await ana.drop();
    await ana.connect();
    assert.equal(ana.screen.title, "A");
    await server.restart();
    await ana.connect();
    assert.deepEqual(await readAlerts(ana), ["A"]);
    await ana.connect();
    assert.equal(ana.menu, "main_menu");
  });

  it("shows a login alert at each login, and not on coming back to a held place", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a")] } });
    const ana = await server.join("Ana");
    await readAlerts(ana);
    await ana.choose("documents", "all");
    await ana.drop();
    await ana.connect();
    assert.deepEqual([await readAlerts(ana), ana.menu], [[], "documents_category"]);
    await ana.choose("back", "back", "logout");
    await ana.connect();
    assert.deepEqual(await readAlerts(ana), ["A"]);
  });

  it("shows a returning player one that was cut off or is new, and then gives their place back", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a"), alert("b")] } });
    const ana = await server.join("Ana");
    await ana.back();
    await ana.drop();
    await ana.connect();
    assert.deepEqual(await readAlerts(ana), ["B"]);

    await ana.choose("documents", "all");
    await ana.drop();
    const boss = await adminAt(server, "user_login");
    await boss.choose("new", "document", "s", "event", "user_login", "save");
    await ana.connect();
    assert.deepEqual([await readAlerts(ana), ana.menu], [["S"], "documents_category"]);
  });

  it("skips a missing, private or unreadable document without a word to players", async () => {
    const server = await bootAlerts({
      files: privateDocumentFiles("secret"),
      independent: { user_login: [alert("lost"), alert("secret"), alert("a"), alert("b")] },
    });
    server.write("documents/independent/a/en.md", Buffer.from([0x63, 0x61, 0x66, 0xe9, 0x20]));
    const ana = await server.join("Ana");
    assert.deepEqual(await readAlerts(ana), ["B"]);
    assert.deepEqual(ana.heard(), []);

    const boss = await server.join("Boss", { role: "admin" });
    assert.deepEqual(await readAlerts(boss), ["B"]);
    assert.match(boss.heard().join(), /2 alerts are skipped/);
  });
});
