import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Library } from "../../dist/plugins/documents/model/library.js";
import { Client } from "../support/client.js";
import { NEEDLE, serverFolder } from "../support/folder.js";
import { launchMenuhall } from "../support/process.js";
import { interleaved, milliseconds, ratio, spread, table } from "../support/report.js";

const ROUNDS = 9;

export default async function library() {
  const rows = [];
  for (const documents of [1000, 10_000]) {
    const { dir, tokens } = await serverFolder({ players: 1, documents });
    const root = path.join(dir, "documents");
    const row = (work, [ours, floor]) => [
      work,
      documents,
      spread(ours, 0),
      spread(floor, 0),
      ratio(ours, floor),
    ];
    rows.push(row("Load, against reading and parsing the metadata", await loading(root, documents)));
    rows.push(row("Search, against grep -rli", await searching(dir, tokens[0], documents / 100)));
  }
  table(
    `The library, with files in the page cache: median and range of ${ROUNDS} interleaved runs`,
    ["Work", "Documents", "Menuhall, ms", "Floor, ms", "Times the floor"],
    rows,
  );
}

function loading(root, documents) {
  const shared = path.join(root, "shared");
  const fail = (fault) => Promise.reject(fault);
  const load = async () => {
    const loaded = new Library(root, { languages: ["en"], report: fail, changed() {} });
    await loaded.load();
    if (loaded.all().length !== documents) throw new Error("Some documents did not load.");
  };
  const floor = () =>
    readdirSync(shared).map((slug) => JSON.parse(readFileSync(`${shared}/${slug}/_metadata.json`, "utf8")));
  return interleaved(ROUNDS, [() => milliseconds(load), () => milliseconds(floor)]);
}

/** As a player has it: from sending the query to having the menu of results. */
async function searching(dir, token, expected) {
  const server = await launchMenuhall(dir);
  const client = await Client.connect(server.url, token);
  await client.choose("documents", "all");
  const search = async () => {
    await client.choose("search");
    const time = await milliseconds(async () => {
      await client.answer(NEEDLE);
      while (client.screen.menu_id !== "documents_results") await client.next();
    });
    if (client.screen.items.length !== expected + 1) throw new Error("The search found the wrong documents.");
    await client.back();
    return time;
  };
  const grep = () => execFileSync("grep", ["-rli", "--include=*.md", NEEDLE, path.join(dir, "documents")]);
  const results = await interleaved(ROUNDS, [search, () => milliseconds(grep)]);
  client.close();
  await server.stop();
  return results;
}
