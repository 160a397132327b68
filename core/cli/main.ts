#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, compiled code is kept between runs. That must begin before the rest is imported.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
const { runCli } = await import("./program.ts");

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
