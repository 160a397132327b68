import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { bootGames } from "../support/games.js";

/** The code blocks of a page that open with a comment naming their file. */
function filesIn(page) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8");
  const blocks = text.matchAll(/^```\w+\n(?:#|\/\/) ((?:plugins|menus)\/\S+).*\n([^]*?)^```/gm);
  return Object.fromEntries(Array.from(blocks, ([, file, code]) => [file, code]));
}

describe("the examples in the manual", () => {
  it("make a game that can be won against its bot", async () => {
    const ana = await (await bootGames({ plugins: [], files: filesIn("tables") })).join("Ana");
    await ana.choose("Play", "Counting", "create", "add_bot", "start", "Count");
    for (const number of [2, 4]) {
      await ana.until(() => ana.packets.some(({ text }) => text === `Bot 1 says ${number}.`));
      await ana.choose("count");
    }
    assert.equal(ana.texts[0], "Last game: Ana says 5, and wins.");
  });

  it("make a chat command and a keybind", async () => {
    const manifest = { "plugins/coin/plugin.yaml": "name: coin\nversion: 1.0.0" };
    const files = { ...filesIn("chat"), ...filesIn("keybinds"), ...manifest };
    const ana = await (await bootGames({ plugins: ["chat", "keybinds", "tables"], files })).join("Ana");
    await ana.say("/flip");
    assert.match(ana.heard()[0], /^(Heads|Tails)\.$/);
    await ana.press("ctrl+o");
    assert.equal(ana.menu, "language");
  });
});
