import { and, desc, eq, sql } from "drizzle-orm";
import { integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";

const rows = sqliteTable("results_standings", {
  game: text().notNull(),
  withBots: integer("with_bots", { mode: "boolean" }).notNull(),
  userId: integer("user_id").notNull(),
  wins: integer().notNull(),
  losses: integer().notNull(),
  draws: integer().notNull(),
  mu: real().notNull(),
  sigma: real().notNull(),
});

/** One player's results in one game, either between people or with bots. `mu` is their likely skill, and `sigma` the doubt about it. */
export type Standing = typeof rows.$inferSelect;

const LEADERS = 100;

/** The skill that a player almost surely has, on a scale where a newcomer has 1000. */
export function ratingOf({ mu, sigma }: Standing): number {
  return Math.round(1000 + 20 * (mu - 3 * sigma));
}

export class Standings {
  constructor(private readonly db: Database) {}

  of(userId: number): Standing[] {
    return this.db.select().from(rows).where(eq(rows.userId, userId)).orderBy(rows.game, rows.withBots).all();
  }

  /** The best first: by rating or, with bots, by wins. */
  leaders(game: string, withBots: boolean): Standing[] {
    return this.db
      .select()
      .from(rows)
      .where(and(eq(rows.game, game), eq(rows.withBots, withBots)))
      .orderBy(...(withBots ? [desc(rows.wins), rows.losses] : [desc(sql`mu - 3 * sigma`)]))
      .limit(LEADERS)
      .all();
  }

  save(standings: readonly Standing[]): void {
    this.db.transaction((db) => {
      for (const standing of standings)
        db.insert(rows)
          .values(standing)
          .onConflictDoUpdate({ target: [rows.game, rows.withBots, rows.userId], set: standing })
          .run();
    });
  }
}
