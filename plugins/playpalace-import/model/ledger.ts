import { eq } from "drizzle-orm";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";

const done = sqliteTable("playpalace_import_done", { key: text().primaryKey() });

/** What earlier imports have brought over. */
export class Ledger {
  constructor(
    private readonly db: Database,
    /** Whether to do it all again. */
    private readonly repeats: boolean,
  ) {}

  readonly once = async (key: string, work: () => unknown): Promise<boolean> => {
    if (!this.repeats && this.db.select().from(done).where(eq(done.key, key)).get()) return false;
    await work();
    this.db.insert(done).values({ key }).onConflictDoNothing().run();
    return true;
  };
}
