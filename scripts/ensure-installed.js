// Lets `npm start` and `npm test` work in a fresh clone, after a pull that changed the dependencies, and on another Node.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: "inherit" });

// From Node 22 on SQLite comes ready built, and no package needs its install script.
const isPrebuilt = Number.parseInt(process.versions.node) >= 22;
const isStale = changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json");

if (isStale || (isPrebuilt && !existsSync("node_modules/better-sqlite3-prebuilt"))) {
  run(`npm install --include=dev --no-audit --no-fund${isPrebuilt ? " --ignore-scripts" : ""}`);
  if (isPrebuilt) run("npm run build");
}
if (
  !isPrebuilt &&
  existsSync("node_modules/better-sqlite3") &&
  !existsSync("node_modules/better-sqlite3/build")
)
  run("npm rebuild better-sqlite3");
