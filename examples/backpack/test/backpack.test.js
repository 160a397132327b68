import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";

const start = (others = [], files = {}) =>
  startServer({ plugins: [new URL("..", import.meta.url), ...others], files });

describe("the backpack example", () => {
  afterEach(stopServers);

  it("keeps what is found in a grid, across a restart", async () => {
    const server = await start(["grid"]);
    const ana = await server.join("Ana");
    await ana.choose("Backpack", "Search the orchard", "Search the cellar", "Look inside", "Apple", "Drop");
    assert.equal(ana.screen.focus, "slot_1");

    await server.restart();
    await ana.connect();
    await ana.choose("Backpack", "Look inside");
    assert.deepEqual(ana.texts, ["Empty", "Lantern", "Empty", "Empty", "Empty", "Empty"]);
    assert.equal(ana.screen.packet.grid_width, 3);
  });

  it("refuses a seventh thing, and is a list without the grid plugin", async () => {
    const ana = await (await start()).join("Ana");
    await ana.choose("Backpack", ...Array(7).fill("Search the orchard"));
    assert.equal(ana.heard().at(-1), "Your backpack is full. Drop something first.");
    await ana.choose("Look inside");
    assert.deepEqual(ana.texts, [...Array(6).fill("Apple"), "Back"]);
  });

  it("answers /backpack in the player's language", async () => {
    const luz = await (await start(["chat"])).join("Luz", { locale: "es" });
    await luz.say("/backpack");
    assert.equal(luz.heard().at(-1), "Tu mochila está vacía.");
    await luz.choose("Mochila", "apple", "lantern");
    await luz.say("/backpack");
    assert.equal(luz.heard().at(-1), "Llevas: Manzana y Farol.");
  });

  it("reveals an item's help entry when it is found", async () => {
    const ana = await (await start()).join("Ana");
    await ana.choose("Documents");
    assert.ok(!ana.texts.some((text) => text.includes("Field guide")));
    await ana.choose("Back", "Backpack", "Search the cellar");
    assert.deepEqual(ana.heard(), ["Put in your backpack: Lantern.", "New in Documents: Lantern."]);

    await ana.choose("Back", "Documents", /Field guide/);
    assert.deepEqual(ana.texts.slice(1), ["Lantern: unread", "Back"]);
    await ana.choose("Back", "Back", "Backpack", "Look inside", "Lantern", "Examine");
    assert.match(ana.screen.text, /one filling\.\n\nWeight: 900 g\.\n\nPicture: A brass lantern/);
  });

  it("lets an admin warn players before they pick a toadstool", async () => {
    const server = await start(["alerts"], {
      "documents/independent/poison/en.md": "# Poison\n\nWash your hands.",
    });
    const boss = await server.join("Boss", { role: "admin" });
    await boss.choose(
      "Documents",
      "Alerts extension",
      "Picking something up",
      "New alert",
      "document",
      /Poison/,
    );
    await boss.choose("event", "Picking something up", "triggers", /Toadstool/, "Back", "Save alert");
    assert.equal(boss.texts[0], "Poison (Toadstool); enabled");

    const ana = await server.join("Ana");
    await ana.choose("Backpack", "Search the orchard", "Search the woods");
    assert.match(ana.screen.text, /Wash your hands/);
    await ana.back();
    await ana.choose("Go back", "Look inside");
    assert.match(ana.texts.slice(0, 2).join(), /^Apple,Empty/);
  });
});
