import assert from "node:assert/strict";
import { menuhall } from "../support/cli.js";
import { boot, plugin } from "../support/server.js";

const files = plugin("board", {
  manifest: "roles: { moderator: { text: board-moderator } }",
  messages: "board-moderator = Board moderator",
  menus: `
extend: { main_menu: [{ id: desk, label: Desk, open: desk }, { id: am, label: Am I, run: board.am }] }
menus: { desk: { label: Desk, when: board.moderator, items: [{ id: note, label: Note }] } }`,
  setup: 'ctx.action("am", ({ user }) => user.speak(literal(String(user.has("board.moderator")))));',
});
const start = () => boot({ plugins: ["admin"], files });

describe("a plugin's role", () => {
  it("is granted and taken back on the account's page, with effect at once", async () => {
    const server = await start();
    const [ana, boss] = [await server.join("Ana"), await server.join("Boss", { role: "admin" })];
    assert.deepEqual([ana.ids.includes("desk"), boss.ids.includes("desk")], [false, true]);
    await boss.choose("admin", "accounts", /^Ana/, "Board moderator: off");
    await ana.choose("am", "desk");
    assert.deepEqual(ana.heard(), ["You now have the role Board moderator.", "true"]);
    await boss.choose("Board moderator: on");
    assert.deepEqual([ana.menu, ana.ids.includes("desk")], ["main_menu", false]);
  });

  it("is granted by command on a running server, and kept while its plugin is off", async () => {
    const server = await start();
    const ana = await server.join("Ana");
    assert.equal(
      (await menuhall(server.dir, "users grant ana board.moderator")).out,
      "Ana now has the role board.moderator.\n",
    );
    await ana.until(() => ana.ids.includes("desk"));
    await server.switchPlugin("board", false);
    await server.restart();
    await server.switchPlugin("board", true);
    await ana.connect();
    assert.ok(ana.ids.includes("desk"));
    assert.match((await menuhall(server.dir, "users list")).out, /Ana: player, board\.moderator/);
    await menuhall(server.dir, "users revoke Ana board.moderator");
    await ana.until(() => !ana.ids.includes("desk"));
  });

  it("is refused with the nearest name when it is mistyped", async () => {
    const server = await start();
    await server.join("Ana");
    for (const command of ["users grant Ana board.moderater", "menus --as board.moderater"]) {
      const { code, err } = await menuhall(server.dir, command);
      assert.equal(code, 1);
      assert.match(err, /Did you mean "board\.moderator"/);
    }
  });

  it("is known to menuhall menus", async () => {
    const { dir } = await start();
    assert.match((await menuhall(dir, "menus --as board.moderator")).out, /main_menu\.desk/);
    assert.doesNotMatch((await menuhall(dir, "menus")).out, /main_menu\.desk/);
  });

  it("does not pass to the next account of the same name", async () => {
    const server = await start();
    await server.join("Ana", { roles: ["board.moderator"] });
    server.accounts.remove(server.accounts.find("Ana").id);
    await server.settle();
    assert.ok(!(await server.join("Ana")).ids.includes("desk"));
  });
});
