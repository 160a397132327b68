import Sqlite from "better-sqlite3";
import type { Command } from "commander";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { causeOf, Fault } from "../kernel/fault.ts";
import type { CommandCall, ImportCall } from "../kernel/hook-types.ts";
import { databaseFile } from "../storage/database.ts";
import { lockFolder } from "../storage/lock.ts";
import { snapshotDatabase } from "./archive.ts";
import { importAccounts } from "./playpalace-accounts.ts";
import type { Terminal } from "./terminal.ts";

export function addImport(program: Command, terminal: Terminal): void {
  program
    .command("import")
    .description("bring another server's data over")
    .command("playpalace")
    .description("import from PlayPalace v11; it overwrites nothing, so it is safe to run twice")
    .option("--db <file>", "its SQLite database")
    .option("--dry-run", "say what would be imported, and change nothing")
    .action(async (options: CommandCall["options"], command: Command) => {
      const { db, dryRun, ...others } = options;
      if (db === undefined && Object.keys(others).length === 0)
        command.error("Name something to import, such as --db FILE.");
      terminal.requireServerFolder();
      const undo: (() => unknown)[] = [];
      try {
        const source = typeof db === "string" ? openSource(path.resolve(db)) : undefined;
        undo.push(() => source?.close());
        let database: string | undefined;
        if (dryRun) {
          const scratch = mkdtempSync(path.join(tmpdir(), "menuhall-import-"));
          undo.push(() => rmSync(scratch, { recursive: true, force: true }));
          database = path.join(scratch, "copy.db");
          if (existsSync(databaseFile(terminal.dir))) snapshotDatabase(terminal.dir, database);
          terminal.print("This is a dry run. It tells what an import would do.");
        } else undo.push(lockFolder(terminal.dir)); // A running server would not see what plugins write.
        undo.push(() => terminal.close());

        const host = await terminal.boot(dryRun ? "inspect" : "command", { database });
        const call = terminal.call([], options);
        const rows: ImportCall["rows"] = (table) => (source ? rowsOf(source, table) : []);
        const accounts = source && (await importAccounts(rows("users"), host, call));
        const account = (id: unknown) => accounts?.get(id);
        await host.hooks.emit("cli:import", { ...call, dryRun: dryRun === true, rows, account });
        terminal.print(dryRun ? "Nothing has changed." : `All that was imported is in ${terminal.dir}`);
      } finally {
        for (const step of undo.reverse()) await step();
      }
    });
}

function openSource(file: string): Sqlite.Database {
  let source: Sqlite.Database | undefined;
  try {
    if (!existsSync(file)) throw new Error("there is no such file");
    source = new Sqlite(file, { readonly: true, fileMustExist: true });
    source.prepare("SELECT id, username, password_hash FROM users");
    return source;
  } catch (error) {
    source?.close();
    throw new Fault("import-source", `Cannot read this as a PlayPalace database: ${causeOf(error)}.`, {
      file,
    });
  }
}

function rowsOf(source: Sqlite.Database, table: string): Record<string, unknown>[] {
  if (!source.prepare("SELECT 1 FROM sqlite_master WHERE name = ?").get(table)) return [];
  return source.prepare<[], Record<string, unknown>>(`SELECT * FROM "${table.replaceAll('"', '""')}"`).all();
}
