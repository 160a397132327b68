#!/usr/bin/env node
import { runCli } from "./program.ts";

// Exits outright: a plugin that left a timer of its own must not keep a finished command alive.
const code = await runCli(process.argv.slice(2));
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
);
process.exit(code);
