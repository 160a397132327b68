import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readText } from "../../files/text.ts";
import { causeOf, Fault } from "../../kernel/fault.ts";

/** The server lends these to every plugin. */
const LENT = ["menuhall", "zod", "drizzle-orm"];
const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall", "prepare"];

interface Package {
  dependencies?: Record<string, string>;
  scripts?: Record<string, string>;
}

/** Runs the owner's own npm, with their own registry. */
export async function npm(args: string[], cwd: string): Promise<void> {
  const { spawn } = await import("cross-spawn");
  const child = spawn("npm", ["--no-audit", "--no-fund", "--loglevel=error", ...args], {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
  });
  let complaint = "";
  child.stderr!.on("data", (data) => (complaint += data));
  const [code] = await once(child, "close").catch((error: unknown) => [(complaint = causeOf(error))]);
  const gist = complaint
    .split("\n")
    .slice(0, 3)
    .join(" ")
    .replace(/npm (error|ERR!) */g, "");
  if (code !== 0) throw new Fault("plugin-source", `npm ${args[0]} failed: ${gist.trim()}`);
}

/** What a plugin's package.json asks of npm. */
export function needsOf(dir: string): { packages: Record<string, string>; scripts: string[] } {
  const file = path.join(dir, "package.json");
  try {
    const { dependencies = {}, scripts = {} } = (
      existsSync(file) ? JSON.parse(readText(file).text) : {}
    ) as Package;
    return {
      packages: Object.fromEntries(Object.entries(dependencies).filter(([name]) => !LENT.includes(name))),
      scripts: INSTALL_SCRIPTS.filter((name) => Object.hasOwn(scripts, name)),
    };
  } catch (error) {
    throw new Fault("plugin-source", `Its package.json cannot be read: ${causeOf(error)}.`);
  }
}

export async function installPackages(dir: string, runsScripts: boolean): Promise<void> {
  const { packages, scripts } = needsOf(dir);
  if (Object.keys(packages).length === 0 && !(runsScripts && scripts.length > 0)) return;
  // npm runs the prepare script of a folder or of a repository, even when it is told to run none.
  const unsafe = Object.entries(packages).find(
    ([, range]) => /^(?!npm:)(\w[\w+]*:|\.|.*\/)/.test(range) && !/\.tgz$/.test(range),
  );
  if (unsafe && !runsScripts)
    throw new Fault(
      "plugin-source",
      `Its package ${unsafe[0]} is not from a registry, so installing it may run scripts. To allow that, add --run-scripts.`,
    );
  const file = path.join(dir, "package.json");
  const original = readFileSync(file);
  const whole = JSON.parse(readText(file).text) as Package;
  writeFileSync(
    file,
    JSON.stringify({ private: true, dependencies: packages, scripts: runsScripts ? whole.scripts : {} }),
  );
  try {
    await npm(
      [
        "install",
        "--omit=dev",
        "--legacy-peer-deps",
        "--install-links",
        "--no-save",
        `--ignore-scripts=${!runsScripts}`,
      ],
      dir,
    );
  } finally {
    writeFileSync(file, original);
  }
}
