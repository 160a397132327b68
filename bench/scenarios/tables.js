import { openSqlite } from "menuhall";
import path from "node:path";
import { boardgameIoTable } from "../peers/clients.js";
import { chart } from "../support/chart.js";
import { connectAll } from "../support/client.js";
import { temporaryFolder } from "../support/folder.js";
import { playAll, startPig } from "../support/pig.js";
import { launch } from "../support/process.js";
import { interleaved, median, milliseconds, ratio, spread, table } from "../support/report.js";

const TABLES = 500;
const MOVES = 4;
const COMMITS = 300;
const ROUNDS = 5;

export default async function tables() {
  const ours = await startPig(TABLES);
  const peer = await launch("../peers/boardgame-io.js", [temporaryFolder()]);
  const matches = Array.from({ length: TABLES }, (_, index) => `match${index}`);
  const theirs = await connectAll(matches, (match) => boardgameIoTable(peer.url, match), 20);
  const jobs = [() => playAll(ours.tables, MOVES), () => playAll(theirs, MOVES), commitRate];
  await interleaved(1, jobs); // Lets the compilers warm up.
  const results = await interleaved(ROUNDS, jobs);
  for (const each of [...ours.tables, ...theirs]) each.close();
  await Promise.all([ours.server.stop(), peer.stop()]);

  const names = ["Menuhall", "boardgame.io", "SQLite, one flush for each"];
  const bars = names.map((name, index) => [name, median(results[index]).toFixed(0)]);
  chart("tables", `Moves a second, with ${TABLES} tables at once`, bars);
  table(
    `${TABLES} tables of Pig at once: median and range of ${ROUNDS} interleaved runs`,
    ["Server", "Moves a second", "Times boardgame.io"],
    names.map((name, index) => [name, spread(results[index], 0), ratio(results[index], results[1])]),
  );
}

async function commitRate() {
  const db = openSqlite(path.join(temporaryFolder(), "rate.db"));
  db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE moves (state TEXT)");
  const insert = db.prepare("INSERT INTO moves VALUES (?)");
  const time = await milliseconds(() => {
    for (let count = 0; count < COMMITS; count++) insert.run("x".repeat(500));
  });
  db.close();
  return (COMMITS * 1000) / time;
}
