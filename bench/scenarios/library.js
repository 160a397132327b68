import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Library } from "../../dist/plugins/documents/model/library.js";
import { chart } from "../support/chart.js";
import { Client } from "../support/client.js";
import { cleanUp, SCRIPTS, serverFolder } from "../support/folder.js";
import { launchMenuhall } from "../support/process.js";
import { interleaved, median, milliseconds, ratio, spread, table } from "../support/report.js";

const ROUNDS = 7;
/** Search keeps nothing of a file that is newer than this. */
const SETTLING_MILLISECONDS = 2000;
const DOCUMENTS = 10_000;

export default async function library() {
  const rows = [];
  const add = (work, [ours, floor]) =>
    rows.push([work, spread(ours, 0), spread(floor, 0), ratio(ours, floor)]);
  for (const [script, { needle }] of Object.entries(SCRIPTS)) {
    const { dir, tokens } = await serverFolder({ players: 1, documents: DOCUMENTS, script });
    if (script === "Latin") add("Loading", await loading(path.join(dir, "documents"), DOCUMENTS));
    else await sleep(SETTLING_MILLISECONDS);
    const [ours, floor] = await searching(dir, tokens[0], needle);
    add(`First search, ${script}`, [ours.slice(0, 1), [median(floor)]]);
    add(`Repeated search, ${script}`, [ours.slice(1), floor.slice(1)]);
    cleanUp();
  }
  const bars = (word) =>
    rows.flatMap(([work, , , figure]) => (work.startsWith(word) ? [[work, figure]] : []));
  chart("search", "A repeated search of 10,000 documents, times grep -rli", bars("Repeated"), 0.25);
  table(
    `${DOCUMENTS} documents in the page cache, against parsing their metadata and against grep -rli`,
    ["Work", "Menuhall, ms", "Floor, ms", "Times the floor"],
    rows,
  );
}

function loading(root, documents) {
  const shared = path.join(root, "shared");
  const fail = (fault) => Promise.reject(fault);
  const load = async () => {
    const loaded = new Library(root, {
      languages: ["en"],
      overlays: root,
      report: fail,
      changed() {},
      scanned() {},
    });
    await loaded.load();
    if (loaded.all().length !== documents) throw new Error("Some documents did not load.");
  };
  const floor = () =>
    readdirSync(shared).map((slug) => JSON.parse(readFileSync(`${shared}/${slug}/_metadata.json`, "utf8")));
  return interleaved(ROUNDS, [() => milliseconds(load), () => milliseconds(floor)]);
}

/** As a player has it: from sending the query to having the menu of results. They take no time to type it. */
async function searching(dir, token, needle) {
  const server = await launchMenuhall(dir);
  const client = await Client.connect(server.url, token);
  await client.choose("documents", "all");
  const search = async () => {
    await client.choose("search");
    const time = await milliseconds(async () => {
      await client.answer(needle);
      while (client.screen.menu_id !== "documents_results") await client.next();
    });
    if (client.screen.items.length !== DOCUMENTS / 100 + 1)
      throw new Error("The search found the wrong documents.");
    await client.back();
    return time;
  };
  const grep = () =>
    execFileSync("grep", ["-rli", "--include=*.md", needle, path.join(dir, "documents")], {
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
  const results = await interleaved(ROUNDS, [search, () => milliseconds(grep)]);
  client.close();
  await server.stop();
  return results;
}
