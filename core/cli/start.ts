import { InvalidArgumentError, type Command } from "commander";
import { Server } from "../net/server.ts";
import { describeWaiting } from "./plugins.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

export function addStart(program: Command, terminal: Terminal): void {
  program
    .command("start")
    .description("run the server")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort)
    .option("--watch", "reload menus, messages and plugin code whenever they are saved")
    .action(async ({ port, watch }: { port?: number; watch?: boolean }) => {
      const { dir, print } = terminal;
      terminal.requireFolder();
      const isNew = !terminal.isServerFolder;
      const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
      const server = await Server.start({ dir, port, onFault: terminal.warn });
      // One plugin's stray promise must not take every player down with it.
      process.on("unhandledRejection", (err) => server.host.errors.log.error({ err }, "Unhandled rejection"));

      const watcher = watch && (await (await import("./watch.ts")).watchFolder(server.host, terminal));
      describeWaiting(server.host.plugins.statuses()).forEach(print);
      print(`Listening on ${server.url}`);
      if (isNew)
        print(
          `${dir} had no menuhall.yaml or data, so this is a new, empty server. If you meant another, name it with --dir.`,
        );
      if (server.ownerLink) {
        if (server.host.registries.routes.has("/")) print(`To create the owner, open ${server.ownerLink}`);
        print(
          `There is no owner yet. This command makes one: menuhall users add NAME --role owner --dir ${dir}`,
        );
      }
      if (watcher) print("Watching for edits.");
      await stopped;
      if (watcher) await watcher.close();
      const { saveSeconds } = server.host.running.config.limits;
      if (server.writers > 0 && saveSeconds > 0)
        print(`Waiting up to ${saveSeconds} seconds for ${counted(server.writers, "writer")} to save.`);
      await server.stop();
      print("Stopped.");
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}
