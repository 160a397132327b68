import { InvalidArgumentError, type Command } from "commander";
import { existsSync } from "node:fs";
import { configFile } from "../folder/config.ts";
import type { Host } from "../host/host.ts";
import { Fault } from "../kernel/fault.ts";
import { Refusal } from "../locale/refusal.ts";
import { Server } from "../net/server.ts";
import { missingDatabase } from "../storage/health.ts";
import { describeWaiting } from "./plugins.ts";
import { pluginInTrace } from "../host/traces.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

const SAME_REQUEST_MILLISECONDS = 1000;

export function addStart(program: Command, terminal: Terminal): void {
  program
    .command("start")
    .description("run the server")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort)
    .option("--watch", "reload menus, messages and plugin code whenever they are saved")
    .action(({ port, watch }: { port?: number; watch?: boolean }) => serve(terminal, port, watch));
}

/** Runs the server until a signal stops it, starting it again whenever its owner asks for that. */
async function serve(terminal: Terminal, port: number | undefined, watch = false): Promise<void> {
  const { dir, print } = terminal;
  terminal.requireFolder();
  const missing = missingDatabase(dir);
  if (missing) terminal.warn(missing);
  let server: Server | undefined = undefined;
  let isOver = false;
  const stopped = untilStopped(() => void server?.stop(0)).then(() => (isOver = true));
  // One plugin's stray error must not take every player down with it.
  const early: unknown[] = [];
  const onStray = (error: unknown) => void (server ? blameStray(server.host, error) : early.push(error));
  process.on("uncaughtException", onStray).on("unhandledRejection", onStray);

  for (let last: URL | undefined; !isOver;) {
    let onRestart = () => undefined as void;
    const restartWanted = new Promise<void>((resolve) => (onRestart = resolve));
    const options = {
      dir,
      port: port === 0 && last ? Number(last.port) : port,
      onRestart,
      onFault: terminal.warn,
    };
    server = await Server.start(options).catch((error: unknown) => {
      // Its owner may be far from a shell, so a new address that cannot be had must not leave the server down.
      if (!last || !(error instanceof Fault) || !["port-in-use", "cannot-listen"].includes(error.code))
        throw error;
      terminal.warn(error);
      const lastPort = Number(last.port || (last.protocol === "https:" ? 443 : 80));
      return Server.start({ ...options, host: last.hostname.replace(/^\[|\]$/g, ""), port: lastPort });
    });
    early.splice(0).forEach(onStray);

    const watcher = watch && (await (await import("./watch.ts")).watchFolder(server.host, terminal));
    describeWaiting(server.host.plugins.statuses()).forEach(print);
    print(`Listening on ${server.url}`);
    if (!last && !existsSync(configFile(dir)) && server.host.accounts.all().length === 0)
      print(
        `${dir} has no menuhall.yaml and no accounts, so this is a new, empty server. If you meant another, name it with --dir.`,
      );
    if (server.ownerLink) {
      if (server.host.registries.routes.has("/")) print(`To create the owner, open ${server.ownerLink}`);
      print(
        `There is no owner yet. This command makes one: menuhall users add NAME --role owner --dir ${dir}`,
      );
    }
    if (watcher) print("Watching for edits.");
    last = new URL(server.url);

    await Promise.race([stopped, restartWanted]);
    if (watcher) await watcher.close();
    const { saveSeconds } = server.host.running.config.limits;
    if (server.writers > 0 && saveSeconds > 0)
      print(`Waiting up to ${saveSeconds} seconds for ${counted(server.writers, "writer")} to save.`);
    await server.stop();
    print(isOver ? "Stopped." : "Restarting.");
  }
}

/** Resolves at the first signal to stop. A person who asks again means at once, but a shell may pass one Ctrl+C on twice. */
function untilStopped(hurry: () => void): Promise<void> {
  let first: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"]) {
      process.on(signal, () => {
        if (performance.now() - (first ??= performance.now()) > SAME_REQUEST_MILLISECONDS) hurry();
        resolve();
      });
    }
  });
}

/** Nothing of ours called the code that threw, so its plugin is known only by the stack trace. */
function blameStray({ plugins, errors }: Host, error: unknown): void {
  const culprit = pluginInTrace(plugins.known, error);
  errors.blame(
    culprit?.name ?? "an unknown plugin",
    "own callback",
    error instanceof Refusal ? new Error(errors.causeOf(error)) : error,
  );
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}
