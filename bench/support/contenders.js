// Menuhall and its peers behind one interface. The peers give back, from memory, the very replies that Menuhall gave.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { colyseusClient, socketIoClient } from "../peers/clients.js";
import { Client, WALK } from "./client.js";
import { launch, launchMenuhall } from "./process.js";

export async function contenders({ dir, tokens }) {
  const replies = path.join(dir, "replies.json");
  writeFileSync(replies, JSON.stringify(await recordReplies(dir, tokens)));
  const peer = (name, script, connect) => ({
    name,
    connect,
    start: () => launch(`../peers/${script}`, [replies]),
  });
  return [
    peer("bare ws", "ws.js", Client.connect),
    { name: "Menuhall", connect: Client.connect, start: () => launchMenuhall(dir) },
    peer("Colyseus", "colyseus.js", colyseusClient),
    peer("Socket.IO", "socket-io.js", socketIoClient),
  ];
}

/** For each language, the reply to each step of the walk. */
async function recordReplies(dir, tokens) {
  const server = await launchMenuhall(dir);
  const languages = [];
  for (const token of tokens.slice(0, 2)) {
    const client = await Client.connect(server.url, token);
    const replies = { first: client.screen };
    for (const request of WALK) {
      const reply = (replies[request.selection_id ?? request.menu_id] = await client.send(request));
      const moved = reply.menu_id !== request.menu_id && client.heard.length === 0;
      if (!moved) throw new Error(`The walk went wrong at ${JSON.stringify(request)}: ${client.heard}`);
    }
    languages.push(replies);
    client.close();
  }
  await server.stop();
  return languages;
}
