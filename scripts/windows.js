// Runs test/windows on Windows' own Node, under Wine. It needs Linux, Node 22 or later, `wine`, `ld`, and WINDOWS_NODE: the path of a node.exe.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { serveGit } from "../test/windows/git-relay.js";

const node = process.env.WINDOWS_NODE;
if (!node || Number.parseInt(process.versions.node) < 22) {
  console.error("Run this with Node 22 or later, and set WINDOWS_NODE to the path of a node.exe.");
  process.exit(2);
}

const stage = fs.mkdtempSync(path.join(tmpdir(), "menuhall-windows-"));
const [app, tools, output] = ["app", "tools", "output.txt"].map((name) => path.join(stage, name));
const onWindows = (file) => `Z:${path.resolve(file).replaceAll("/", "\\")}`;
const wine = { ...process.env, WINEPREFIX: path.join(stage, "wine"), WINEDEBUG: "-all" };
const relay = await serveGit(wine.WINEPREFIX);
try {
  for (const name of ["dist", "package.json", "package-lock.json", "test/windows"])
    fs.cpSync(name, path.join(app, name), { recursive: true });
  const flags = ["--os=win32", "--cpu=x64", "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["ci", ...flags], { cwd: app, stdio: "inherit" });
  execFileSync("wine", ["winecfg", "/v", "win10"], { env: wine, stdio: "ignore" });
  addMissingLibrary(path.join(wine.WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll"));

  fs.cpSync(node, path.join(tools, "git.exe"));
  const env = {
    ...wine,
    WINEPATH: onWindows(tools),
    NODE_OPTIONS: `--require=${onWindows(path.join(app, "test/windows/as-git.cjs")).replaceAll("\\", "/")}`,
    RELAY_URL: relay.url,
  };
  // Under Wine, Node cannot write to a pipe of Linux's.
  const log = fs.openSync(output, "w");
  const mocha = [
    "node_modules/mocha/bin/mocha.js",
    "--timeout=180000",
    "--exit",
    "--no-color",
    "test/windows/windows.check.js",
  ];
  const child = spawn("wine", [node, ...mocha, ...process.argv.slice(2)], {
    cwd: app,
    env,
    stdio: ["ignore", log, log],
  });
  [process.exitCode] = await once(child, "exit");
  console.log(fs.readFileSync(output, "utf8"));
} finally {
  relay.close();
  fs.rmSync(stage, { recursive: true, force: true });
}

/** Wine 8 lacks this part of Windows 10, from which argon2 takes one function. An older one does the same job. */
function addMissingLibrary(file) {
  if (fs.existsSync(file)) return;
  const exports = path.join(stage, "exports.def");
  fs.writeFileSync(
    exports,
    "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n",
  );
  execFileSync("ld", ["-m", "i386pep", "--shared", "--entry=0", "-o", file, exports]);
}
