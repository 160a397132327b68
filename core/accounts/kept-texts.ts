import { desc, eq, inArray } from "drizzle-orm";
import { diskRefusal } from "../locale/disk-refusal.ts";
import type { Database } from "../storage/database.ts";
import { keptTexts as table } from "./tables.ts";

const TEXTS_PER_ACCOUNT = 20;
const MAX_LENGTH = 500_000;

export type KeptText = typeof table.$inferSelect;
type Listing = Pick<KeptText, "id" | "key">;

/** What players typed that no plugin has taken yet. The keys are in memory, since every login and question asks. */
export class KeptTexts {
  private readonly listings = new Map<number, Listing[]>();

  constructor(private readonly db: Database) {
    for (const { userId } of db.selectDistinct({ userId: table.userId }).from(table).all())
      this.relist(userId);
  }

  /** Newest first. */
  find(userId: number, isWanted: (key: string) => boolean): KeptText[] {
    const ids = this.listings.get(userId)?.flatMap(({ id, key }) => (isWanted(key) ? id : []));
    return ids?.length
      ? this.db.select().from(table).where(inArray(table.id, ids)).orderBy(desc(table.id)).all()
      : [];
  }

  newest(userId: number, key: string): KeptText | undefined {
    return this.find(userId, (other) => other === key)[0];
  }

  /**
   * Gives what it stored, or undefined if there was nothing new. A text replaces the one that it went on from, and
   * stands beside one from another device. The oldest of an account's texts makes way.
   */
  put(userId: number, key: string, whole: string, wholeBase?: string): KeptText | undefined {
    const [text, base] = [whole.slice(0, MAX_LENGTH), wholeBase?.slice(0, MAX_LENGTH)];
    const rivals = this.find(userId, (other) => other === key);
    if (rivals.some((rival) => rival.text === text || base === text)) return undefined;
    const replaced = base === undefined ? rivals[0] : rivals.find((rival) => rival.text === base);
    const others = (this.listings.get(userId) ?? []).filter(({ id }) => id !== replaced?.id);
    const leaving = [...others.slice(TEXTS_PER_ACCOUNT - 1), ...(replaced ? [replaced] : [])].map(
      ({ id }) => id,
    );
    const stored = this.db.transaction(() => {
      this.db.delete(table).where(inArray(table.id, leaving)).run();
      return this.db
        .insert(table)
        .values({ userId, key, text, base: replaced?.base ?? base })
        .returning()
        .get();
    });
    this.relist(userId);
    return stored;
  }

  /** One that the disk will not let go of is only offered again after a restart. */
  remove({ userId, id }: KeptText): void {
    this.listings.set(userId, this.listings.get(userId)?.filter((other) => other.id !== id) ?? []);
    try {
      this.db.delete(table).where(eq(table.id, id)).run();
    } catch (error) {
      if (!diskRefusal(error)) throw error;
    }
  }

  private relist(userId: number): void {
    const { id, key } = table;
    this.listings.set(
      userId,
      this.db.select({ id, key }).from(table).where(eq(table.userId, userId)).orderBy(desc(id)).all(),
    );
  }
}
