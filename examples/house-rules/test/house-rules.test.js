import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";

const start = () =>
  startServer({
    plugins: [new URL("..", import.meta.url)],
    files: { "documents/shared/welcome/en.md": "# Welcome\n\nMake yourself at home.\n" },
  });

describe("the house-rules example", () => {
  afterEach(stopServers);

  it("adds its menu before Options, and shows a document from it", async () => {
    const ana = await (await start()).join("Ana");
    assert.deepEqual(ana.ids, ["documents", "rules", "options", "logout"]);
    await ana.choose("House rules", "Read the welcome");
    assert.match(ana.screen.text, /Make yourself at home/);
    await ana.back();
    assert.equal(ana.screen.focus, "welcome");
  });

  it("reads a rule out in the player's language", async () => {
    const luz = await (await start()).join("Luz", { locale: "es" });
    await luz.choose("Normas de la casa", "kindness");
    assert.equal(luz.heard().at(-1), "Sé amable.");
  });

  it("keeps the staff page to admins", async () => {
    const server = await start();
    const [ana, boss] = [await server.join("Ana"), await server.join("Boss", { role: "admin" })];
    await ana.choose("rules");
    assert.deepEqual(ana.ids, ["kindness", "finish", "welcome", "back"]);
    await boss.choose("rules", "For admins");
    assert.deepEqual(boss.texts, ["Warn before you ban.", "Back"]);
  });
});
