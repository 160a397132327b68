// The layout of a backup, which is a ZIP: a manifest, the server folder under server/, and under elsewhere/NAME/
// each folder that a plugin keeps outside it.
import type Sqlite from "better-sqlite3";
import path from "node:path";
import { causeOf, Fault } from "../kernel/fault.ts";
import { databaseFile } from "./database.ts";
import { openSqlite } from "./sqlite.ts";

export const MANIFEST = "menuhall-backup.json";
export const SERVER_PART = "server";
export const ELSEWHERE_PART = "elsewhere";
/** The folder of the server's that backups go to by default, and that a restore puts replaced files in. */
export const BACKUPS = "backups";

export function timeStamp(): string {
  return new Date().toISOString().replace(/[-:.]/g, "");
}

/** Copies the database as it stands at one instant, while a server may be writing to it. */
export function snapshotDatabase(serverDir: string, target: string): void {
  const file = databaseFile(serverDir);
  let database: Sqlite.Database | undefined;
  try {
    database = openSqlite(file, { fileMustExist: true });
    database.prepare("VACUUM INTO ?").run(target);
  } catch (error) {
    throw new Fault("database-open", `Cannot copy the database: ${causeOf(error)}.`, { file });
  } finally {
    database?.close();
  }
}

/** Every text in some settings, taken as a path from the server folder. */
export function pathsIn(settings: unknown, serverDir: string): string[] {
  if (typeof settings === "string") return [path.resolve(serverDir, settings)];
  return Object.values(settings ?? {}).flatMap((value) => pathsIn(value, serverDir));
}
