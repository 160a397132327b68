import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { bundledPlugins, repository } from "../support/cli.js";
import { crawl, seeded } from "../support/crawler.js";
import { boot, plugin } from "../support/server.js";
import { appoint } from "../support/staff.js";

const SEED = Number(process.env.MENUHALL_SEED ?? 1);
const SUBSETS = 12;
const ROLES = {
  Pending: { approved: false },
  Player: {},
  Admin: { role: "admin" },
  Owner: { role: "owner" },
};

/** Every word that a player was sent to read or hear, less the ids by which a translator's prompts name messages. */
function wordsSentTo({ packets }) {
  const units = packets.filter(({ menu_id }) => menu_id?.startsWith("translations_units"));
  const translated = new Set(units.flatMap(({ items }) => items.map(({ id }) => id)));
  const withoutIds = (prompt) => prompt?.replace(/[\w-]+/g, (word) => (translated.has(word) ? "" : word));
  const texts = packets
    .flatMap((packet) => [packet, ...(packet.items ?? [])])
    .flatMap(({ text, title, prompt }) => [text, title, withoutIds(prompt)]);
  return new Set(texts.join(" ").match(/[\w-]+/g));
}

/** Puts the library under git with one pending change, which the menus for sharing need. */
function shareLibrary(server) {
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: server.dir,
      stdio: "pipe",
    });
  git("init");
  git("add", "documents");
  git("commit", "--no-gpg-sign", "-m", "Start");
  server.write("documents/shared/welcome/en.md", "# Welcome\n\nEdited here.\n");
}

/** Gives the menus that were seen. A logged error or fault fails the test when the server stops. */
async function crawlAsEveryRole({ isShared, rounds = 1, ...options }, seed) {
  const random = seeded(seed);
  const server = await boot({ copy: { documents: path.join(repository, "documents") }, ...options });
  if (isShared) await server.restart(() => shareLibrary(server));
  const seen = new Set();
  for (const [name, account] of Array(rounds).fill(Object.entries(ROLES)).flat()) {
    const locale = ["en", "es", "ar"][Math.floor(random() * 3)];
    const player = await server.join(name, {
      ...account,
      locale,
      client: random() < 0.5 ? "desktop" : "menuhall",
    });
    for (const menu of await crawl(server, player, random)) seen.add(menu);
    const isId = (word) =>
      word.includes("-") && server.host.running.catalog.ids.has(word) && !bundledPlugins.includes(word);
    assert.deepEqual([...wordsSentTo(player)].filter(isId), [], `Raw message ids reached ${name}`);
  }
  return { seen, server };
}

describe("crawling every menu as every role", () => {
  it("finds no fault with all the plugins, and gets into each one's menus", async () => {
    // The second round finds what the first has made: histories, transcribers, independent documents.
    const { seen, server } = await crawlAsEveryRole({ isShared: true, rounds: 2 }, SEED);
    // A crawler soon ends any game by offering the bot a draw, so this one is led to the last of its menus.
    const player = await server.join("Chess player");
    await player.choose("play", "chess", "create", "add_bot", "start");
    await player.back();
    await player.choose("grid_view");
    for (const menu of await crawl(server, player, seeded(SEED))) seen.add(menu);
    for (const game of ["eights", "farkle", "battleships"]) {
      const host = await server.join(game);
      await host.choose("play", game, "create", "add_bot", "start");
      for (const menu of await crawl(server, host, seeded(SEED))) seen.add(menu);
    }
    const translator = await server.join("Translator", { role: "admin" });
    await appoint(translator, "Translator", "en");
    await translator.choose("documents", "translate");
    for (const menu of await crawl(server, translator, seeded(SEED))) seen.add(menu);
    const owners = (ids) => new Set([...ids].map((id) => server.host.running.menus.get(id).origin.plugin));
    const unreached = [...owners(server.host.running.menus.keys())].filter((name) => !owners(seen).has(name));
    assert.deepEqual(unreached, []);
  });

  for (const name of bundledPlugins) {
    it(`finds no fault with ${name} and only what it requires`, () =>
      crawlAsEveryRole({ plugins: [name] }, SEED));
  }

  const random = seeded(SEED);
  for (let index = 1; index <= SUBSETS; index++) {
    const off = bundledPlugins.filter(() => random() < 0.3);
    const settings = { plugins: Object.fromEntries(off.map((name) => [name, false])) };
    it(`finds no fault without ${off.join(", ") || "any turned off"} (seed ${SEED}, subset ${index})`, () =>
      crawlAsEveryRole({ settings }, SEED + index));
  }

  const extend = "extend: { main_menu: [{ id: in, label: In, open: room }] }";
  const flaws = {
    "a dead end": [
      {
        setup: 'ctx.action("stay", () => {});',
        menus: `menus: { room: { escape: { run: flawed.stay } } }\n${extend}`,
      },
      /room is a dead end/,
    ],
    "a raw message id": [
      { menus: `menus: { room: { items: [{ id: a, label: item-gone }] } }\n${extend}` },
      /Raw message ids/,
    ],
  };
  for (const [name, [flawed, complaint]] of Object.entries(flaws)) {
    it(`would notice ${name}`, () =>
      assert.rejects(crawlAsEveryRole({ plugins: [], files: plugin("flawed", flawed) }, SEED), complaint));
  }
});
