import assert from "node:assert/strict";
import { cleanUp, folder, menuhall, passesIn, write } from "../support/cli.js";
import { bootGames } from "../support/games.js";
import { blocksIn, commandsIn, filesIn } from "../support/manual.js";

const PAGE = "docs/first-game.md";
const RULES = "plugins/treasure/index.ts";
const blocks = blocksIn(PAGE);
const [firstRules, finishedRules] = blocks.filter(({ file }) => file === RULES).map(({ text }) => text);
const [scaffold, simulate, ...checks] = commandsIn(PAGE).filter((command) => !command.startsWith("start"));

/** A server folder as the guide leaves it, but with these rules. */
async function folderWith(rules) {
  const dir = folder();
  await menuhall(dir, "init");
  assert.equal((await menuhall(dir, scaffold)).code, 0);
  write(dir, { ...filesIn(PAGE), [RULES]: rules });
  return dir;
}

/** Ana, in the lobby of a table with a bot. */
async function seatAna(rules) {
  const copy = { "plugins/treasure": `${await folderWith(rules)}/plugins/treasure` };
  const server = await bootGames({ plugins: ["keybinds"], copy, seed: 1 });
  const ana = await server.join("Ana", { client: "menuhall" });
  await ana.choose("Play", "Treasure hunt", "Create a table", "add_bot");
  return { server, ana };
}

/** Plays one game, in which `dig` makes Ana's moves, and gives all that she heard. */
async function playThrough({ server, ana }, dig) {
  const heard = [];
  const isOver = () => ana.menu === "tables_lobby";
  ana.heard();
  await ana.choose("start");
  for (let turns = 0; ; turns++) {
    await ana.until(() => {
      heard.push(...ana.heard());
      return isOver() || heard.filter((line) => line === "Your turn.").length > turns;
    });
    await server.settle();
    if (isOver()) return [...heard, ...ana.heard()].join(" ");
    await dig(ana);
  }
}

describe("the guide to a first game", () => {
  afterEach(cleanUp);

  it("has first rules that can be played to the end against a bot", async () => {
    const table = await seatAna(firstRules);
    const heard = await playThrough(table, (ana) => ana.choose(/^Hole \d$/));
    assert.match(heard, /^The game begins\. The treasure is in one of the holes from 1 to 9\. Your turn\./);
    assert.match(heard, /You dig hole 1\..* There is the treasure! (Ana|Bot 1) wins\.$/);
  });

  it("has steps that add up to its finished rules", () => {
    const linesOf = (text) => text.match(/\S.*/g).sort();
    const additions = blocks.filter(({ language, file }) => language === "ts" && !file);
    assert.deepEqual(
      linesOf(firstRules + additions.map(({ text }) => text).join("")),
      linesOf(finishedRules),
    );
  });

  it("ends with a key that finds a hole, and a bot that digs in the middle", async () => {
    const table = await seatAna(finishedRules);
    const dig = async (ana) => {
      await ana.press("d");
      await ana.choose(ana.screen.focus);
    };
    assert.match(await playThrough(table, dig), /You dig hole 2\./);
    assert.match(await playThrough(table, dig), /from 1 to 9\. Bot 1 digs hole 5\./);
  });

  it("quotes the simulation, and passes its checks and its own test", async () => {
    const dir = await folderWith(finishedRules);
    const { out } = await menuhall(dir, simulate);
    // A slow machine also reports its progress.
    assert.equal(
      out.replace(/^\d+ of 100 played\.\n/gm, ""),
      blocks.find(({ language }) => language === "text").text,
    );
    for (const command of checks) assert.equal((await menuhall(dir, command)).out, "No faults found.\n");
    assert.equal(await passesIn(dir, "treasure"), 1);
  });

  it("has a misspelt announcement that check finds", async () => {
    const [, id] = /announce\("([\w-]+)"/.exec(finishedRules);
    const dir = await folderWith(finishedRules.replace(`announce("${id}"`, `announce("${id}x"`));
    const { code, out, err } = await menuhall(dir, "check");
    assert.equal(code, 1);
    assert.match(out + err, new RegExp(`index\\.ts:\\d+.*Unknown message "${id}x"\\. Did you mean "${id}"`));
  });

  it("has a misspelling that the simulation finds", async () => {
    const dir = await folderWith(finishedRules.replace("treasure-lower", "treasure-lowr"));
    const { code, err } = await menuhall(dir, simulate);
    assert.equal(code, 1);
    assert.match(err, /Unknown message "treasure-lowr"\. Did you mean "treasure-lower"\?/);
  });
});
