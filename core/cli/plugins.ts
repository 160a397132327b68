import type { Command } from "commander";
import { Fault } from "../kernel/fault.ts";
import { askServer, carryOut, isServerRunning, type Reply, type Request } from "../host/cli-requests.ts";
import type { PluginStatus } from "../api/context.ts";
import type { Terminal } from "./terminal.ts";
import { listed } from "./wording.ts";

export function addPlugins(program: Command, terminal: Terminal): void {
  const plugins = program.command("plugins").description("list plugins, and turn them on and off");

  plugins
    .command("list")
    .description("list every plugin, with its state and what it depends on")
    .action(async () => {
      terminal.requireFolder();
      const host = await terminal.boot("inspect", { onFault: () => undefined });
      for (const status of host.plugins.statuses()) terminal.print(describe(status));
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

async function switchPlugin(terminal: Terminal, request: Request): Promise<void> {
  terminal.requireServerFolder();
  const isLive = isServerRunning(terminal.dir);
  const reply: Reply | undefined = isLive
    ? await askServer(terminal.dir, request)
    : await carryOut((await terminal.boot("inspect", { onFault: () => undefined })).reloader, request);
  if (!reply) {
    const message = "The server that is running on this folder did not answer. Check its log, and try again.";
    throw new Fault("server-silent", message);
  }
  if (reply.faults.length > 0) {
    reply.faults.forEach(terminal.report);
    return terminal.warn("Nothing has changed.");
  }
  const changed = reply.after.filter(
    ({ name, state }) => reply.before.find((status) => status.name === name)?.state !== state,
  );
  if (changed.length === 0)
    return terminal.print(`${request.plugin} is already ${request.on ? "on" : "off"}.`);
  for (const status of changed) {
    if (status.state === "waiting") terminal.print(waitingLine(status, reply.after));
    else if (status.state === "failed") terminal.print(describe(status));
    else
      terminal.print(
        `${status.name} is now ${status.state}.${status.state === "off" ? " Its data is kept." : ""}`,
      );
  }
  if (reply.writers?.length)
    terminal.print(`This closed the editor of ${listed(reply.writers)}. Their text is kept.`);
  if (isLive) terminal.print("The running server has made the change.");
}
