import type Sqlite from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { BetterSQLiteSession } from "drizzle-orm/better-sqlite3/session";
import { BaseSQLiteDatabase, SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../files/folders.ts";
import { causeOf, Fault, reporting, type Report } from "../kernel/fault.ts";
import { Flusher } from "./flusher.ts";
import { Journal } from "./journal.ts";
import { readMigrations, type Migration } from "./migration-files.ts";
import { isDamage, openSqlite } from "./sqlite.ts";

/** The server's SQLite database, through drizzle. Its calls are synchronous. */
export type Database = BetterSQLite3Database;

export const IN_MEMORY = ":memory:";

/** How long a server waits for another program's write. The command line's take a few milliseconds. */
const BUSY_MILLISECONDS = 40;
/** After one such wait has failed, writes fail at once for this long. */
const IMPATIENT_MILLISECONDS = 1000;

export function databaseFile(serverDir: string): string {
  return path.join(serverDir, "data", "menuhall.db");
}

/** Opens a database whose every write goes through `write`. */
function connect(file: string, write: (run: () => unknown) => unknown): Sqlite.Database {
  const sqlite = openSqlite(file);
  const prepare = sqlite.prepare.bind(sqlite);
  return Object.assign(sqlite, {
    prepare(source: string) {
      const statement = prepare(source);
      if (statement.readonly) return statement;
      const [run, all] = [statement.run.bind(statement), statement.all.bind(statement)];
      return Object.assign(statement, {
        run: (...values: unknown[]) => write(() => run(...values)),
        all: (...values: unknown[]) => write(() => all(...values)),
        // The library's `get` stops at the first row and misses a commit that fails after it, as on a full disk.
        get: (...values: unknown[]) => write(() => all(...values)[0]),
      });
    },
  });
}

/** What drizzle's own function does, less its import of one particular version of better-sqlite3. */
function drizzle($client: Sqlite.Database): Database {
  const dialect = new SQLiteSyncDialect();
  const session = new BetterSQLiteSession<Record<string, never>, Record<string, never>>(
    $client,
    dialect,
    undefined,
  );
  const db: Database = new BaseSQLiteDatabase("sync", dialect, session, undefined);
  return Object.assign(db, { $client });
}

/** The one connection, and the migrations of the core and of each plugin. */
export class Storage {
  readonly sqlite: Sqlite.Database;
  readonly db: Database;
  /** One backup serves all the migrations of a start-up, and a new database needs none. */
  private needsBackup: boolean;
  readonly flusher: Flusher;
  private impatience: NodeJS.Timeout | undefined;

  constructor(private readonly file: string) {
    this.needsBackup = existsSync(file);
    this.flusher = new Flusher(`${file}-wal`);
    try {
      if (file !== IN_MEMORY) mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
      this.sqlite = connect(file, (run) => this.write(run));
    } catch (error) {
      throw error instanceof Fault ? error : this.cannotOpen(error);
    }
    this.db = drizzle(this.sqlite);
    try {
      this.migrate("menuhall", path.join(packageRoot, "core", "storage", "migrations"));
      this.sqlite.pragma("journal_mode = WAL");
      this.sqlite.pragma("synchronous = FULL");
      this.sqlite.pragma("secure_delete = ON"); // Or a deleted account's messages would stay readable in the file.
    } catch (error) {
      this.close();
      throw error instanceof Fault ? error : this.cannotOpen(error);
    }
  }

  /** From now on no write waits long for the disk or for another program, since players would wait with it. */
  startServing(onError: (error: unknown) => void): void {
    this.sqlite.pragma("synchronous = NORMAL");
    this.waitBriefly();
    this.flusher.start(onError);
  }

  /** Brings one owner's tables up to date. `report` hears of what is amiss but need not stop the owner. */
  migrate(owner: string, folder: string, report?: Report): void {
    const migrations = readMigrations(folder);
    const journal = new Journal(this.sqlite, owner);
    const history = journal.read();
    const applied = Math.max(0, ...history.keys());
    if (applied > (migrations.at(-1)?.when ?? 0)) {
      const message = `A newer version of ${owner} wrote this database. Upgrade ${owner}, or restore a backup.`;
      throw new Fault("database-newer", message, { file: this.file });
    }
    for (const { file, when, hashes } of migrations) {
      if (!history.has(when) || hashes.includes(history.get(when)!)) continue;
      const message =
        "This file has changed since it ran, and will not run again. Put the change in a new migration.";
      report?.(new Fault("migration-files", message, { file }));
    }
    const run = (due: Migration[], file: string) => {
      for (const orphans of due.length > 0 ? this.runBackedUp(journal, due, owner, file) : [])
        report?.(
          new Fault(
            "migration-orphans",
            `${orphans}. Foreign keys are off in a migration, so delete those rows too.`,
            { file },
          ),
        );
    };
    // One that was merged in among those that have run is tried alone, since its owner has worked without it.
    const ran = new Set(history.values());
    for (const late of migrations.filter(
      ({ when, hashes }) => when < applied && !history.has(when) && !hashes.some((hash) => ran.has(hash)),
    ))
      reporting(
        (fault) => report?.(fault),
        () => run([late], late.file),
      );
    run(
      migrations.filter(({ when }) => when > applied),
      folder,
    );
  }

  close(): void {
    clearTimeout(this.impatience);
    this.sqlite.close();
  }

  private write(run: () => unknown): unknown {
    try {
      const result = run();
      this.flusher.noteWrite();
      return result;
    } catch (error) {
      if (
        this.flusher.isStarted &&
        !this.impatience &&
        (error as NodeJS.ErrnoException).code === "SQLITE_BUSY"
      ) {
        this.sqlite.pragma("busy_timeout = 0");
        this.impatience = setTimeout(() => this.waitBriefly(), IMPATIENT_MILLISECONDS);
      }
      throw error;
    }
  }

  private waitBriefly(): void {
    this.impatience = undefined;
    this.sqlite.pragma(`busy_timeout = ${BUSY_MILLISECONDS}`);
  }

  private runBackedUp(journal: Journal, migrations: Migration[], owner: string, file: string): string[] {
    // A plugin that is reloaded while players are on may come long after the last backup.
    const backup = this.needsBackup || this.flusher.isStarted ? this.backupName() : undefined;
    try {
      if (backup) this.sqlite.prepare("VACUUM INTO ?").run(backup);
      const orphans = journal.run(migrations);
      this.needsBackup = false;
      return orphans;
    } catch (error) {
      // Nothing has changed, and a backup for every failed start would fill the disk.
      if (backup) rmSync(backup, { force: true });
      throw new Fault("database-migration", `Cannot migrate the tables of ${owner}: ${causeOf(error)}.`, {
        file: (error as { file?: string }).file ?? file,
      });
    }
  }

  private backupName(): string {
    for (let time = Date.now(); ; time++) {
      const stamp = new Date(time).toISOString().replace(/[-:.]/g, "");
      const backup = path.join(path.dirname(this.file), `before-migration-${stamp}.db`);
      if (!existsSync(backup)) return backup;
    }
  }

  private cannotOpen(error: unknown): Fault {
    const cure = isDamage(error) ? " Restore a backup." : "";
    return new Fault("database-open", `Cannot open the database: ${causeOf(error)}.${cure}`, {
      file: this.file,
    });
  }
}
