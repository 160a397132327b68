// What can be told of a server's database without starting on it.
import { existsSync } from "node:fs";
import path from "node:path";
import { listFolder } from "../files/folders.ts";
import { Fault } from "../kernel/fault.ts";
import { BACKUPS } from "./archive.ts";
import { databaseFile } from "./database.ts";
import { lockFile } from "./lock.ts";
import { isDamage, openSqlite } from "./sqlite.ts";

export function isDamaged(file: string): boolean {
  if (!existsSync(file)) return false;
  try {
    const database = openSqlite(file);
    try {
      return database.pragma("quick_check", { simple: true }) !== "ok";
    } finally {
      database.close();
    }
  } catch (error) {
    if (isDamage(error)) return true;
    throw error;
  }
}

/** A folder that has been a server has had a database. A fresh copy of its settings has not. */
export function missingDatabase(dir: string): Fault | undefined {
  const file = databaseFile(dir);
  // The two folders prove nothing by themselves, since adding or removing a plugin makes them.
  const hasRun = existsSync(lockFile(dir)) || listFolder(path.join(dir, BACKUPS), /\.zip$/).length > 0;
  if (existsSync(file) || !hasRun) return undefined;
  const message = "The database is missing, so the server has no accounts. If it had some, restore a backup.";
  return new Fault("database-missing", message, { file });
}

export function databaseFault(dir: string): Fault | undefined {
  const file = databaseFile(dir);
  if (!isDamaged(file)) return missingDatabase(dir);
  return new Fault("database-open", "The database is damaged. Restore a backup.", { file });
}
