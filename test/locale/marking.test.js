import assert from "node:assert/strict";
import { documentFiles } from "../support/alerts.js";
import { boot } from "../support/server.js";

const langOf = (player) => player.packets.findLast(({ lang, locale }) => lang && locale).lang;

describe("the language of a text", () => {
  it("is English for menus that a one-line translation leaves in English", async () => {
    const server = await boot({ plugins: [], files: { "locales/fr.ftl": "logout = Se déconnecter\n" } });
    const ana = await server.join("Ana", { client: "menuhall", locale: "fr" });
    assert.equal(langOf(ana), "en");
    assert.deepEqual(ana.screen.packet.languages, {
      "Se déconnecter": [{ text: "Se déconnecter", lang: "fr" }],
    });
  });

  it("is given for a document's title, inside a sentence too", async () => {
    const server = await boot({ plugins: ["documents"], files: documentFiles("kites") });
    const boss = await server.join("Boss", { client: "menuhall", locale: "es", role: "admin" });
    assert.deepEqual([langOf(boss), boss.screen.packet.languages], ["es", undefined]);
    await boss.choose("documents", "all");
    const { items, languages } = boss.screen.packet;
    const { lang, label } = items.find(({ id }) => id === "kites");
    assert.equal(lang ?? languages[label][0].lang, "en");
    await boss.choose("kites", "settings", "delete");
    const runs = boss.screen.packet.languages[boss.screen.title];
    assert.deepEqual(
      runs.filter((run) => run.lang !== "es").map(({ text }) => text.replace(/\P{L}/gu, "")),
      ["KITES"],
    );
  });

  it("is counted in the list of languages", async () => {
    const server = await boot({ files: { "locales/fr.ftl": "logout = Se déconnecter\n" } });
    const ana = await server.join("Ana");
    await ana.choose("options", "language");
    const textOf = (code) => ana.screen.items.find(({ id }) => id === code).text;
    assert.match(textOf("fr"), /under 1% translated/);
    assert.match(textOf("de"), /not translated/);
    assert.doesNotMatch(textOf("es"), /translated/);
  });
});
