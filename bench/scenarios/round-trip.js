import { chart } from "../support/chart.js";
import { connectAll, WALK } from "../support/client.js";
import { contenders } from "../support/contenders.js";
import { serverFolder } from "../support/folder.js";
import { interleaved, ratio, spread, table } from "../support/report.js";

const PLAYERS = 100;
const WALKS = 10;
const ROUNDS = 25;

export default async function roundTrip() {
  const folder = await serverFolder({ players: PLAYERS });
  const running = [];
  for (const { name, floor, start, connect } of await contenders(folder)) {
    const server = await start();
    running.push({
      name,
      floor,
      server,
      clients: await connectAll(folder.tokens, (token) => connect(server.url, token), 10),
    });
  }

  const jobs = running.map(({ server, clients }) => async () => {
    const before = await server.ask("cpu");
    await Promise.all(clients.map(walk));
    return ((await server.ask("cpu")) - before) / (PLAYERS * WALKS * WALK.length);
  });
  await interleaved(5, jobs); // Lets the compilers warm up.
  const results = await interleaved(ROUNDS, jobs);

  for (const { server, clients } of running) {
    for (const client of clients) client.close();
    await server.stop();
  }
  const times = running.map(({ name, floor }, index) => [name, ratio(results[index], results[floor])]);
  chart("round-trip", "Server CPU for a menu round trip, times bare ws", times, 1.2);
  table(
    `Server CPU for a menu round trip: ${PLAYERS} players, median and range of ${ROUNDS} interleaved runs`,
    ["Server", "Microseconds", "Times bare ws"],
    times.map(([name, figure], index) => [name, spread(results[index]), figure]),
  );
}

async function walk(client) {
  for (let count = 0; count < WALKS; count++) for (const request of WALK) await client.send(request);
}
