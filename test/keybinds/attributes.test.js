import assert from "node:assert/strict";
import { seatThree, startThree } from "../support/games.js";
import { bellPlugin, bootBells, hearKey } from "../support/keybinds.js";
import { boot } from "../support/server.js";

/** What Control+B gives a player away from any table, in a lobby, and in a game. */
async function inEachPhase(fields) {
  const { server, ana } = await bootBells(fields);
  const away = await hearKey(ana);
  await ana.choose("play", "chess", "create", "add_bot");
  const lobby = await hearKey(ana);
  await ana.choose("start");
  return { server, heard: [away, lobby, await hearKey(ana)] };
}

describe("a keybind", () => {
  it("fires on each of its keys, and on no other", async () => {
    const { ana } = await bootBells({ key: ["Control+B", "shift+f3"] });
    const heard = [];
    for (const key of ["ctrl+b", "shift+f3", "b", "ctrl+shift+b", "f3"]) heard.push(await hearKey(ana, key));
    assert.deepEqual(heard, ["ding", "ding", "", "", ""]);
  });

  it("is listed under its name, and left out if the name is no message", async () => {
    const { server, ana } = await bootBells({ name: "options" }, { key: "ctrl+o", name: "optoins" });
    assert.match(server.takeErrors().join(), /Unknown message "optoins". Did you mean "options"/);
    await ana.press("f1");
    assert.deepEqual(ana.texts, ["Options: Control+B", "Back"]);
  });

  it("chooses the first of its actions that the player could, through every guard on the way", async () => {
    const { server, ana } = await bootBells({ actions: ["bell_menu.gong", "bell_menu.ring"] });
    const admin = await server.join("Root", { role: "admin" });
    const waiting = await server.join("New", { approved: false });
    assert.deepEqual(
      [await hearKey(admin), await hearKey(ana), await hearKey(waiting)],
      ["gong", "ding", ""],
    );
  });

  it("asks its item's question, speaks its reason, and never fires in a dialog", async () => {
    const { ana } = await bootBells(
      {},
      { key: "ctrl+a", actions: ["bell_menu.alarm"] },
      { key: "ctrl+x", actions: ["bell_menu.cracked"] },
    );
    assert.equal(await hearKey(ana, "ctrl+x"), "It is cracked.");
    assert.equal(await hearKey(ana, "ctrl+a"), "Really?");
    assert.equal(await hearKey(ana), "");
    await ana.choose("no");
    assert.deepEqual(ana.heard(), []);
    await ana.press("ctrl+a");
    await ana.choose("yes");
    assert.equal(ana.heard().at(-1), "clang");
  });

  it("with requiresFocus, fires only on its item, and from F1 too", async () => {
    const { ana } = await bootBells({ requiresFocus: true });
    ana.focus("options");
    assert.equal(await hearKey(ana), "");
    await ana.choose("bells");
    ana.focus("alarm");
    assert.equal(await hearKey(ana), "");
    ana.focus("ring");
    assert.equal(await hearKey(ana), "ding");
    await ana.press("f1");
    await ana.choose("bell.key0");
    assert.equal(ana.heard().at(-1), "ding");
  });

  for (const [fields, expected] of [
    [{ state: "never" }, ["", "", ""]],
    [{ state: "idle" }, ["ding", "ding", ""]],
    [{ state: "active" }, ["", "", "ding"]],
    [{ state: "always", scope: "global" }, ["ding", "ding", "ding"]],
    [{ scope: "table" }, ["", "ding", "ding"]],
  ]) {
    it(`with ${JSON.stringify(fields)}, gives ${JSON.stringify(expected)} away, in a lobby and in a game`, async () => {
      assert.deepEqual((await inEachPhase(fields)).heard, expected);
    });
  }

  it("takes a plugin's condition as its state", async () => {
    const { server, ana } = await bootBells({ state: "bell.isBen" });
    assert.deepEqual([await hearKey(ana), await hearKey(await server.join("Ben"))], ["", "ding"]);
  });

  it("with players, fires only for those who pass", async () => {
    const { ana, ben } = await seatThree((await bootBells({ scope: "table", players: "bell.isBen" })).server);
    assert.deepEqual([await hearKey(ana), await hearKey(ben)], ["", "ding"]);
  });

  it("fires for spectators only with includeSpectators", async () => {
    const { server } = await bootBells(
      { scope: "table", includeSpectators: false },
      { scope: "table", includeSpectators: true, key: "ctrl+o" },
    );
    const { ben, cy } = await startThree(server);
    assert.deepEqual(
      [await hearKey(ben), await hearKey(cy), await hearKey(cy, "ctrl+o")],
      ["ding", "", "ding"],
    );
  });

  it("can come from the owner's own menus, and goes quietly with the plugin that it names", async () => {
    const own = "keybinds: [{ id: mine, name: { label: Mine }, key: ctrl+o, actions: [bell_menu.ring] }]";
    const server = await boot({
      plugins: ["keybinds"],
      files: { ...bellPlugin({}), "menus/keys.yaml": own },
    });
    const ana = await server.join("Ana");
    assert.equal(await hearKey(ana, "ctrl+o"), "ding");
    await server.switchPlugin("bell", false);
    assert.equal(await hearKey(ana, "ctrl+o"), "");
  });
});

describe("loading keybinds", () => {
  const faultsOf = async (...keybinds) => (await bootBells(...keybinds)).server.takeErrors().join("\n");

  it("reports a clash, naming both places", async () => {
    const faults = await faultsOf({ state: "idle" }, { key: ["f3", "Ctrl+B"] });
    assert.match(
      faults,
      /yaml:16:\d+: bell.key1 has the key ctrl\+b, and so has bell.key0, at .*yaml:15:.*keybind-clash/,
    );
    assert.match(await faultsOf({ key: "m" }), /chess.legal_moves/);
  });

  it("lets keys that cannot be active together share a key", async () => {
    const focused = (item) => ({ key: "f3", requiresFocus: true, actions: [`bell_menu.${item}`] });
    const sharing = [
      { state: "idle" },
      { state: "active" },
      { state: "never" },
      focused("ring"),
      focused("alarm"),
    ];
    assert.equal(await faultsOf(...sharing), "");
  });

  it("names each mistake, and leaves that keybind out", async () => {
    const { server, ana } = await bootBells(
      { key: "ctrl+banana" },
      { key: "enter" },
      { state: "bell.isBenn" },
      { actions: ["bell_menu.rnig"] },
      { players: "bell.isBen" },
    );
    const codes = server.takeErrors().map((fault) => /\[([a-z-]+)\]$/.exec(fault)[1]);
    assert.deepEqual(codes, [
      "keybind-key",
      "keybind-key",
      "unknown-condition",
      "unknown-item",
      "keybind-scope",
    ]);
    assert.equal(await hearKey(ana), "");
  });

  it("warns of a keybind that some clients cannot send, and of none that comes with Menuhall", async () => {
    const files = bellPlugin({ key: "f4" }, { key: ["f8", "ctrl+b"] }, { key: "alt+m" }, { key: "ctrl+d" });
    const warnings = (await boot({ files })).log.filter(({ plugin }) => plugin === "keybinds");
    assert.deepEqual(
      warnings.map(({ msg }) => /: (.* cannot send \S+)\./.exec(msg)[1]),
      ["v11 clients cannot send f4", "v11 clients cannot send alt+m", "browsers cannot send ctrl+d"],
    );
  });
});
