import type Sqlite from "better-sqlite3";
import { causeOf, Fault, openSqlite } from "menuhall";
import { existsSync } from "node:fs";

export type SourceRow = Record<string, unknown>;

/** Opens a PlayPalace database for reading, or throws a fault that says why not. */
export function openSource(file: string): Sqlite.Database {
  let source: Sqlite.Database | undefined;
  try {
    if (!existsSync(file)) throw new Error("there is no such file");
    source = openSqlite(file, { readonly: true, fileMustExist: true });
    source.prepare("SELECT id, username, password_hash FROM users");
    return source;
  } catch (error) {
    source?.close();
    throw new Fault("import-source", `Cannot read this as a PlayPalace database: ${causeOf(error)}.`, {
      file,
    });
  }
}

export function rowsOf(source: Sqlite.Database, table: string): SourceRow[] {
  if (!source.prepare("SELECT 1 FROM sqlite_master WHERE name = ?").get(table)) return [];
  return source.prepare<[], SourceRow>(`SELECT * FROM "${table.replaceAll('"', '""')}"`).all();
}
