import { execFile, execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { chart } from "../support/chart.js";
import { Client, connectAll, WALK } from "../support/client.js";
import { contenders } from "../support/contenders.js";
import { NEEDLE, serverFolder, temporaryFolder } from "../support/folder.js";
import { launchMenuhall } from "../support/process.js";
import { interleaved, percentile, ratio, spread, table } from "../support/report.js";

const CONNECTED = 10_000;
const ACTING = 1000;
const DOCUMENTS = 10_000;
const CHANGED = 500;
const ROUNDS = 3;
const BOT_TABLES = 10;
const SETTLING_MILLISECONDS = 6000;
const PHASE_MILLISECONDS = 6000;

export default async function latency() {
  const [runs] = await interleaved(ROUNDS, [measure]);
  const column = (row, key) => runs.map((run) => run[row][key]);
  const rows = runs[0].map(({ name, floor }, row) => [
    name,
    ...["median", "p99", "stall"].map((key) => spread(column(row, key))),
    ratio(column(row, "p99"), column(floor, "p99")),
  ]);
  const bars = rows.slice(2).map((row) => [row[0], row.at(-1)]);
  chart("latency", "The p99 of a round trip, times bare ws", bars, 3);
  table(
    `Round trips with ${CONNECTED} connected, ${ACTING} acting once a second, and ${DOCUMENTS} documents: median and range of ${ROUNDS} runs`,
    ["Meanwhile", "Median, ms", "p99, ms", "Longest stall, ms", "p99, times bare ws"],
    rows,
  );
}

/** Gives a row of figures for each kind of work. */
async function measure() {
  const { dir, tokens, ownerToken } = await serverFolder({ players: CONNECTED, documents: DOCUMENTS });
  shareThroughGit(path.join(dir, "documents"));
  const rows = await floors({ dir, tokens });
  const server = await launchMenuhall(dir);
  const clients = await connectAll(tokens, (token) => Client.connect(server.url, token));
  const owner = await Client.connect(server.url, ownerToken);
  const [searcher, ...chessPlayers] = clients.slice(ACTING, ACTING + BOT_TABLES + 1);
  const crowd = act(clients.slice(0, ACTING));
  await sleep(SETTLING_MILLISECONDS);

  const phases = {
    "Nothing else": () => sleep(PHASE_MILLISECONDS),
    "Searches, one after another": () => search(searcher),
    [`An export of ${CHANGED} documents`]: () => share(owner, "export", /^Exported 500/),
    [`A sync of ${CHANGED} documents`]: () => share(owner, "sync", /^The sync is complete/),
    [`${BOT_TABLES} chess games against the bot`]: () => Promise.all(chessPlayers.map(playChess)),
  };
  for (const [name, work] of Object.entries(phases))
    rows.push({ name, floor: name === "Nothing else" ? 0 : 1, ...(await during(work, server, crowd)) });
  crowd.stop();
  for (const client of [owner, ...clients]) client.close();
  await server.stop();
  return rows;
}

/** What the machine and the load generator add, whatever the server. */
async function floors(folder) {
  const server = await (await contenders(folder))[0].start();
  const clients = await connectAll(folder.tokens, (token) => Client.connect(server.url, token));
  const crowd = act(clients.slice(0, ACTING));
  await sleep(SETTLING_MILLISECONDS);
  const rows = [
    { name: "Bare ws", floor: 0, ...(await during(() => sleep(PHASE_MILLISECONDS), server, crowd)) },
    { name: "Bare ws, beside a busy core", floor: 1, ...(await during(keepBusy, server, crowd)) },
  ];
  crowd.stop();
  for (const client of clients) client.close();
  await server.stop();
  return rows;
}

/** Stands for background work: one thread that never rests, at a worker's low priority. */
function keepBusy() {
  const spin = `require("os").setPriority(10); for (const end = Date.now() + ${PHASE_MILLISECONDS}; Date.now() < end; );`;
  return promisify(execFile)(process.execPath, ["-e", spin]);
}

async function during(work, server, crowd) {
  await server.ask("stall");
  crowd.times.length = 0;
  await work();
  return {
    median: percentile(crowd.times, 0.5),
    p99: percentile(crowd.times, 0.99),
    stall: await server.ask("stall"),
  };
}

/** Each player takes the next step of the walk once a second, spread evenly over the second. */
function act(clients) {
  const times = [];
  const start = performance.now();
  let turns = 0;
  const timer = setInterval(() => {
    for (const due = ((performance.now() - start) * clients.length) / 1000; turns < due; turns++) {
      const sent = performance.now();
      const [index, step] = [turns % clients.length, Math.floor(turns / clients.length)];
      // They start at different times, so that they are not all in one menu at once.
      const request = WALK[(step - (index % WALK.length)) % WALK.length];
      if (request) void clients[index].send(request).then(() => times.push(performance.now() - sent));
    }
  }, 1);
  return { times, stop: () => clearInterval(timer) };
}

async function search(client) {
  await client.choose("documents", "all");
  for (const end = Date.now() + PHASE_MILLISECONDS; Date.now() < end; await client.back()) {
    await client.choose("search");
    await client.answer(NEEDLE);
    while (client.screen.menu_id !== "documents_results") await client.next();
  }
}

async function share(owner, item, success) {
  if (owner.screen.menu_id === "main_menu") await owner.choose("documents");
  await owner.choose(item);
  for (const end = Date.now() + 120_000; !owner.heard.some((line) => success.test(line)); await sleep(20)) {
    if (Date.now() > end) throw new Error(`The ${item} did not finish. Heard: ${owner.heard}`);
    if (owner.screen.menu_id === "confirm") await owner.choose("yes");
  }
}

/** Plays the first legal move whenever it is this player's turn. */
async function playChess(client, index) {
  await sleep(index * 100);
  await client.choose("play", "chess", "create", "add_bot", "start");
  let moves = 0;
  for (const end = Date.now() + PHASE_MILLISECONDS; Date.now() < end; await sleep(200)) {
    const { menu_id, items } = client.screen;
    if (menu_id.startsWith("chess_board"))
      client.socket.send(JSON.stringify({ type: "keybind", key: "l", menu_id }));
    if (menu_id !== "choose") continue;
    await client.choose(items[0].id);
    moves++;
  }
  if (moves < 2) throw new Error(`The bot did not answer. Heard: ${client.heard}`);
}

/** Makes the library a clone of a local remote, then changes some documents upstream and others here. */
function shareThroughGit(library) {
  const scratch = temporaryFolder();
  const [remote, maintainer] = [path.join(scratch, "remote.git"), path.join(scratch, "maintainer")];
  const settings = ["user.name=Bench", "user.email=bench@example.invalid", "gc.auto=0"].flatMap((each) => [
    "-c",
    each,
  ]);
  const git = (cwd, ...args) => execFileSync("git", [...settings, ...args], { cwd, stdio: "ignore" });
  const change = (root, first) => {
    for (let index = first; index < first + CHANGED; index++)
      appendFileSync(path.join(root, "shared", `document_${index}`, "en.md"), "One more paragraph.\n");
  };
  git(library, "init", "--initial-branch=main");
  git(library, "add", "--all");
  git(library, "commit", "--message=Start");
  git(library, "repack", "-ad");
  git(scratch, "clone", "--bare", library, remote);
  git(library, "remote", "add", "origin", remote);
  git(scratch, "clone", remote, maintainer);
  change(maintainer, 0);
  git(maintainer, "commit", "--all", "--message=Change");
  git(maintainer, "push");
  change(library, CHANGED);
}
