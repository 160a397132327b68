import type { Command } from "commander";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Host } from "../host/host.ts";
import { databaseFile } from "../storage/database.ts";
import { lockFolder } from "../storage/lock.ts";
import { snapshotDatabase } from "../storage/archive.ts";
import type { Terminal } from "./terminal.ts";

/** Plugins add what there is to import, as `import NAME`. */
export function addImport(program: Command): void {
  program.command("import").description("bring another server's data over");
}

/** Runs a plugin's command as an import: with the server stopped or, in a dry run, on a copy of the database. */
export function makeImporter(command: Command, terminal: Terminal, run: (host: Host) => unknown): void {
  command.option("--dry-run", "say what would be imported, and change nothing").action(async () => {
    const { dryRun, ...others } = command.opts();
    if (command.args.length + Object.keys(others).length === 0)
      command.error(`Name something to import, such as ${command.options[0]!.flags}.`);
    terminal.requireServerFolder();
    const scratch = dryRun ? mkdtempSync(path.join(tmpdir(), "menuhall-import-")) : undefined;
    // A running server would not see what plugins write.
    const release = scratch
      ? () => rmSync(scratch, { recursive: true, force: true })
      : lockFolder(terminal.dir);
    try {
      const database = scratch && path.join(scratch, "copy.db");
      if (database && existsSync(databaseFile(terminal.dir))) snapshotDatabase(terminal.dir, database);
      if (dryRun) terminal.print("This is a dry run. It tells what an import would do.");
      await run(await terminal.boot(dryRun ? "inspect" : "command", { database }));
      terminal.print(dryRun ? "Nothing has changed." : `All that was imported is in ${terminal.dir}`);
    } finally {
      await terminal.close().finally(release);
    }
  });
}
