import { chart } from "../support/chart.js";
import { connectAll, WALK } from "../support/client.js";
import { contenders } from "../support/contenders.js";
import { serverFolder } from "../support/folder.js";
import { settledMemory } from "../support/process.js";
import { table } from "../support/report.js";

const PLAYERS = 10_000;

/** One run is enough, since the heap after collection hardly varies. */
export default async function memory() {
  const folder = await serverFolder({ players: PLAYERS });
  const servers = (await contenders(folder)).filter(({ name }) => name !== "Bare ws, own dialect");
  const results = [];
  for (const contender of servers) results.push(await measure(contender, folder.tokens));
  const times = servers.map(({ name }, index) => [name, (results[index].heap / results[0].heap).toFixed(2)]);
  chart("memory", "Heap for an idle player, times bare ws", times, 1.45);
  table(
    `Kilobytes for each of ${PLAYERS} idle players`,
    ["Server", "Heap", "Times bare ws", "Resident"],
    times.map(([name, figure], index) => [
      name,
      results[index].heap.toFixed(2),
      figure,
      results[index].rss.toFixed(1),
    ]),
  );
}

/** Growth from an empty server, after garbage collection. Each player has been into a menu and back. */
async function measure({ start, connect }, tokens) {
  const server = await start();
  const empty = await settledMemory(server);
  const join = async (token) => {
    const client = await connect(server.url, token);
    for (const request of WALK.slice(0, 2)) await client.send(request);
    return client;
  };
  const clients = await connectAll(tokens, join, 50);
  const { rss, heap } = await server.ask("memory");
  for (const client of clients) client.close();
  await server.stop();
  return { rss: (rss - empty.rss) / PLAYERS / 1000, heap: (heap - empty.heap) / PLAYERS / 1000 };
}
