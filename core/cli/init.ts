import type { Command } from "commander";
import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import type { CommandCall } from "../api/hooks.ts";
import { writeDurably } from "../files/write.ts";
import { configFile } from "../folder/config.ts";
import { causeOf, Fault } from "../kernel/fault.ts";
import { writeSchemas } from "./schemas.ts";
import type { Terminal } from "./terminal.ts";

const SETTINGS = `# yaml-language-server: $schema=./.schemas/settings.json
# The settings of this Menuhall server. Every key is optional.
host: 127.0.0.1 # 0.0.0.0 lets other machines in
port: 8000
registration: open # open, approval or closed

# Plugins are on unless they are named here with false, as in "plugins: { chess: false }".
plugins: {}
`;

export function addInit(program: Command, terminal: Terminal): void {
  program
    .command("init")
    .description("make a server folder; files that are already there are kept")
    .argument("[dir]", "the folder to make")
    .action(async (target: string | undefined, options: CommandCall["options"]) => {
      const dir = (terminal.dir = path.resolve(target ?? terminal.dir));
      try {
        for (const folder of ["menus", "plugins"]) mkdirSync(path.join(dir, folder), { recursive: true });
        accessSync(dir, constants.W_OK);
      } catch (error) {
        throw new Fault("folder-unwritable", `Cannot write to ${dir}: ${causeOf(error)}.`);
      }
      const files = {
        [configFile(dir)]: SETTINGS,
        [path.join(dir, ".gitignore")]: "data/\nbackups/\nnode_modules/\n.schemas/\n",
        // Without one, npm would install into whichever folder above this one has a package.json.
        [path.join(dir, "package.json")]: `${JSON.stringify({ private: true }, undefined, 2)}\n`,
      };
      for (const [file, text] of Object.entries(files)) if (!existsSync(file)) await writeDurably(file, text);
      const host = await terminal.boot("command");
      await writeSchemas(host);
      await host.hooks.emit("cli:init", terminal.call([dir], options));
      if (!terminal.failed)
        terminal.print(
          `The server folder is ready. Start it with: menuhall start --dir ${terminal.shorten(dir)}`,
        );
    });
}
