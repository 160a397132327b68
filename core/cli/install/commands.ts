// Installing code is for the command line alone: a stolen owner's password must not be a way to run programs.
import type { Command } from "commander";
import { cpSync, existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { listFolder, version } from "../../files/folders.ts";
import { configFile, isEnabled, readConfig } from "../../folder/config.ts";
import { isReplaceable, type FoundPlugin } from "../../folder/discovery.ts";
import { withPluginSwitched, withSetting } from "../../folder/edit-settings.ts";
import { namesOf, requirementsOf, requiresOf } from "../../folder/known-plugins.ts";
import { Fault, Faults, suggest } from "../../kernel/fault.ts";
import { BACKUPS, snapshotDatabase } from "../../storage/archive.ts";
import { databaseFile, Storage } from "../../storage/database.ts";
import { askIfLive } from "../live.ts";
import type { Terminal } from "../terminal.ts";
import { listed } from "../wording.ts";
import { dropData } from "./data.ts";
import { Installer } from "./installer.ts";
import { installPackages, needsOf } from "./npm.ts";
import { absoluteSource, withoutLogin } from "./sources.ts";

interface Flags {
  yes?: boolean;
  runScripts?: boolean;
  data?: boolean;
}

export function addInstalling(plugins: Command, terminal: Terminal): void {
  const run = (steps: typeof add) => (word: string, flags: Flags) =>
    Installer.run(terminal, (installer) => steps(installer, terminal, word, flags));
  const fetching = (name: string) =>
    plugins
      .command(name)
      .option("--yes", "do not ask first")
      .option("--run-scripts", "let npm run install scripts, which can do anything that you can");
  fetching("add")
    .description("install a plugin, check it, and turn it on")
    .argument("<source>", "a folder, a .zip, an npm tarball or name, or a git URL")
    .action(run(add));
  fetching("update")
    .description(
      "fetch a plugin again from where it came; the old version stays if the new one does not start",
    )
    .argument("<name>")
    .action(run(update));
  plugins
    .command("remove")
    .description("uninstall a plugin, keeping its data")
    .argument("<name>")
    .option("--data", "also drop its tables, settings, roles and players' preferences")
    .action(run(remove));
}

async function add(installer: Installer, terminal: Terminal, source: string, flags: Flags): Promise<void> {
  const plugin = await installer.fetch(absoluteSource(source));
  const { name } = plugin;
  const dir = path.join(terminal.dir, "plugins", name);
  const installed = installer.installed();
  const namesake = installed.find((each) => each.name === name);
  if (existsSync(dir) || (namesake && !(namesake.source === "bundled" && isReplaceable(namesake)))) {
    const cure =
      namesake?.source === "bundled"
        ? "It comes with Menuhall."
        : `Use plugins update ${name}, or remove it first.`;
    throw new Fault("plugin-clash", `There is a plugin "${name}" already. ${cure}`);
  }
  if (namesake) terminal.print(`It will take the place of the bundled plugin ${name}.`);
  if (!(await present(terminal, plugin, installed, flags))) return;
  const earlier = await installer.rehearse();
  await installPackages(plugin.dir, !!flags.runScripts);
  await installer.move(plugin.dir, dir);
  const off = [...requirementsOf(installed, plugin), plugin].filter(
    ({ key }) => !isEnabled(readConfig(terminal.dir), key),
  );
  await installer.editSettings((text, file) =>
    off.reduce((edited, { key }) => withPluginSwitched(edited, key, true, file), text),
  );

  const faults = installer.blame(await installer.rehearse(), dir, earlier);
  // One that cannot start without a setting has to be there before it can be given one.
  const lacksSettings = areAllInSettings(faults, terminal);
  if (faults.length > 0 && !lacksSettings) throw new Faults([...faults, nothingChanged()]);
  const reply = await askIfLive(terminal, lacksSettings ? { errand: "reload" } : { plugin: name, on: true });
  if (reply?.faults.length && !lacksSettings) throw nothingChanged(reply.faults);
  for (const other of off.filter((each) => each !== plugin)) terminal.print(`${other.name} is now on.`);
  if (!lacksSettings)
    return terminal.print(`Added ${name}. It is on${reply ? " in the running server" : ""}.`);
  for (const { message } of faults) terminal.print(message);
  terminal.print(
    `Added ${name}. It has not been tried yet, since it needs settings first. Give it those under Admin, Plugins, or in menuhall.yaml. It will then start, or you will be told why not.`,
  );
}

async function update(installer: Installer, terminal: Terminal, name: string, flags: Flags): Promise<void> {
  const installed = installer.installed();
  const old = ownPlugin(installed, name);
  const source = installer.originOf(old);
  if (!source)
    throw new Fault("plugin-source", `${name} did not come through plugins add, so its source is not known.`);
  terminal.print(`Fetching ${withoutLogin(source)}`);
  const plugin = await installer.fetch(source);
  if (plugin.name !== name)
    throw new Fault("plugin-source", `That source now holds the plugin "${plugin.name}", not "${name}".`);
  if (!(await present(terminal, plugin, installed, flags))) return;
  const earlier = await installer.rehearse();
  await installPackages(plugin.dir, !!flags.runScripts);
  await installer.setAside(old);
  await installer.move(plugin.dir, old.dir);

  const faults = installer.blame(await installer.rehearse(), old.dir, earlier);
  const refused =
    faults.length > 0
      ? faults.map(String)
      : ((await askIfLive(terminal, { errand: "reload" }))?.faults ?? []);
  if (refused.length === 0)
    return terminal.print(
      `Updated ${name} from ${old.manifest?.version} to ${plugin.manifest!.version}. The old version is in ${terminal.shorten(installer.keep)}.`,
    );
  await installer.undo();
  // If the new version failed only on the running server, its migrations have run. The old one must know of them to start.
  if (
    (await installer.rehearse()).some(
      ({ code, message }) => code === "database-newer" && message.includes(` ${name} `),
    )
  )
    cpSync(path.join(plugin.dir, "migrations"), path.join(old.dir, "migrations"), { recursive: true });
  refused.forEach(terminal.report);
  terminal.warn(`Kept ${name} ${old.manifest?.version}.`);
  if (areAllInSettings(faults, terminal))
    terminal.warn(
      `The new version needs other settings. Edit them under plugins, ${name} in menuhall.yaml. Do not reload or restart, since the old version may refuse them. Then run: menuhall plugins update ${name}`,
    );
}

async function remove(
  installer: Installer,
  terminal: Terminal,
  name: string,
  { data }: Flags,
): Promise<void> {
  const [installed, config] = [installer.installed(), readConfig(terminal.dir)];
  const copies = listFolder(path.join(terminal.dir, BACKUPS), /^replaced-/).map((each) =>
    path.join(each, "plugins", path.basename(name)),
  );
  const lastCopy = copies.findLast(existsSync);
  const isGone =
    !installed.some((each) => each.name === name) &&
    (Object.hasOwn(config.plugins, name) || (data && lastCopy));
  const plugin = isGone ? undefined : ownPlugin(installed, name);
  const users = installed.filter(
    (each) => requiresOf(each).includes(name) && each.source !== "bundled" && isEnabled(config, each.key),
  );
  if (plugin && users.length > 0)
    throw new Fault(
      "plugin-requires",
      `${name} is required by ${listed(namesOf(users))}. Remove those first, or turn them off.`,
    );

  const earlier = await installer.rehearse();
  if (plugin) await installer.setAside(plugin);
  const keepsSettings = !data && typeof config.plugins[name] === "object" && config.plugins[name] !== null;
  await installer.editSettings((text, file) =>
    keepsSettings
      ? withPluginSwitched(text, name, false, file)
      : withSetting(text, ["plugins", name], undefined, file),
  );
  const faults = installer.blame(await installer.rehearse(), installer.keep, earlier);
  if (faults.length > 0) throw new Faults([...faults, nothingChanged()]);
  const reply = await askIfLive(terminal, { errand: "reload" });
  if (reply?.faults.length) throw nothingChanged(reply.faults);

  if (data && existsSync(databaseFile(terminal.dir))) {
    mkdirSync(installer.keep, { recursive: true });
    snapshotDatabase(terminal.dir, path.join(installer.keep, "menuhall.db"));
    const dir = plugin ? path.join(installer.keep, "plugins", name) : (lastCopy ?? installer.keep);
    const storage = new Storage(databaseFile(terminal.dir));
    try {
      dropData(storage.sqlite, { name, dir }, plugin ? requirementsOf(installed, plugin) : []);
    } finally {
      storage.close();
    }
  }
  const kept = existsSync(installer.keep)
    ? ` What was removed is in ${terminal.shorten(installer.keep)}.`
    : "";
  terminal.print(`Removed ${name}${data ? " and its data." : ". Its data is kept."}${kept}`);
}

/** Says what a plugin is and what it needs, and asks. Throws if this server cannot meet that. */
async function present(
  terminal: Terminal,
  { name, dir, manifest }: FoundPlugin,
  installed: FoundPlugin[],
  flags: Flags,
): Promise<boolean> {
  const { packages, scripts } = needsOf(dir);
  const requires = Object.entries(manifest!.requires);
  const lines = [
    `${name} ${manifest!.version}: ${manifest!.description || "It has no description."}`,
    `It requires ${listed(requires.map(([other, range]) => (range === "*" ? other : `${other} ${range}`))) || "no other plugin"}.`,
    Object.keys(packages).length > 0 && `It needs the npm packages ${listed(Object.keys(packages))}.`,
    scripts.length > 0 &&
      `It has install scripts, which will ${flags.runScripts ? "run" : "not run unless you add --run-scripts"}.`,
  ];
  // Its words must not be able to redraw the terminal.
  for (const line of lines) if (line) terminal.print(line.replace(/\p{Cc}+/gu, " "));
  for (const [other, range] of requires) {
    const found =
      other === "menuhall" ? version : installed.find((each) => each.name === other)?.manifest?.version;
    if (!found || !satisfies(found, range, { includePrerelease: true }))
      throw new Fault(
        "plugin-requires",
        `It requires ${other} ${range}, ${found ? `but the version here is ${found}` : "which is not installed"}. Nothing has changed.`,
      );
  }
  return flags.yes || terminal.confirm("A plugin can do whatever the server can. Install it?");
}

function areAllInSettings(faults: readonly Fault[], { dir }: Terminal): boolean {
  return faults.length > 0 && faults.every(({ place }) => place.file === configFile(dir));
}

function ownPlugin(installed: readonly FoundPlugin[], name: string): FoundPlugin {
  const plugin = installed.find((each) => each.name === name);
  if (!plugin)
    throw new Fault("plugin-unknown", `There is no plugin "${name}".${suggest(name, namesOf(installed))}`);
  if (plugin.source === "folder") return plugin;
  const cure =
    plugin.source === "bundled"
      ? `comes with Menuhall. To turn it off, run: menuhall plugins disable ${name}`
      : "was installed with npm, so use npm for this.";
  throw new Fault("plugin-source", `${name} ${cure}`);
}

function nothingChanged(causes: readonly string[] = []): Fault {
  return new Fault("command-failed", [...causes, "Nothing has changed."].join("\n"));
}
