import { setTimeout as sleep } from "node:timers/promises";
import { Client, connectAll } from "../support/client.js";
import { serverFolder } from "../support/folder.js";
import { launchMenuhall } from "../support/process.js";
import { table } from "../support/report.js";

/** Ten visits a second for an hour, with the waiting left out. Each is by another account, so that nothing kept by account can hide. */
const VISITS = 36_000;
const STAGES = 6;

export default async function heap() {
  const { dir, tokens } = await serverFolder({ players: VISITS, extraLimits: { reconnectSeconds: 0.1 } });
  const server = await launchMenuhall(dir);
  const rows = [];
  let count = 0;
  const visit = async (token) => {
    const client = await Client.connect(server.url, token);
    await client.choose("documents", "all", "document_1");
    await client.back();
    await client.choose("search");
    // Every other player vanishes with a dialog open, and the rest log out.
    if (count++ % 2 === 0) {
      for (let step = 0; step < 3; step++) await client.back();
      await client.choose("options", "language");
      for (let step = 0; step < 2; step++) await client.back();
      await client.choose("logout");
    }
    client.close();
  };
  while (tokens.length > 0) {
    await connectAll(tokens.splice(0, VISITS / STAGES), visit, 50);
    await sleep(500);
    rows.push([count, ((await server.ask("memory")).heap / 1e6).toFixed(1)]);
  }
  await server.stop();
  table("The heap after logins, dialogs, dropped lines and logouts", ["Visits", "Heap, MB"], rows);
}
