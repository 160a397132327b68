// Makes dist/ a mirror of the source tree: TypeScript compiled, every other file copied beside it.
import { execFileSync } from "node:child_process";
import { appendFileSync, chmodSync, cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { buildWebClient } from "./build-web.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const localToOneServer = /^(independent|_history|_exports|_sync|_attribution\.json)$/;
const isAsset = (file) =>
  !/\.tsx?$/.test(file) &&
  !localToOneServer.test(path.basename(file)) &&
  file !== path.join("plugins", "web", "client");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "--noCheck"], { stdio: "inherit" });
for (const folder of ["core", "plugins", "menus", "locales", "documents", "templates"]) {
  cpSync(folder, path.join("dist", folder), { recursive: true, filter: isAsset });
}
// Whoever imports "menuhall" gets the hooks, services and extension points of the bundled plugins with it.
for (const name of readdirSync("dist/plugins")) {
  if (existsSync(`dist/plugins/${name}/api.d.ts`))
    appendFileSync("dist/core/index.d.ts", `import "../plugins/${name}/api.js";\n`);
}
chmodSync("dist/core/cli/main.js", 0o755);
await buildWebClient("dist/plugins/web/public");
