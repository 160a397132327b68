import { execFileSync } from "node:child_process";
import { chart } from "../support/chart.js";
import { coldStart } from "../support/cold-start.js";
import { serverFolder } from "../support/folder.js";
import { interleaved, milliseconds, ratio, spread, table } from "../support/report.js";

const SIZES = [31, 10_000];
const ROUNDS = 5;

export default async function start() {
  const jobs = [() => milliseconds(() => execFileSync(process.execPath, ["-e", ""]))];
  for (const documents of SIZES) {
    const folder = await serverFolder({ players: 1, documents });
    jobs.push(async () => {
      const { time, stop } = await coldStart(folder);
      await stop();
      return time;
    });
  }
  const results = await interleaved(ROUNDS, jobs);
  const rows = ["Node alone", ...SIZES.map((size) => `${size} documents`)].map((name, index) => [
    name,
    spread(results[index], 0),
    ratio(results[index], results[0]),
  ]);
  const bars = rows.map((row) => [row[0], row.at(-1)]);
  chart("start", "From the command to the first menu, times Node alone", bars);
  table(
    `From the command to the first menu: median and range of ${ROUNDS} interleaved runs`,
    ["Start", "Milliseconds", "Times Node alone"],
    rows,
  );
}
