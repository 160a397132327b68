import { and, eq } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { Refusal, type Account, type Database } from "menuhall";

const SLOTS = 6;

const table = sqliteTable("backpack_slots", {
  userId: integer("user_id").notNull(),
  slot: integer().notNull(),
  item: text().notNull(),
});

/** Every player's backpack. It knows nothing of menus. */
export class Backpacks {
  /** The grid asks at each redraw, which is too often for SQL. An entry goes when its `User` does. */
  private readonly cached = new WeakMap<Account, readonly (string | undefined)[]>();

  constructor(private readonly db: Database) {}

  /** The item in each slot, or undefined for an empty one. */
  slots(owner: Account): readonly (string | undefined)[] {
    let slots = this.cached.get(owner);
    if (!slots) {
      const rows = this.db.select().from(table).where(eq(table.userId, owner.id)).all();
      slots = Array.from({ length: SLOTS }, (_, slot) => rows.find((row) => row.slot === slot)?.item);
      this.cached.set(owner, slots);
    }
    return slots;
  }

  add(owner: Account, item: string): void {
    const slot = this.slots(owner).indexOf(undefined);
    if (slot < 0) throw new Refusal("backpack-full");
    this.db.insert(table).values({ userId: owner.id, slot, item }).run();
    this.cached.delete(owner);
  }

  drop(owner: Account, slot: number): void {
    this.db
      .delete(table)
      .where(and(eq(table.userId, owner.id), eq(table.slot, slot)))
      .run();
    this.cached.delete(owner);
  }
}
