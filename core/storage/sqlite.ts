import type Sqlite from "better-sqlite3";
import { loadNative } from "../files/native.ts";

/** Version 13 ships its binaries, but crashes Node 20. Version 12 must be built as it is installed. */
const IS_PREBUILT = Number.parseInt(process.versions.node) >= 22;
const PACKAGES = [...(IS_PREBUILT ? ["better-sqlite3-prebuilt"] : []), "better-sqlite3"];
const CURE = IS_PREBUILT
  ? "Install Menuhall again with this Node, without --omit=optional."
  : "Install Node 22 or later, and then install Menuhall again. Node 20 may need Python and a C++ compiler for that.";

/** better-sqlite3, in the version that suits this Node. Throws a `Fault` if none can run. */
function loadSqlite(): typeof Sqlite {
  return loadNative<typeof Sqlite>("SQLite", PACKAGES, CURE, (Database) => new Database(":memory:").close());
}

/**
 * Opens an SQLite file other than the server's own, as `new Database` does in better-sqlite3.
 * @example const source = openSqlite(file, { readonly: true });
 */
export function openSqlite(file: string, options?: Sqlite.Options): Sqlite.Database {
  return new (loadSqlite())(file, options);
}

/** Whether SQLite threw this because its file is damaged. */
export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}
