import type { Command } from "commander";
import { isServerRunning, type Reply, type Request } from "../host/cli-requests.ts";
import type { PluginStatus } from "../api/context.ts";
import { addInstalling } from "./install/commands.ts";
import { askIfLive, carryOutAnywhere } from "./live.ts";
import type { Terminal } from "./terminal.ts";
import { listed } from "./wording.ts";

export function addPlugins(program: Command, terminal: Terminal): void {
  const plugins = program
    .command("plugins")
    .description("list, add and remove plugins, and turn them on and off");

  plugins
    .command("list")
    .description("list every plugin, with its state and what it depends on")
    .action(async () => {
      terminal.requireFolder();
      const host = await terminal.boot("inspect", { onFault: () => undefined });
      const live = (await askIfLive(terminal, { errand: "statuses" }))?.after;
      const names = (statuses: PluginStatus[]) => statuses.map(({ name }) => name);
      const onDisk = host.plugins.statuses();
      for (const status of live ?? onDisk) {
        const note = names(onDisk).includes(status.name)
          ? ""
          : " Its folder has gone, so it will go at the next reload.";
        terminal.print(describe(status) + note);
      }
      for (const name of names(onDisk).filter((each) => live && !names(live).includes(each)))
        terminal.print(
          `${name}: not loaded. It was added while the server ran. To load it, run: menuhall reload`,
        );
    });

  plugins
    .command("enable")
    .description("turn a plugin on, with all that it requires")
    .argument("<name>", "a plugin, or an installed npm package")
    .action((plugin: string) => switchPlugin(terminal, { plugin, on: true }));

  plugins
    .command("disable")
    .description("turn a plugin off, keeping its data; those that require it wait for it")
    .argument("<name>")
    .action((plugin: string) => switchPlugin(terminal, { plugin, on: false }));

  addInstalling(plugins, terminal);

  program
    .command("reload")
    .description("have the running server take up edited settings, menus, messages, plugins and certificates")
    .action(async () => {
      terminal.requireServerFolder();
      const reply = await askIfLive(terminal, { errand: "reload" });
      if (!reply)
        return terminal.report(
          "No server is running on this folder. Your edits will be read when it starts.",
        );
      reply.faults.forEach(terminal.report);
      if (terminal.failed) return terminal.warn("Nothing has changed.");
      describeChanges(reply).forEach(terminal.print);
      terminal.print("Reloaded.");
      if (reply.needRestart?.length)
        terminal.print(`Restart the server to change ${listed(reply.needRestart)}.`);
    });
}

/** One line for each plugin that is not running only because something that it requires is off. */
export function describeWaiting(statuses: readonly PluginStatus[]): string[] {
  return statuses.filter(({ state }) => state === "waiting").map((status) => waitingLine(status, statuses));
}

function waitingLine({ name, requires }: PluginStatus, statuses: readonly PluginStatus[]): string {
  const off = requires.filter((required) =>
    statuses.some((each) => each.name === required && each.state === "off"),
  );
  return `${name} is not running: it requires ${listed(off)}, which ${off.length === 1 ? "is" : "are"} off.`;
}

function describe({ name, version, state, description, cause, requires, requiredBy }: PluginStatus): string {
  const sentences = [
    `${name}${version ? ` ${version}` : ""}: ${state}`,
    cause,
    description,
    requires.length > 0 && `Requires ${listed(requires)}`,
    requiredBy.length > 0 && `Required by ${listed(requiredBy)}`,
  ];
  return sentences.flatMap((sentence) => (sentence ? sentence.replace(/[^.?!]$/, "$&.") : [])).join(" ");
}

function describeChanges({ before, after, writers }: Reply): string[] {
  const lines = after
    .filter(({ name, state }) => before.find((status) => status.name === name)?.state !== state)
    .map((status) => {
      if (status.state === "waiting") return waitingLine(status, after);
      if (status.state === "failed") return describe(status);
      return `${status.name} is now ${status.state}.${status.state === "off" ? " Its data is kept." : ""}`;
    });
  return writers?.length
    ? [...lines, `This closed the editor of ${listed(writers)}. Their text is kept.`]
    : lines;
}

async function switchPlugin(terminal: Terminal, request: Request): Promise<void> {
  terminal.requireServerFolder();
  const isLive = isServerRunning(terminal.dir);
  const reply = await carryOutAnywhere(terminal, request);
  if (reply.faults.length > 0) {
    reply.faults.forEach(terminal.report);
    return terminal.warn("Nothing has changed.");
  }
  const changes = describeChanges(reply);
  const isGone = !reply.after.some(({ name }) => name === request.plugin) && !request.on;
  if (changes.length === 0)
    return terminal.print(`${request.plugin} is ${isGone ? "now" : "already"} ${request.on ? "on" : "off"}.`);
  changes.forEach(terminal.print);
  if (isLive) terminal.print("The running server has made the change.");
}
