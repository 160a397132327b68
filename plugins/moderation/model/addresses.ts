import { and, eq, gt, lte, or, sql } from "drizzle-orm";
import type { Database } from "menuhall";
import { addresses, barredAddresses } from "./tables.ts";

const DAY = 86_400_000;

/** Where players have connected from, kept only so that a ban can refuse new accounts from there. Nobody is shown them. */
export class Addresses {
  /** Written in batches, since a write at each login would make all the others wait for the disk. */
  private readonly unsaved = new Map<string, typeof addresses.$inferInsert>();

  constructor(
    private readonly db: Database,
    private readonly now: () => number,
    private readonly days: number,
  ) {}

  note(userId: number, address: string): void {
    if (this.days > 0) this.unsaved.set(`${userId} ${address}`, { userId, address, seenAt: this.now() });
  }

  save(most = Infinity): void {
    const batch: [string, typeof addresses.$inferInsert][] = [];
    for (const entry of this.unsaved) if (batch.push(entry) >= most) break;
    if (batch.length === 0) return;
    const { placeholder } = sql;
    const insert = this.db
      .insert(addresses)
      // An account may have been deleted since.
      .select(
        sql`SELECT id, ${placeholder("address")}, ${placeholder("seenAt")} FROM users WHERE id = ${placeholder("userId")}`,
      )
      .onConflictDoUpdate({
        target: [addresses.userId, addresses.address],
        set: { seenAt: sql`excluded.seen_at` },
      })
      .prepare();
    this.db.transaction(() => batch.forEach(([, row]) => insert.run(row)));
    for (const [key] of batch) this.unsaved.delete(key);
  }

  /** Gives how many addresses that was. */
  bar(userId: number, milliseconds: number): number {
    const stored = this.db.select().from(addresses).where(eq(addresses.userId, userId)).all();
    const recent = [...this.unsaved.values()].filter((each) => each.userId === userId);
    const known = new Map([...stored, ...recent].map(({ address, seenAt }) => [address, seenAt]));
    const until = this.now() + milliseconds;
    this.unbar(userId);
    for (const [address, seenAt] of known)
      this.db.insert(barredAddresses).values({ address, bannedId: userId, seenAt, until }).run();
    return known.size;
  }

  unbar(userId: number): void {
    this.db.delete(barredAddresses).where(eq(barredAddresses.bannedId, userId)).run();
  }

  /** The accounts whose addresses are refused now, and until when. */
  bars(): { bannedId: number; until: number }[] {
    const { bannedId, until } = barredAddresses;
    return this.db
      .selectDistinct({ bannedId, until })
      .from(barredAddresses)
      .where(gt(until, this.now()))
      .all();
  }

  isBarred(address: string): boolean {
    const { address: column, until } = barredAddresses;
    return (
      this.db
        .select()
        .from(barredAddresses)
        .where(and(eq(column, address), gt(until, this.now())))
        .get() !== undefined
    );
  }

  /** No address outlasts the setting, barred or not. */
  forgetOld(): void {
    const oldest = this.now() - this.days * DAY;
    this.db.delete(addresses).where(lte(addresses.seenAt, oldest)).run();
    this.db
      .delete(barredAddresses)
      .where(or(lte(barredAddresses.seenAt, oldest), lte(barredAddresses.until, this.now())))
      .run();
  }
}
