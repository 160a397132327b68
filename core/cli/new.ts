import type { Command } from "commander";
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { packageRoot } from "../files/folders.ts";
import { writeDurably } from "../files/write.ts";
import { isReplaceable, pluginNameSchema } from "../folder/discovery.ts";
import { causeOf, Fault } from "../kernel/fault.ts";
import type { Host } from "../host/host.ts";
import { MAIN_MENU } from "../menus/menu.ts";
import { addNewMigration } from "./new-migration.ts";
import { scaffold } from "./scaffold.ts";
import { writeSchemas } from "./schemas.ts";
import type { Terminal } from "./terminal.ts";

/** The libraries that the server lends to every plugin, and the types that Menuhall's own refer to. */
const LENT = ["zod", "drizzle-orm", "@types/node"];

export function addNew(program: Command, terminal: Terminal): void {
  const group = program.command("new").description("start something new");
  addNewMigration(group, terminal);
  addScaffold(group, terminal, "plugin", "write a working plugin, with a menu, messages and a test");
  addScaffold(group, terminal, "game", "write a working game, with its rules, messages and a test");
}

function addScaffold(group: Command, terminal: Terminal, kind: string, description: string): void {
  group
    .command(kind)
    .description(description)
    .argument("<name>", "lower-case letters and digits, joined by hyphens")
    .action(async (name: string) => {
      terminal.requireServerFolder();
      const [issue] = pluginNameSchema.safeParse(name).error?.issues ?? [];
      if (issue) throw new Fault("plugin-name", `"${name}" cannot name a plugin. ${issue.message}.`);
      const host = await terminal.boot("inspect", { onFault: () => undefined });
      const dir = path.join(terminal.dir, "plugins", name);
      const rival = existsSync(dir) ? `the folder ${dir}` : holderOf(name, host);
      if (rival) throw new Fault("plugin-clash", `The name "${name}" is taken by ${rival}. Choose another.`);

      const files = new Map([...scaffold("package", name), ...scaffold(kind, name)]);
      for (const [file, text] of files) await writeDurably(path.join(dir, file), text);
      await writeSchemas(host);
      try {
        linkModules(terminal.dir);
      } catch (error) {
        // Some disks have no links. The server itself needs none.
        const cure = "The plugin will run, but its test and its types need Menuhall installed in its folder.";
        terminal.warn(`Cannot link Menuhall into plugins/node_modules: ${causeOf(error)}. ${cure}`);
      }
      terminal.print(`Wrote the ${kind} ${name} in ${terminal.shorten(dir)}. Run npm test there to test it.`);
      if (host.plugins.get(name))
        terminal.warn(
          `It takes the place of the bundled plugin ${name}. To have that back, delete the new folder.`,
        );
      terminal.print(`To try it as you edit: menuhall start --watch --dir ${terminal.shorten(terminal.dir)}`);
    });
}

/** Whatever the scaffold's own ids would clash with. */
function holderOf(name: string, host: Host): string | undefined {
  const namesake = host.plugins.get(name);
  if (namesake) return isReplaceable(namesake) ? undefined : "another plugin";
  const menu = [`${name}_menu`, `${name}_turn`].find((id) => host.running.declaredMenus.has(id));
  if (menu) return `the menu ${menu}`;
  if (host.running.catalog.ids.has(`${name}-title`)) return `the message ${name}-title`;
  return host.running.menus.get(MAIN_MENU)?.items.some(({ id }) => id === name)
    ? "an item of the main menu"
    : undefined;
}

/** The server needs no node_modules, but an editor and a test do, when Menuhall is installed somewhere else.
 * The links go in plugins/, since `npm install` would clear them out of the server folder's own node_modules. */
function linkModules(serverDir: string): void {
  const find = (name: string, from: string) =>
    createRequire(path.join(from, "package.json"))
      .resolve.paths("package")
      ?.map((folder) => path.join(folder, name))
      .find(existsSync);
  const installed = existsSync(path.join(packageRoot, "package.json"))
    ? packageRoot
    : path.dirname(packageRoot);
  const homes = [["menuhall", installed], ...LENT.map((name) => [name, find(name, packageRoot)])];
  for (const [name = "", home] of homes) {
    const link = path.join(serverDir, "plugins", "node_modules", name);
    const found = find(name, serverDir);
    if (!home || existsSync(link) || (found && !lstatSync(found).isSymbolicLink())) continue;
    mkdirSync(path.dirname(link), { recursive: true });
    rmSync(link, { force: true }); // One that an earlier install has left leading nowhere.
    symlinkSync(realpathSync(home), link, "junction");
  }
}
