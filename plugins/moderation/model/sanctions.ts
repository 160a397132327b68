import { and, eq } from "drizzle-orm";
import type { Database } from "menuhall";
import { sanctions } from "./tables.ts";

export type Sanction = typeof sanctions.$inferSelect;
export type Kind = Sanction["kind"];

/** Rounds up a time that is left, so that a list does not change every second. */
export const inWholeMinutes = (milliseconds: number) => Math.ceil(milliseconds / 60_000) * 60_000;

/** Every mute and ban, read from memory, since each line of chat asks. */
export class Sanctions {
  private readonly byKey = new Map<string, Sanction>();

  constructor(
    private readonly db: Database,
    private readonly now: () => number,
  ) {
    for (const row of db.select().from(sanctions).all()) this.byKey.set(`${row.kind} ${row.userId}`, row);
  }

  all(): Sanction[] {
    return [...this.byKey.values()];
  }

  get(kind: Kind, userId: number): Sanction | undefined {
    return this.byKey.get(`${kind} ${userId}`);
  }

  /** Undefined if it is for good. */
  timeLeft({ until }: Sanction): number | undefined {
    return until === null ? undefined : until - this.now();
  }

  set(sanction: Sanction): void {
    this.db
      .insert(sanctions)
      .values(sanction)
      .onConflictDoUpdate({ target: [sanctions.userId, sanctions.kind], set: sanction })
      .run();
    this.byKey.set(`${sanction.kind} ${sanction.userId}`, sanction);
  }

  remove(kind: Kind, userId: number): void {
    if (!this.get(kind, userId)) return;
    this.db
      .delete(sanctions)
      .where(and(eq(sanctions.userId, userId), eq(sanctions.kind, kind)))
      .run();
    this.byKey.delete(`${kind} ${userId}`);
  }
}
