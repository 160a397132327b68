import { fork } from "node:child_process";
import { on, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** A server may go on loading after it has begun to listen. */
const SETTLING_MILLISECONDS = 3000;

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Starts a server in a process of its own, and resolves once it prints its address. It ends with this process. */
export async function launch(script, args) {
  const profile = process.env.BENCH_PROFILE
    ? ["--cpu-prof", `--cpu-prof-dir=${process.env.BENCH_PROFILE}`]
    : [];
  const execArgv = ["--expose-gc", "--import", new URL("probe.js", import.meta.url).href, ...profile];
  const child = fork(here(script), args, { execArgv, stdio: ["ignore", "pipe", "pipe", "ipc"] });
  let output = "";
  const port = await new Promise((resolve, reject) => {
    const listen = (data) => {
      output += data;
      const found = /Listening on http:\/\/[\d.]+:(\d+)/.exec(output);
      if (found) resolve(found[1]);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", listen);
    child.once("exit", () => reject(new Error(`${script} stopped:\n${output}`)));
  });
  // The log is still written, as on a real server. Only its faults are shown.
  for (const stream of [child.stdout, child.stderr]) {
    stream.removeAllListeners("data");
    stream.on(
      "data",
      (data) => data.includes('"level":"error"') && console.error(String(data).slice(0, 2000)),
    );
  }
  return {
    url: `ws://127.0.0.1:${port}`,
    async ask(question) {
      // Colyseus sends messages of its own down the same channel.
      const messages = on(child, "message");
      child.send(question);
      for await (const [message] of messages) if (message.question === question) return message.answer;
    },
    async stop() {
      child.kill();
      await once(child, "exit");
    },
  };
}

/** A server's memory, once it has let go of what it needed only to start. */
export async function settledMemory(server) {
  await sleep(SETTLING_MILLISECONDS);
  return server.ask("memory");
}

export const launchMenuhall = (dir) =>
  launch("../../dist/core/cli/main.js", ["start", "--dir", dir, "--port", "0"]);
