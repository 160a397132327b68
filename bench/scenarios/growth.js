import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { chart } from "../support/chart.js";
import { Client, connectAll } from "../support/client.js";
import { coldStart } from "../support/cold-start.js";
import { serverFolder } from "../support/folder.js";
import { playAll, startPig } from "../support/pig.js";
import { settledMemory } from "../support/process.js";
import { milliseconds, table } from "../support/report.js";

/** Each gives a time, and the server's whole heap, for so many of a thing. */
const WORK = [
  ["Accounts: start, and log all in", 500, accounts],
  ["Tables: 10 moves at each", 50, tables],
  ["Alerts: a login that shows all", 10, alerts],
  ["Plugins: start, with a menu item each", 10, plugins],
];

export default async function growth() {
  const rows = [];
  for (const [name, usual, measure] of WORK) {
    const [few, many] = [await measure(usual), await measure(10 * usual)];
    const compared = (key, unit, digits) => [
      `${(few[key] / unit).toFixed(digits)} to ${(many[key] / unit).toFixed(digits)}`,
      (many[key] / few[key]).toFixed(1),
    ];
    rows.push([name, `${usual} to ${10 * usual}`, ...compared("time", 1, 0), ...compared("heap", 1e6, 1)]);
  }
  const bars = rows.flatMap(([name, , , time, , heap]) => {
    const [things] = name.split(":");
    return [
      [`${things}, time`, time],
      [`${things}, heap`, heap],
    ];
  });
  chart("growth", "What ten times the work costs, times the usual", bars, 10);
  table("Ten times the work", ["Work", "How many", "Milliseconds", "Times", "Heap, MB", "Times"], rows);
}

function write(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  }
}

async function finish({ server, stop }, time) {
  const { heap } = await settledMemory(server);
  await stop();
  return { time, heap };
}

async function accounts(players) {
  const folder = await serverFolder({ players });
  const started = await coldStart(folder);
  const logIn = (token) => Client.connect(started.server.url, token);
  return finish(
    started,
    started.time + (await milliseconds(() => connectAll(folder.tokens.slice(1), logIn))),
  );
}

async function tables(count) {
  const { server, tables: all } = await startPig(count);
  await playAll(all, 10);
  const time = await milliseconds(() => playAll(all, 10));
  const { heap } = await settledMemory(server);
  for (const each of all) each.close();
  await server.stop();
  return { time, heap };
}

async function alerts(count) {
  const folder = await serverFolder({ players: 1, documents: 100 });
  const user_login = Array.from({ length: count }, (_, index) => ({ document_id: `document_${index}` }));
  write(folder.dir, { "documents/shared/_metadata.json": JSON.stringify({ alerts: { user_login } }) });
  const started = await coldStart(folder);
  let shown = 0;
  const time = await milliseconds(async () => {
    for (; started.client.screen.menu_id !== "main_menu"; shown++) await started.client.back();
  });
  if (shown < count) throw new Error(`Only ${shown} of ${count} alerts were shown.`);
  return finish(started, time);
}

async function plugins(count) {
  const folder = await serverFolder({ players: 1 });
  for (let index = 0; index < count; index++)
    write(path.join(folder.dir, "plugins", `extra${index}`), {
      "plugin.yaml": `name: extra${index}\nversion: 1.0.0`,
      "index.js": 'export default { setup: (ctx) => void ctx.action("go", () => undefined) };',
      "menus/menus.yaml": `extend: { main_menu: [{ id: extra${index}, text: extra${index}-go, run: extra${index}.go }] }`,
      "locales/en.ftl": `extra${index}-go = Extra ${index}`,
    });
  const started = await coldStart(folder);
  if (started.client.screen.items.length <= count) throw new Error("Some plugins did not load.");
  return finish(started, started.time);
}
