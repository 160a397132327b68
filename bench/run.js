// npm run bench [-- NAME... --charts]: runs Menuhall and its peers side by side on loopback. docs/performance.md has the method.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { cleanUp } from "./support/folder.js";

const SCENARIOS = [
  "round-trip",
  "memory",
  "library",
  "latency",
  "tables",
  "start",
  "growth",
  "reconnect",
  "heap",
];
const named = process.argv.slice(2).filter((word) => word !== "--charts");
const wanted = named.length > 0 ? named : SCENARIOS;
const unknown = wanted.find((name) => !SCENARIOS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${SCENARIOS.join(", ")}.`);
  process.exit(2);
}

const peers = new URL("peers/", import.meta.url);
const needsPeers = ["round-trip", "memory", "latency", "tables"].some((name) => wanted.includes(name));
if (needsPeers && !existsSync(new URL("node_modules/boardgame.io", peers)))
  execSync("npm install --no-package-lock --no-audit --no-fund --omit=optional", {
    cwd: peers,
    stdio: "inherit",
  });

console.log(
  `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
try {
  for (const name of wanted) await (await import(`./scenarios/${name}.js`)).default();
} finally {
  cleanUp();
}
