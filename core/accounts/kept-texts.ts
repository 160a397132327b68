import { and, desc, eq, notInArray } from "drizzle-orm";
import { diskRefusal } from "../locale/disk-refusal.ts";
import type { Database } from "../storage/database.ts";
import { keptTexts as table } from "./tables.ts";

const TEXTS_PER_ACCOUNT = 20;
const MAX_LENGTH = 500_000;

/** What players typed that no plugin has taken yet. The keys are in memory, since every login and question asks. */
export class KeptTexts {
  private readonly keys = new Map<number, string[]>();

  constructor(private readonly db: Database) {
    for (const { userId } of db.selectDistinct({ userId: table.userId }).from(table).all())
      this.readKeys(userId);
  }

  keysOf(userId: number): readonly string[] {
    return this.keys.get(userId) ?? [];
  }

  get(userId: number, key: string): string | undefined {
    if (!this.keysOf(userId).includes(key)) return undefined;
    return this.db.select().from(table).where(matching(userId, key)).get()?.text;
  }

  /** Gives whether it was new. The oldest of an account's texts makes way. */
  put(userId: number, key: string, whole: string): boolean {
    const text = whole.slice(0, MAX_LENGTH);
    if (this.get(userId, key) === text) return false;
    const others = this.keysOf(userId)
      .filter((other) => other !== key)
      .slice(0, TEXTS_PER_ACCOUNT - 1);
    this.db.transaction(() => {
      this.db
        .delete(table)
        .where(and(eq(table.userId, userId), notInArray(table.key, others)))
        .run();
      this.db.insert(table).values({ userId, key, text }).run();
    });
    this.readKeys(userId);
    return true;
  }

  /** One that the disk will not let go of is only offered again after a restart. */
  remove(userId: number, key: string): void {
    this.keys.set(
      userId,
      this.keysOf(userId).filter((other) => other !== key),
    );
    try {
      this.db.delete(table).where(matching(userId, key)).run();
    } catch (error) {
      if (!diskRefusal(error)) throw error;
    }
  }

  private readKeys(userId: number): void {
    const rows = this.db
      .select({ key: table.key })
      .from(table)
      .where(eq(table.userId, userId))
      .orderBy(desc(table.id))
      .all();
    this.keys.set(
      userId,
      rows.map(({ key }) => key),
    );
  }
}

const matching = (userId: number, key: string) => and(eq(table.userId, userId), eq(table.key, key));
