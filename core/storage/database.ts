import Sqlite from "better-sqlite3";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../files/folders.ts";
import { causeOf, Fault } from "../kernel/fault.ts";

/** The server's SQLite database, through drizzle. Its calls are synchronous. */
export type Database = BetterSQLite3Database;

export const IN_MEMORY = ":memory:";

export function databaseFile(serverDir: string): string {
  return path.join(serverDir, "data", "menuhall.db");
}

/** The one connection, and the migrations of the kernel and of each plugin. */
export class Storage {
  readonly sqlite: Sqlite.Database;
  readonly db: Database;
  private needsBackup: boolean;

  constructor(private readonly file: string) {
    this.needsBackup = existsSync(file);
    try {
      if (file !== IN_MEMORY) mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
      this.sqlite = new Sqlite(file);
      this.sqlite.pragma("schema_version"); // Fails now, rather than mid-migration, if this is no database.
    } catch (error) {
      throw new Fault("database-open", `Cannot open the database: ${causeOf(error)}.`, { file });
    }
    this.db = drizzle(this.sqlite);
    try {
      this.migrate("menuhall", path.join(packageRoot, "core", "storage", "migrations"));
      this.sqlite.pragma("journal_mode = WAL");
      this.sqlite.pragma("synchronous = NORMAL");
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Brings one owner's tables up to date. Each has a journal of its own, or drizzle would skip the older ones. */
  migrate(owner: string, migrationsFolder: string): void {
    const migrationsTable = `migrations_${owner.replaceAll("-", "_")}`;
    const latest = Math.max(0, ...readMigrationFiles({ migrationsFolder }).map((each) => each.folderMillis));
    const applied = this.lastApplied(migrationsTable);
    if (applied === latest) return;
    if (applied > latest) {
      const message = `A newer version of ${owner} wrote this database. Upgrade ${owner}, or restore a backup.`;
      throw new Fault("database-newer", message, { file: this.file });
    }
    // With foreign keys on, rebuilding a table would cascade and delete other tables' rows.
    this.sqlite.pragma("foreign_keys = OFF");
    try {
      this.backUpOnce();
      migrate(this.db, { migrationsFolder, migrationsTable });
    } catch (error) {
      const cause = causeOf((error as Error).cause ?? error);
      throw new Fault("database-migration", `Cannot migrate the tables of ${owner}: ${cause}.`, {
        file: this.file,
      });
    } finally {
      this.sqlite.pragma("foreign_keys = ON");
    }
  }

  private lastApplied(table: string): number {
    if (!this.sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = ?").get(table)) return 0;
    return Number(this.sqlite.prepare(`SELECT max(created_at) FROM "${table}"`).pluck().get());
  }

  private backUpOnce(): void {
    if (!this.needsBackup) return;
    const stamp = new Date().toISOString().replace(/[-:.]/g, "");
    this.sqlite
      .prepare("VACUUM INTO ?")
      .run(path.join(path.dirname(this.file), `before-migration-${stamp}.db`));
    this.needsBackup = false;
  }

  close(): void {
    this.sqlite.close();
  }
}
