import assert from "node:assert/strict";
import { boot, plugin } from "../support/server.js";

/** Its second set-up lasts until the test ends it. It says which settings its code is running with. */
const SLOW = {
  "plugins/slow/plugin.yaml": "name: slow\nversion: 1.0.0",
  "plugins/slow/menus/menus.yaml": `
menus: { slow_room: { when: slow.isUp, items: [{ id: knock, label: Knock, run: slow.knock }] } }
extend:
  main_menu:
    - { id: room, label: Room, open: slow_room }
    - { id: ring, label: Ring, confirm: { label: Sure? }, run: slow.knock }`,
  "plugins/slow/index.ts": `import { definePlugin, literal, z } from "menuhall";
    export default definePlugin({
      settings: z.strictObject({ word: z.string().default("old") }),
      async setup(ctx) {
        if (ctx.settings.word === "new") await new Promise((resolve) => (globalThis.finishSlow = resolve));
        let isUp = true;
        ctx.onUnload(() => (isUp = false));
        ctx.condition("isUp", () => isUp);
        ctx.action("knock", ({ user }) => user.speak(literal(ctx.settings.word)));
        ctx.on("chat:send", ({ message }) => message !== "rude");
      },
    });`,
};

describe("while a plugin restarts", () => {
  let server, ana, ben;

  beforeEach(async () => {
    server = await boot({ plugins: ["chat"], files: SLOW });
    [ana, ben] = [await server.join("Ana"), await server.join("Ben")];
  });

  async function restart(meanwhile) {
    const change = server.host.reloader.editSettings(() => "plugins: { slow: { word: new } }", "slow");
    await ana.until(() => globalThis.finishSlow);
    try {
      await meanwhile?.();
    } finally {
      globalThis.finishSlow();
      delete globalThis.finishSlow;
    }
    await change;
    await server.settle();
  }
  const choose = (player, selection_id) =>
    player.send({ type: "menu", menu_id: player.menu, selection_id }, { wait: false });

  it("a player in its menu keeps their place and their keys, and others go on", async () => {
    await ana.choose("room");
    await restart(async () => {
      await ana.choose("knock");
      await ben.choose("options");
      assert.equal(ben.menu, "options_menu");
    });
    assert.deepEqual([ana.menu, ana.heard()], ["slow_room", ["new"]]);
  });

  it("an open question stays, and Yes then runs the new code", async () => {
    await ana.choose("ring");
    await restart();
    await ana.choose("yes");
    assert.equal(ana.heard().at(-1), "new");
  });

  it("its item in another's menu waits for the new code", async () => {
    await ana.choose("ring");
    await restart(() => choose(ana, "yes"));
    assert.equal(ana.heard().at(-1), "new");
  });

  it("chat waits for its gates", async () => {
    ben.heard();
    await restart(async () => {
      for (const message of ["rude", "kind"])
        await ana.send({ type: "chat", convo: "global", message }, { wait: false });
    });
    assert.deepEqual(ben.heard(), ["Ana: kind"]);
  });
});

describe("a plugin that hangs while it unloads", () => {
  it("runs no action that was confirmed meanwhile", async () => {
    const files = plugin("stuck", {
      setup: `ctx.action("ring", ({ user }) => user.speak(literal("Rung.")));
        ctx.onUnload(() => new Promise(() => (globalThis.isStuck = true)));`,
      menus: "extend: { main_menu: [{ id: ring, label: Ring, confirm: { label: Sure? }, run: stuck.ring }] }",
    });
    const server = await boot({ plugins: [], files, settings: { limits: { setupSeconds: 3 } } });
    const ana = await server.join("Ana");
    await ana.choose("ring");
    const change = server.switchPlugin("stuck", false);
    await ana.until(() => globalThis.isStuck);
    delete globalThis.isStuck;
    await ana.choose("yes");
    await change;
    assert.equal(ana.heard().at(-1), "That is no longer available.");
    assert.match(server.takeErrors().join(), /did not finish unloading/);
  });
});
