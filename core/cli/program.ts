import { Command, CommanderError } from "commander";
import path from "node:path";
import { parseArgs } from "node:util";
import { packageRoot, version } from "../files/folders.ts";
import { readConfig } from "../folder/config.ts";
import { readBundledContent } from "../folder/content.ts";
import { SHELL } from "../folder/discovery.ts";
import type { Host } from "../host/host.ts";
import { causeOf, Fault, Faults } from "../kernel/fault.ts";
import { Catalog } from "../locale/catalog.ts";
import { Refusal } from "../locale/refusal.ts";
import { addBackup } from "./backup.ts";
import { addCheck } from "./check.ts";
import { addImport, makeImporter } from "./import.ts";
import { addInit } from "./init.ts";
import { addLocales } from "./locales.ts";
import { addMenus } from "./menus.ts";
import { addNew } from "./new.ts";
import { addPlugins } from "./plugins.ts";
import { Restoration } from "./restoration.ts";
import { addRestore } from "./restore.ts";
import { addSchemas } from "./schemas.ts";
import { addStart } from "./start.ts";
import { Terminal, type Streams } from "./terminal.ts";
import { addUsers } from "./users.ts";

const OWN_COMMANDS = [
  addInit,
  addStart,
  addCheck,
  addUsers,
  addPlugins,
  addBackup,
  addRestore,
  addImport,
  addNew,
  addMenus,
  addLocales,
  addSchemas,
];
/** The core's commands that plugins add to. */
const OPEN_TO_PLUGINS = ["init", "import"];

/** Runs `menuhall`, and gives its exit code: 0, 1 for a fault, or 2 for bad usage. */
export async function runCli(argv: string[], streams: Streams): Promise<number> {
  const { values, positionals } = parseArgs({
    args: argv,
    options: { dir: { type: "string" } },
    strict: false,
    allowPositionals: true,
  });
  const terminal = new Terminal(path.resolve(typeof values.dir === "string" ? values.dir : "."), streams);
  const program = new Command("menuhall")
    .description("A server for menu-driven multiplayer apps.")
    .version(version)
    .option("--dir <dir>", "the server folder", ".")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => streams.out.write(text),
      writeErr: (text) => streams.err.write(text),
    })
    .exitOverride();
  for (const add of OWN_COMMANDS) add(program, terminal);

  let host: Host | undefined;
  try {
    if (await Restoration.undoUnfinished(terminal.dir))
      terminal.warn("A restore was cut short. It has been undone, and the folder is as it was before.");
    const [word = ""] = positionals;
    const isOwn = program.commands.some((command) => command.name() === word);
    if (OPEN_TO_PLUGINS.includes(word) || !(isOwn || values.version || values.V)) {
      // Only to learn the commands. Whichever then runs boots again, and reports the faults.
      const ignore = () => undefined;
      host = await terminal.boot("inspect", { onFault: ignore, config: readConfig(terminal.dir, ignore) });
      addPluginCommands(program, host, terminal);
    }
    await program.parseAsync(argv, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const catalog =
      host?.running.catalog ??
      new Catalog(readBundledContent(SHELL, packageRoot).messages, [], terminal.warn);
    if (error instanceof Refusal) terminal.report(catalog.translator("en").format(error.text));
    else if (error instanceof Faults) error.faults.forEach(terminal.report);
    else if (error instanceof Fault) terminal.report(error);
    else terminal.report(new Fault("command-failed", causeOf(error)));
  } finally {
    await terminal.close();
  }
  return terminal.failed ? 1 : 0;
}

function addPluginCommands(program: Command, inspected: Host, terminal: Terminal): void {
  const reach = (words: string) =>
    words
      .split(" ")
      .reduce(
        (parent, word) =>
          parent.commands.find((each) => each.name() === word) ??
          parent.command(word).description(`commands for ${word}`),
        program,
      );
  const { commands, options: flags } = inspected.registries;
  for (const [words, { usage, description, options = {} }] of commands) {
    const command = reach(words).description(description);
    for (const argument of usage.match(/[<[].+?[>\]]/g) ?? []) command.argument(argument);
    for (const [flags, about] of Object.entries(options)) command.option(flags, about);
    const run = async ({ registries }: Host) => {
      await registries.commands.get(words)?.run(terminal.call(command.args, command.opts()));
    };
    const { importers = [] } = inspected.plugins.get(commands.ownerOf(words)!)?.manifest ?? {};
    if (importers.some((name) => words === `import ${name}`)) makeImporter(command, terminal, run);
    // Outside a server folder, such as in a maintainer's clone, a command leaves no database behind.
    else
      command.action(async () => run(await terminal.boot(terminal.isServerFolder ? "command" : "inspect")));
  }
  // A flag waits while the plugin that has its command is off.
  for (const flag of flags.values())
    if (!flag.command.startsWith("import ") || commands.has(flag.command))
      reach(flag.command).option(flag.flags, flag.description);
}
