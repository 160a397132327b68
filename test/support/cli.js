import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { runCli } from "../../core/cli/program.ts";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const bundledPlugins = readdirSync(path.join(repository, "plugins")).filter((name) =>
  readdirSync(path.join(repository, "plugins", name)).includes("plugin.yaml"),
);

/** Node's flags for running TypeScript from this repository, as mocha has them. */
export const FROM_SOURCE = JSON.parse(readFileSync(path.join(repository, ".mocharc.json")))[
  "node-option"
].map((flag) => `--${flag}`);

const cleanUps = [];

/** Ends the processes and removes the folders that a test made. Give it to `afterEach`. */
export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

/** A temporary folder that holds these files. */
export function folder(files = {}) {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), "menuhall-cli-")));
  cleanUps.push(() => rmSync(dir, { recursive: true, force: true }));
  write(dir, files);
  return dir;
}

export function write(dir, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), content);
  }
}

export const read = (...steps) => readFileSync(path.join(...steps), "utf8");

/** The bytes of every file beneath a folder, by relative path. */
export function snapshot(dir) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => path.join(parentPath, name));
  return Object.fromEntries(paths.map((file) => [path.relative(dir, file), readFileSync(file, "base64")]));
}

/** Runs `menuhall --dir DIR ...args` in this process. Paths in its output are relative to `dir`. */
export async function menuhall(dir, args, input = "") {
  const result = { out: "", err: "" };
  const into = (name) => ({ write: (text) => (result[name] += text.replaceAll(dir + path.sep, "")) });
  const words = typeof args === "string" ? args.split(" ") : args;
  const streams = { input: Readable.from([input]), out: into("out"), err: into("err") };
  result.code = await runCli([...words, "--dir", dir], streams);
  return result;
}

/** Starts a program that goes on running. `until` waits for its next output that matches. */
export function launch(command, args, options = {}) {
  const child = spawn(command, args, { cwd: repository, ...options });
  const closed = once(child, "close").then(([code]) => code);
  let [output, seen, isOver] = ["", 0, false];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  void closed.then(() => (isOver = true));
  // A detached program leads a group, and is stopped as a terminal stops it: with all that it started.
  const stop = () => (isOver || (options.detached ? process.kill(-child.pid) : child.kill()), closed);
  cleanUps.push(stop);
  return {
    closed,
    stop,
    kill: (signal) => child.kill(signal),
    output: () => output,
    async until(pattern, milliseconds = 50_000) {
      for (const deadline = Date.now() + milliseconds; !isOver && Date.now() < deadline; await sleep(10)) {
        const match = pattern.exec(output.slice(seen));
        if (!match) continue;
        seen += match.index + match[0].length;
        return match;
      }
      throw new Error(`Wanted ${pattern}, but the output was:\n${output}`);
    },
  };
}

/** `menuhall`, from source, as a process of its own. */
export function launchMenuhall(...args) {
  return launch(process.execPath, [...FROM_SOURCE, "core/cli/main.ts", ...args]);
}

/** Runs a plugin's own test file against this repository's source, and gives how many tests passed. */
export async function passesIn(dir, name) {
  const run = launch(process.execPath, [
    ...FROM_SOURCE,
    "--test-reporter=tap",
    path.join(dir, `plugins/${name}/test/${name}.test.js`),
  ]);
  assert.equal(await run.closed, 0, run.output());
  return Number(/^# pass (\d+)/m.exec(run.output())[1]);
}
