import type { Command } from "commander";
import { existsSync } from "node:fs";
import path from "node:path";
import { giveToOwnerOf } from "../files/owner.ts";
import { isInside } from "../files/paths.ts";
import { makeBackup } from "../host/backup.ts";
import { Faults } from "../kernel/fault.ts";
import { BACKUPS, pathsIn, timeStamp } from "../storage/archive.ts";
import { databaseFile } from "../storage/database.ts";
import { missingDatabase } from "../storage/health.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

export function addBackup(program: Command, terminal: Terminal): void {
  program
    .command("backup")
    .description("save the database and the server folder as one ZIP; the server may be running")
    .argument("[file]", `the ZIP to make; by default, a new one in ${BACKUPS}/`)
    .action(async (target: string | undefined) => {
      const { dir } = terminal;
      terminal.requireServerFolder();
      const missing = missingDatabase(dir);
      if (missing) terminal.warn(missing);
      const file = path.resolve(target ?? path.join(dir, BACKUPS, `menuhall-${timeStamp()}.zip`));
      const host = await terminal.boot("inspect");
      for (const { name, key, scope } of host.plugins.known) {
        for (const other of scope ? [] : pathsIn(host.running.config.plugins[key], dir))
          if (!isInside(dir, other) && existsSync(other))
            terminal.warn(`${name} is not on, so ${other} is not in this backup.`);
      }
      try {
        const files = await makeBackup(dir, file, host.hooks, terminal.call([file], {}));
        // The server's scheduled backups go there too.
        if (target === undefined) await giveToOwnerOf(databaseFile(dir), path.join(dir, BACKUPS));
        terminal.print(`Saved ${counted(files, "file")} in ${terminal.shorten(file)}`);
      } catch (error) {
        if (!(error instanceof Faults)) throw error;
        error.faults.forEach(terminal.report);
        terminal.warn("No backup was made.");
      }
    });
}
