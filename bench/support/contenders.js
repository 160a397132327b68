// Menuhall and its peers behind one interface. The peers give back, from memory, the very replies that Menuhall gave.
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { colyseusClient, socketIoClient } from "../peers/clients.js";
import { Client, OWN, WALK } from "./client.js";
import { temporaryFolder } from "./folder.js";
import { launch, launchMenuhall } from "./process.js";

/** Each has the `floor` that it is set against: bare ws, sending the same replies. */
export async function contenders({ dir, tokens }) {
  const server = await launchMenuhall(dir);
  const [v11, own] = [path.join(dir, "v11.json"), path.join(dir, "own.json")];
  writeFileSync(v11, JSON.stringify(await recordReplies(server, tokens)));
  writeFileSync(own, JSON.stringify(await recordReplies(server, tokens, OWN)));
  await server.stop();
  const peer = (script, replies) => () => launch(`../peers/${script}`, [replies]);
  const connectOwn = (url, token) => Client.connect(url, token, OWN);
  // Two servers cannot share a folder.
  const twin = temporaryFolder();
  const copy = () => cpSync(dir, twin, { recursive: true });
  return [
    { name: "Bare ws", floor: 0, start: peer("ws.js", v11), connect: Client.connect },
    { name: "Menuhall", floor: 0, start: () => launchMenuhall(dir), connect: Client.connect },
    { name: "Colyseus", floor: 0, start: peer("colyseus.js", v11), connect: colyseusClient },
    { name: "Socket.IO", floor: 0, start: peer("socket-io.js", v11), connect: socketIoClient },
    { name: "Bare ws, own dialect", floor: 4, start: peer("ws.js", own), connect: connectOwn },
    {
      name: "Menuhall, own dialect",
      floor: 4,
      start: () => (copy(), launchMenuhall(twin)),
      connect: connectOwn,
    },
  ];
}

/** For each language, the reply to each step of the walk. */
async function recordReplies(server, tokens, protocol) {
  const languages = [];
  for (const token of tokens.slice(0, 2)) {
    const client = await Client.connect(server.url, token, protocol);
    const replies = { first: client.screen };
    for (const request of WALK) {
      const reply = (replies[request.selection_id ?? request.menu_id] = await client.send(request));
      const moved = reply.menu_id !== request.menu_id && client.heard.length === 0;
      if (!moved) throw new Error(`The walk went wrong at ${JSON.stringify(request)}: ${client.heard}`);
    }
    languages.push(replies);
    client.close();
  }
  return languages;
}
