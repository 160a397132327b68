import { Client, connectAll } from "../support/client.js";
import { serverFolder } from "../support/folder.js";
import { launchMenuhall } from "../support/process.js";
import { interleaved, median, milliseconds, spread, table } from "../support/report.js";

const SIZES = [1000, 2500, 5000, 10_000];
const ROUNDS = 3;

export default async function reconnect() {
  const { dir, tokens } = await serverFolder({ players: SIZES.at(-1) });
  const jobs = SIZES.map((size) => async () => {
    const server = await launchMenuhall(dir);
    let clients;
    const time = await milliseconds(async () => {
      clients = await connectAll(tokens.slice(0, size), (token) => Client.connect(server.url, token), 500);
    });
    if (clients.some(({ screen }) => screen.menu_id !== "main_menu"))
      throw new Error("A player was turned away.");
    for (const client of clients) client.close();
    await server.stop();
    return time;
  });
  const results = await interleaved(ROUNDS, jobs);
  table(
    `Reconnecting with tokens after a restart, 500 at a time: median and range of ${ROUNDS} interleaved runs`,
    ["Players", "Until all have a menu, ms", "Each, microseconds"],
    SIZES.map((size, index) => [
      size,
      spread(results[index], 0),
      ((median(results[index]) / size) * 1000).toFixed(0),
    ]),
  );
}
