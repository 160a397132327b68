import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

const files = plugin("mood", {
  setup: `let state = 0;
    ctx.list("all", ({ user }) => [
      { id: "same", label: "Same", disabled: state % 2 ? literal("Not for " + user.name) : undefined },
      { id: "own", label: state > 1 ? user.name : "Nobody", look: state > 3 ? { glyph: String(state) } : undefined },
    ]);
    ctx.action("next", () => {
      state++;
      ctx.refresh();
    });`,
  menus: `extend:
  main_menu:
    - { id: all, each: mood.all, run: mood.next }`,
});

describe("menus that players share", () => {
  for (const client of ["desktop", "menuhall"])
    it(`never give one player another's words, or old ones, in the ${client} dialect`, async () => {
      const server = await boot({ plugins: [], files });
      const players = [await server.join("Ana", { client }), await server.join("Ben", { client })];
      for (let state = 1; state <= 5; state++) {
        await players[0].choose("own");
        for (const player of players) {
          const own = player.screen.packet.items.find(({ id }) => id === "own");
          assert.equal(own.text, state > 1 ? player.name : "Nobody");
          if (client === "menuhall") assert.equal(own.look?.glyph, state > 3 ? String(state) : undefined);
          if (state % 2 === 0) continue;
          await player.choose("same");
          assert.equal(player.heard().at(-1), `Not for ${player.name}`);
        }
      }
    });
});
