import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";
import path from "node:path";

const imported = sqliteTable(
  "documents_imported_files",
  {
    /** The file's path inside the folder. */
    name: text().notNull(),
    folder: text().notNull(),
    hash: text().notNull(),
    slug: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.name, table.folder] })],
);

type Entry = typeof imported.$inferSelect;

/** Which files have been imported, so that a second run neither doubles a document nor brings back a deleted one. */
export class Ledger {
  private readonly byPath = new Map<string, Entry>();
  /** By name and text, for a folder that has moved. By text alone, for a file of this folder that has. */
  private readonly byText = new Map<string, Entry>();

  /** `names` are the files that the folder has now. */
  constructor(
    private readonly db: Database,
    private readonly folder: string,
    names: readonly string[],
  ) {
    const present = new Set(names);
    for (const entry of db.select().from(imported).all()) {
      this.byPath.set(path.join(entry.folder, entry.name), entry);
      this.byText.set(`${entry.hash} ${entry.name}`, entry);
      if (entry.folder === folder && !present.has(entry.name)) this.byText.set(entry.hash, entry);
    }
  }

  find(name: string, hash: string): Entry | undefined {
    return (
      this.byPath.get(path.join(this.folder, name)) ??
      this.byText.get(`${hash} ${name}`) ??
      this.byText.get(hash)
    );
  }

  record(slug: string, files: readonly { name: string; hash: string }[]): void {
    this.db.transaction(() => {
      for (const { name, hash } of files)
        this.db
          .insert(imported)
          .values({ name, folder: this.folder, hash, slug })
          .onConflictDoUpdate({ target: [imported.name, imported.folder], set: { hash, slug } })
          .run();
    });
  }
}
