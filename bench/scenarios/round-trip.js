import { connectAll, WALK } from "../support/client.js";
import { contenders } from "../support/contenders.js";
import { serverFolder } from "../support/folder.js";
import { interleaved, ratio, spread, table } from "../support/report.js";

const PLAYERS = 100;
const WALKS = 100;
const ROUNDS = 9;

export default async function roundTrip() {
  const folder = await serverFolder({ players: PLAYERS });
  const running = [];
  for (const { name, start, connect } of await contenders(folder)) {
    const server = await start();
    running.push({
      name,
      server,
      clients: await connectAll(folder.tokens, (token) => connect(server.url, token), 10),
    });
  }

  const jobs = running.map(({ server, clients }) => async () => {
    const before = await server.ask("cpu");
    await Promise.all(clients.map(walk));
    return ((await server.ask("cpu")) - before) / (PLAYERS * WALKS * WALK.length);
  });
  await interleaved(1, jobs); // Lets the compilers warm up.
  const results = await interleaved(ROUNDS, jobs);

  for (const { server, clients } of running) {
    for (const client of clients) client.close();
    await server.stop();
  }
  table(
    `Server CPU for a menu round trip: ${PLAYERS} players, median and range of ${ROUNDS} interleaved runs`,
    ["Server", "Microseconds", "Times bare ws"],
    running.map(({ name }, index) => [name, spread(results[index]), ratio(results[index], results[0])]),
  );
}

async function walk(client) {
  for (let count = 0; count < WALKS; count++) for (const request of WALK) await client.send(request);
}
