// Tables of the Pig example, each with two players who roll as fast as they hear the last roll.
import { cpSync } from "node:fs";
import path from "node:path";
import { Client, connectAll } from "./client.js";
import { serverFolder } from "./folder.js";
import { launchMenuhall } from "./process.js";

export async function startPig(count) {
  const { dir, tokens } = await serverFolder({ players: 2 * count });
  cpSync(new URL("../../examples/pig", import.meta.url), path.join(dir, "plugins/pig"), { recursive: true });
  const server = await launchMenuhall(dir);
  const clients = await connectAll(tokens, (token) => Client.connect(server.url, token));
  const tables = [];
  for (let seat = 0; seat < tokens.length; seat += 2)
    tables.push(await sitDown(`Player${seat}`, clients[seat], clients[seat + 1]));
  return { server, tables };
}

async function sitDown(name, host, guest) {
  await host.choose("play", "pig", "create");
  await guest.choose("play", "pig");
  const find = () => guest.screen.items.find(({ text }) => new RegExp(`${name}\\b`).test(text));
  while (!find()) await guest.choose("next_page");
  await guest.choose(find().id, "join");
  await host.choose("start");
  const players = [host, guest];
  for (const player of players) while (player.screen.items[0].id !== "roll") await player.next();
  let mover = 0;
  return {
    // The host hears every roll, and in English.
    roll: () =>
      new Promise((resolve) => {
        host.onSpeech = (text) => {
          const die = /rolls a (\d)/.exec(text)?.[1];
          if (die === "1") mover = 1 - mover;
          if (die) resolve();
        };
        const { socket, screen } = players[mover];
        socket.send(JSON.stringify({ type: "menu", menu_id: screen.menu_id, selection_id: "roll" }));
      }),
    close: () => players.forEach((player) => player.close()),
  };
}

/** Has every table play at once, and gives the moves a second. */
export async function playAll(tables, movesEach) {
  const start = performance.now();
  await Promise.all(
    tables.map(async (each) => {
      for (let move = 0; move < movesEach; move++) await each.roll();
    }),
  );
  return (tables.length * movesEach * 1000) / (performance.now() - start);
}
