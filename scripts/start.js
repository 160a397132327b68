// `npm start` in a clone: builds if need be, keeps the server folder in .server/, and serves the clone's own library.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const cli = "dist/core/cli/main.js";
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = ["core", "plugins", "menus", "locales"].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
);
if (sources.some((file) => changedAt(file) > changedAt(cli))) await import("./build.js");

if (!existsSync(".server/menuhall.yaml")) {
  mkdirSync(".server", { recursive: true });
  writeFileSync(".server/menuhall.yaml", "plugins:\n  documents: { dir: ../documents }\n");
}
process.argv.splice(2, 0, "start", "--dir", ".server");
await import(`../${cli}`);
