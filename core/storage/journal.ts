import type Sqlite from "better-sqlite3";
import type { Migration } from "./migration-files.ts";

/** Which of one owner's migrations have run. Its table is as drizzle would make it. */
export class Journal {
  private readonly table: string;

  constructor(
    private readonly sqlite: Sqlite.Database,
    owner: string,
  ) {
    this.table = `migrations_${owner.replaceAll("-", "_")}`;
  }

  /** The hash of each migration that has run, by its `when`. */
  read(): Map<number, string> {
    const { sqlite, table } = this;
    if (!sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = ?").get(table)) return new Map();
    return new Map(
      sqlite.prepare(`SELECT created_at, hash FROM "${table}"`).raw().all() as [number, string][],
    );
  }

  /** Runs all of these or none. Gives a sentence for each table in which they left rows without their parent. */
  run(migrations: readonly Migration[]): string[] {
    const { sqlite, table } = this;
    // With foreign keys on, rebuilding a table would cascade and delete other tables' rows.
    sqlite.pragma("foreign_keys = OFF");
    try {
      const before = this.orphans();
      sqlite.transaction(() => {
        sqlite.exec(
          `CREATE TABLE IF NOT EXISTS "${table}" (id SERIAL PRIMARY KEY, hash text NOT NULL, created_at numeric)`,
        );
        for (const { file, sql, when, hashes } of migrations) {
          try {
            sqlite.exec(sql); // A breakpoint is a comment to SQLite.
          } catch (error) {
            throw Object.assign(error as Error, { file });
          }
          sqlite.prepare(`INSERT INTO "${table}" (hash, created_at) VALUES (?, ?)`).run(hashes[0], when);
        }
      })();
      return [...this.orphans()].flatMap(([pair, count]) =>
        count > (before.get(pair) ?? 0) ? `${pair}: ${count}` : [],
      );
    } finally {
      sqlite.pragma("foreign_keys = ON");
    }
  }

  private orphans(): Map<string, number> {
    const counts = new Map<string, number>();
    const tables = this.sqlite.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").pluck().all();
    const check = this.sqlite.prepare<[unknown], { parent: string; count: number }>(
      "SELECT parent, count(*) AS count FROM pragma_foreign_key_check(?) GROUP BY parent",
    );
    for (const table of tables) {
      try {
        for (const { parent, count } of check.all(table))
          counts.set(`Rows of ${String(table)} that have no row in ${parent}`, count);
      } catch {
        // A key that names no unique column cannot be checked. SQLite says so whenever it is written to.
      }
    }
    return counts;
  }
}
