import assert from "node:assert/strict";
import path from "node:path";
import { alert, bootAlerts, readAlerts } from "../support/alerts.js";
import { read, repository } from "../support/cli.js";
import { bootGames } from "../support/games.js";
import { filesIn } from "../support/manual.js";
import { boot } from "../support/server.js";

describe("the examples in the manual", () => {
  it("make the README's plugin, in 15 lines", async () => {
    const files = filesIn("README.md");
    assert.equal(
      Object.values(files)
        .join("")
        .match(/^(?!#|\/\/).+/gm).length,
      15,
    );
    const ana = await (await boot({ files })).join("Ana");
    await ana.choose("Roll a die (Control+B)");
    await ana.press("ctrl+b");
    assert.match(ana.heard().join(" "), /^You rolled [1-6]\. You rolled [1-6]\.$/);
  });

  it("give the README's plugin an alert event, in one more line", async () => {
    const files = filesIn("README.md");
    files["plugins/dice/menus/dice.yaml"] += /^alerts: .*/m.exec(read(repository, "README.md"))[0];
    const server = await bootAlerts({
      plugins: ["keybinds"],
      files,
      independent: { dice_roll: [alert("a")] },
    });
    const ana = await server.join("Ana");
    await ana.press("ctrl+b");
    assert.deepEqual(await readAlerts(ana), ["A"]);
  });

  it("make an owner's menus and a plugin's", async () => {
    const copy = { documents: path.join(repository, "documents") };
    const ana = await (await boot({ files: filesIn("docs/menus.md"), copy })).join("Ana");
    assert.deepEqual(ana.texts, ["Help", "House rules", "Options", "Log out"]);
    await ana.choose("House rules");
    assert.match(ana.screen.text, /Welcome/);
    await ana.back();
    await ana.choose("back"); // Past its links.
    ana.heard();
    await ana.choose("Options", "Lamp", "colour", "lit", "colour", "Blue", "Yes");
    assert.deepEqual(ana.heard(), [
      "Turn the light on first.",
      "Light: on",
      "Paint the lamp?",
      "The lamp is painted.",
    ]);
    assert.deepEqual(ana.texts, ["Light: on", "Colour: Blue", "Back"]);
  });

  it("make a game that can be won against its bot", async () => {
    const files = filesIn("docs/table-games.md");
    const ana = await (await bootGames({ plugins: [], files })).join("Ana");
    await ana.choose("Play", "Counting", "create", "add_bot", "start", "Count");
    for (const number of [2, 4]) {
      await ana.until(() => ana.packets.some(({ text }) => text === `Bot 1 says ${number}.`));
      await ana.choose("count");
    }
    assert.equal(ana.texts[0], "Last game: Ana says 5, and wins.");
  });

  it("make a card game that can be played against its bot", async () => {
    const ana = await (await bootGames({ plugins: [], files: filesIn("docs/games.md") })).join("Ana");
    await ana.choose("Play", "Duel", "create", "add_bot", "start");
    const [card] = ana.texts;
    await ana.choose(card);
    await ana.until(() => ana.menu === "tables_lobby");
    assert.ok(ana.heard().includes(`You play the ${card}.`));
  });

  it("make a help category with a hidden entry", async () => {
    const ana = await (await boot({ plugins: ["help"], files: filesIn("docs/help.md") })).join("Ana");
    await ana.choose("Documents", "Spells");
    assert.deepEqual(ana.texts, ["Search documents", "Spark: unread", "Back"]);
    await ana.choose("Spark: unread");
    assert.match(ana.screen.text, /Spark costs 3 mana\./);
  });

  it("make a chat command and a keybind", async () => {
    const manifest = { "plugins/coin/plugin.yaml": "name: coin\nversion: 1.0.0" };
    const files = { ...filesIn("docs/chat.md"), ...filesIn("docs/keybinds.md"), ...manifest };
    const ana = await (await bootGames({ plugins: ["chat", "keybinds", "tables"], files })).join("Ana");
    await ana.say("/flip");
    assert.match(ana.heard()[0], /^(Heads|Tails)\.$/);
    await ana.press("ctrl+o");
    assert.equal(ana.menu, "language");
  });
});
