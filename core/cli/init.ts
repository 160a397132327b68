import type { Command } from "commander";
import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { writeDurably } from "../files/write.ts";
import { configFile } from "../kernel/config.ts";
import type { Terminal } from "./terminal.ts";

const SETTINGS = `# The settings of this Menuhall server. Every key is optional.
host: 127.0.0.1 # 0.0.0.0 lets other machines in
port: 8000
registration: open # open, approval or closed

# Plugins are on unless named here with false, as in "chess: false".
plugins: {}
`;

export function addInit(program: Command, terminal: Terminal): void {
  program
    .command("init")
    .description("make a server folder; files that are already there are kept")
    .argument("[dir]", "the folder to make")
    .action(async (target: string | undefined, options: Record<string, string>) => {
      const dir = (terminal.dir = path.resolve(target ?? terminal.dir));
      for (const folder of ["menus", "plugins"]) mkdirSync(path.join(dir, folder), { recursive: true });
      const files = { [configFile(dir)]: SETTINGS, [path.join(dir, ".gitignore")]: "data/\nnode_modules/\n" };
      for (const [file, text] of Object.entries(files)) if (!existsSync(file)) await writeDurably(file, text);
      const host = await terminal.boot("command");
      await host.hooks.emit("cli:init", terminal.call([dir], options));
      if (!terminal.failed)
        terminal.print(
          `The server folder is ready. Start it with: menuhall start --dir ${path.relative(".", dir) || "."}`,
        );
    });
}
