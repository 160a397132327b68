import { Client } from "./client.js";
import { launchMenuhall } from "./process.js";

/** From starting the command until a player has their first screen. */
export async function coldStart({ dir, tokens }) {
  const start = performance.now();
  const server = await launchMenuhall(dir);
  const client = await Client.connect(server.url, tokens[0]);
  return {
    time: performance.now() - start,
    server,
    client,
    stop: () => (client.close(), server.stop()),
  };
}
