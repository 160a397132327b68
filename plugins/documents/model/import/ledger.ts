import { eq } from "drizzle-orm";
import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";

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
  constructor(
    private readonly db: Database,
    private readonly folder: string,
  ) {}

  /** The same file is one with this name: in this folder or, if the folder has moved, with this text. */
  find(name: string, hash: string): Entry | undefined {
    const entries = this.db.select().from(imported).where(eq(imported.name, name)).all();
    return (
      entries.find(({ folder }) => folder === this.folder) ?? entries.find((entry) => entry.hash === hash)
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
