#!/usr/bin/env node
import { runCli } from "./program.ts";

// A closed pipe, or a log on a full disk, must not take the server down.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

// Exits outright: a plugin that left a timer of its own must not keep a finished command alive.
const code = await runCli(process.argv.slice(2), {
  input: process.stdin,
  out: process.stdout,
  err: process.stderr,
});
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
);
process.exit(code);
