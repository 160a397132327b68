import type Sqlite from "better-sqlite3";
import { existsSync } from "node:fs";
import path from "node:path";
import type { FoundPlugin } from "../../folder/discovery.ts";
import { IN_MEMORY, Storage } from "../../storage/database.ts";

const OF_PLUGIN = { preferences: "name", menuhall_grants: "role" };

/** Drops a plugin's tables, its players' preferences and its roles. `requirements` may have tables that its own refer to. */
export function dropData(
  sqlite: Sqlite.Database,
  plugin: Pick<FoundPlugin, "name" | "dir">,
  requirements: readonly FoundPlugin[],
): void {
  const made = madeBy(plugin, requirements);
  sqlite.pragma("foreign_keys = OFF");
  sqlite.transaction(() => {
    for (const [type, name] of made) sqlite.exec(`DROP ${type} IF EXISTS "${name.replaceAll('"', '""')}"`);
    for (const [table, column] of Object.entries(OF_PLUGIN))
      sqlite.prepare(`DELETE FROM ${table} WHERE instr(${column}, ?) = 1`).run(`${plugin.name}.`);
  })();
}

/** Nothing records whose a table is, so its migrations are run on an empty database to see. */
function madeBy(
  plugin: Pick<FoundPlugin, "name" | "dir">,
  requirements: readonly FoundPlugin[],
): [type: string, name: string][] {
  const scratch = new Storage(IN_MEMORY);
  const migrate = ({ name, dir }: typeof plugin) =>
    existsSync(path.join(dir, "migrations")) && scratch.migrate(name, path.join(dir, "migrations"));
  const objects = () =>
    scratch.sqlite
      .prepare("SELECT type, name FROM sqlite_master WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite%'")
      .raw()
      .all() as [string, string][];
  try {
    requirements.forEach(migrate);
    const before = objects().map(([, name]) => name);
    migrate(plugin);
    return objects().filter(([, name]) => !before.includes(name));
  } finally {
    scratch.close();
  }
}
