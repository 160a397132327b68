#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, compiled code is kept between runs. That must begin before the rest is imported.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

// A closed pipe, or a log on a full disk, must not take the server down.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

const streams = { input: process.stdin, out: process.stdout, err: process.stderr };
const code = await import("./program.ts")
  .then(({ runCli }) => runCli(process.argv.slice(2), streams))
  .catch((error: NodeJS.ErrnoException) => {
    // Any library may ask for the working folder, even as it loads.
    if (error.syscall !== "uv_cwd") throw error;
    streams.err.write(
      "The folder that you are in has been deleted. Change to another, and try again. [folder-missing]\n",
    );
    return 1;
  });
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
);
// Exits outright: a plugin that left a timer of its own must not keep a finished command alive.
process.exit(code);
