import type Sqlite from "better-sqlite3";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { causeOf, Fault } from "../kernel/fault.ts";
import { openSqlite } from "./sqlite.ts";

export const lockFile = (dir: string) => path.join(dir, "data", "server.lock");

/**
 * Claims a server folder for this process, and returns the way to let it go.
 * The lock is SQLite's, so the system frees it when the process dies, however that happens.
 */
export function lockFolder(dir: string): () => void {
  let lock: Sqlite.Database | undefined;
  try {
    mkdirSync(path.dirname(lockFile(dir)), { recursive: true, mode: 0o700 });
    lock = openSqlite(lockFile(dir), { timeout: 0 });
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    if (error instanceof Fault) throw error;
    if ((error as { code?: string }).code === "SQLITE_BUSY") {
      throw new Fault("folder-in-use", `Another Menuhall server is running on ${dir}. Stop it first.`);
    }
    throw new Fault("folder-unwritable", `Cannot write to ${dir}: ${causeOf(error)}.`);
  }
}
