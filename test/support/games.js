import { readFileSync } from "node:fs";
import { boot, plugin } from "./server.js";

/** A server with chess, whose bots do not pause. */
export function bootGames({ plugins = ["chess", "grid", "keybinds"], tables, ...options } = {}) {
  return boot({ plugins, settings: { plugins: { tables: { botMilliseconds: 0, ...tables } } }, ...options });
}

/** Ana hosts, Ben joins and Cy watches. `as` gives any of them join options, by name. */
export async function seatThree(server, { game = "chess", as = {} } = {}) {
  const [ana, ben, cy] = [
    await server.join("Ana", as.Ana),
    await server.join("Ben", as.Ben),
    await server.join("Cy", as.Cy),
  ];
  await ana.choose("play", game, "create");
  await ben.choose("play", /^.*Ana/, "join");
  await cy.choose("play", /^.*Ana/, "spectate");
  forget(ana, ben, cy);
  return { server, ana, ben, cy };
}

/** As `seatThree`, with the game begun. */
export async function startThree(server, options) {
  const table = await seatThree(server, options);
  await table.ana.choose("start");
  forget(table.ana, table.ben, table.cy);
  return table;
}

/** Drops what these players have heard so far. */
export function forget(...players) {
  for (const player of players) player.heard();
}

/** Two players take turns at moves such as "e2e4 e7e5 b7a8q". */
export async function playMoves(first, second, moves) {
  for (const [index, move] of moves.split(" ").entries())
    await (index % 2 ? second : first).choose(...move.match(/[a-h][1-8]|[qrbn]$/g));
}

export function textOf(player, id) {
  return player.screen.items.find((item) => item.id === id)?.text;
}

/** A server with one plugin of games, named "toy". `code` is the body of its set-up function. */
export function bootToy(code, { messages, menus, plugins = ["games", "keybinds"], ...options } = {}) {
  const files = plugin("toy", { setup: code, manifest: "requires: { tables: ^1 }", messages, menus });
  return bootGames({ plugins, files, ...options });
}

/** Restarts with some of the toy's code replaced, and brings these players back. */
export async function rewriteToy(server, from, to, ...players) {
  const file = "plugins/toy/index.ts";
  await server.restart(() =>
    server.write(file, readFileSync(`${server.dir}/${file}`, "utf8").replace(from, to)),
  );
  for (const player of players) await player.connect();
}
