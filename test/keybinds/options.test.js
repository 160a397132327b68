import assert from "node:assert/strict";
import { startThree } from "../support/games.js";
import { bootBells, hearKey } from "../support/keybinds.js";
import { boot } from "../support/server.js";

const ALARM = { key: "ctrl+a", actions: ["bell_menu.alarm"] };

async function rebind(player, key) {
  await player.choose("rebind");
  player.heard();
  await player.answer(key);
}

async function atFirstBell(...others) {
  const { server, ana } = await bootBells({}, ...others);
  await ana.choose("Options", "Keybinds", "Bell 0: Control+B");
  return { server, ana };
}

describe("a player's own keys", () => {
  it("are rebound for that player alone, told by the item, and kept across a restart", async () => {
    const { server, ana } = await atFirstBell();
    await rebind(ana, " shift + Control+o");
    assert.deepEqual(ana.heard(), ["Bell 0: Control+Shift+O"]);
    await server.restart();
    await ana.connect();
    const ben = await server.join("Ben");
    assert.deepEqual(
      [await hearKey(ana, "ctrl+shift+o"), await hearKey(ana), await hearKey(ben)],
      ["ding", "", "ding"],
    );
    await Promise.all([ana.choose("bells"), ben.choose("bells")]);
    assert.deepEqual([ana.texts[0], ben.texts[0]], ["Ring (Control+Shift+O)", "Ring (Control+B)"]);
  });

  it("are unbound and reset, one or all", async () => {
    const { ana } = await atFirstBell();
    await ana.choose("Unbind");
    assert.equal(await hearKey(ana), "");
    await ana.choose("Reset to Control+B");
    assert.equal(await hearKey(ana), "ding");
    await ana.choose("Unbind", "back");
    assert.ok(ana.texts.includes("Bell 0: no key"));
    await ana.choose("Reset all keys", "yes");
    assert.equal(await hearKey(ana), "ding");
  });

  it("explain a clash, and take the key only if the player agrees", async () => {
    const { ana } = await atFirstBell(ALARM);
    await rebind(ana, "ctrl+a");
    assert.match(
      ana.heard()[0],
      /^Control\+A is already the key for Bell 1, which can work at the same time/,
    );
    await ana.choose("no");
    assert.equal(await hearKey(ana), "ding");
    await rebind(ana, "ctrl+a");
    await ana.choose("yes");
    assert.equal(await hearKey(ana, "ctrl+a"), "ding");
    await ana.choose("back", "Bell 1: no key", "reset");
    assert.match(ana.heard()[0], /already the key for Bell 0/);
  });

  it("ask again after a mistake, and say when a key may not arrive", async () => {
    const { ana } = await atFirstBell();
    await rebind(ana, "ctrl+banana");
    assert.deepEqual(
      [ana.screen.text, ana.heard()[0].split(".")[0]],
      ["ctrl+banana", "ctrl+banana is not a key"],
    );
    await ana.answer("Enter");
    assert.match(ana.heard()[0], /needed to work the menus/);
    await ana.answer("F4");
    assert.match(ana.heard()[1], /PlayPalace clients cannot send F4/);
    for (const key of ["Control+T", ","]) {
      await rebind(ana, key);
      assert.ok(ana.heard()[1].includes(`keeps ${key} for itself`));
    }
    await rebind(ana, "z");
    assert.match(ana.heard()[1], /Z jumps to an item/);
  });

  it("can be named in the player's language", async () => {
    const { server } = await bootBells({});
    const eva = await server.join("Eva", { locale: "es" });
    await eva.choose("options", "keybinds", "bell.key0");
    await rebind(eva, "control+mayus+espacio");
    assert.deepEqual(eva.heard(), ["Bell 0: Control+Mayús+Espacio"]);
    assert.equal(await hearKey(eva, "ctrl+shift+space"), "ding");
  });
});

describe("F1", () => {
  it("lists only the keys that work here and now, and runs the one chosen", async () => {
    const { ana } = await bootBells(
      {},
      ALARM,
      { key: "ctrl+g", actions: ["bell_menu.gong"] },
      { key: "ctrl+x", actions: ["bell_menu.cracked"] },
      { key: "z" },
    );
    await ana.press("f1");
    assert.deepEqual(ana.texts, ["Bell 0: Control+B", "Bell 1: Control+A", "Back"]);
    await ana.choose("bell.key1", "yes");
    assert.deepEqual([ana.heard().at(-1), ana.menu], ["clang", "main_menu"]);
  });

  it("differs between the player to move, the other and a spectator", async () => {
    const { ana, ben, cy } = await startThree(await boot({ plugins: ["keybinds", "chess"] }));
    const chessKeys = async (player) => {
      await player.press("f1");
      return player.ids.filter((id) => id.startsWith("chess.")).map((id) => id.slice(6));
    };
    assert.deepEqual(await chessKeys(ana), ["legal_moves", "choose_move", "history", "offer_draw", "resign"]);
    assert.deepEqual(await chessKeys(ben), ["legal_moves", "history", "offer_draw", "resign"]);
    assert.deepEqual(await chessKeys(cy), ["legal_moves", "history"]);
  });
});

describe("the keys of documents", () => {
  it("edit the document in focus and open its settings, for those who may", async () => {
    const copy = { documents: new URL("../../documents", import.meta.url).pathname };
    const server = await boot({ plugins: ["keybinds", "documents"], copy });
    const [root, ana] = [await server.join("Root", { role: "admin" }), await server.join("Ana")];
    for (const player of [root, ana]) {
      await player.choose("documents", "all");
      player.focus("welcome");
    }
    for (const key of ["contextmenu", "ctrl+shift+e", "f2", "ctrl+e"]) {
      await ana.press(key);
      assert.equal(ana.menu, "documents_category");
      await root.press(key);
      assert.equal(root.menu, /f2|ctrl\+e/.test(key) ? "language" : "documents_settings", key);
      await root.back();
    }
  });
});
