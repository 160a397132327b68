import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const files = plugin("dice", {
  menus:
    "extend: { main_menu: [{ id: deal, label: Deal, run: dice.deal }, { id: wait, label: Wait, run: dice.wait }] }",
  setup: `
    ctx.action("deal", ({ user }) => user.speak(literal(ctx.random.shuffle([..."abcdefghijklmnop"]).join(""))));
    ctx.action("wait", async ({ user, ui }) => {
      const start = ctx.now();
      const tell = (word) => user.speak(literal(word + " " + Math.round((ctx.now() - start) / 60_000)));
      ctx.every(4 * 60_000, () => tell("every"));
      ctx.after(5 * 60_000, () => tell("after"));
      await ui.confirm(literal("Sure?"), { timeout: 6 * 60_000 });
    });`,
});

describe("the test kit", () => {
  it("deals the same cards for the same seed, and others for another", async () => {
    const deals = [];
    for (const seed of [1, 1, 2]) {
      const ana = await (await boot({ plugins: [], files, seed })).join("Ana");
      await ana.choose("deal");
      deals.push(ana.heard()[0]);
    }
    assert.deepEqual([deals[0] === deals[1], deals[0] === deals[2]], [true, false]);
  });

  it("moves the clock on through timers and time limits, in their order", async () => {
    const server = await boot({ plugins: [], files });
    const ana = await server.join("Ana");
    await ana.choose("wait");
    ana.heard();
    await server.advance(9 * 60_000);
    assert.deepEqual(ana.heard(), ["every 4", "after 5", "Time ran out for that question.", "every 8"]);
  });
});
