import { connectAll, WALK } from "../support/client.js";
import { contenders } from "../support/contenders.js";
import { serverFolder } from "../support/folder.js";
import { interleaved, median, ratio, spread, table } from "../support/report.js";

const SIZES = [1000, 10_000];
const ROUNDS = 3;

export default async function memory() {
  const folder = await serverFolder({ players: SIZES.at(-1) });
  const servers = await contenders(folder);
  const results = await interleaved(
    ROUNDS,
    servers.map((contender) => () => measure(contender, folder.tokens)),
  );
  const column = (index, size, kind) => results[index].map((run) => run[size][kind]);
  table(
    `Kilobytes for an idle logged-in player: median and range of ${ROUNDS} interleaved runs`,
    ["Server", "Resident at 10,000", "Times bare ws", "Heap at 10,000", "Times bare ws", "Heap at 1,000"],
    servers.map(({ name }, index) => [
      name,
      ...["rss", "heap"].flatMap((kind) => [
        spread(column(index, 1, kind)),
        ratio(column(index, 1, kind), column(0, 1, kind)),
      ]),
      median(column(index, 0, "heap")).toFixed(1),
    ]),
  );
}

/** Growth from an empty server, after garbage collection. Each player has been into a menu and back. */
async function measure({ start, connect }, tokens) {
  const server = await start();
  const empty = await server.ask("memory");
  const [clients, figures] = [[], []];
  const join = async (token) => {
    const client = await connect(server.url, token);
    for (const request of WALK.slice(0, 2)) await client.send(request);
    return client;
  };
  for (const size of SIZES) {
    clients.push(...(await connectAll(tokens.slice(clients.length, size), join, 50)));
    const { rss, heap } = await server.ask("memory");
    figures.push({ rss: (rss - empty.rss) / size / 1000, heap: (heap - empty.heap) / size / 1000 });
  }
  for (const client of clients) client.close();
  await server.stop();
  return figures;
}
