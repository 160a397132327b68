import { eq, sql } from "drizzle-orm";
import type { Database } from "../storage/database.ts";
import { preferences } from "./tables.ts";

/** A small JSON value that each player has a copy of, kept across restarts. Cheap enough to read in a condition. */
export interface Preference<T> {
  get(player: { readonly id: number }): T;
  set(player: { readonly id: number }, value: T): void;
}

const NONE: ReadonlyMap<string, unknown> = new Map();

/** Reads each online player's preferences once, and writes changes straight through. */
export class Preferences {
  private readonly cached = new Map<number, ReadonlyMap<string, unknown>>();
  private readonly ofUser;

  constructor(
    private readonly db: Database,
    private readonly isOnline: (userId: number) => boolean,
  ) {
    this.ofUser = db
      .select()
      .from(preferences)
      .where(eq(preferences.userId, sql.placeholder("userId")))
      .prepare();
  }

  define<T>(name: string, fallback: T): Preference<T> {
    return {
      get: ({ id }) => (this.read(id).get(name) as T | undefined) ?? fallback,
      set: ({ id }, value) => {
        const target = [preferences.userId, preferences.name];
        this.db
          .insert(preferences)
          .values({ userId: id, name, value })
          .onConflictDoUpdate({ target, set: { value } })
          .run();
        this.forget(id);
      },
    };
  }

  forget(userId: number): void {
    this.cached.delete(userId);
  }

  private read(userId: number): ReadonlyMap<string, unknown> {
    let values = this.cached.get(userId);
    if (!values) {
      const rows = this.ofUser.all({ userId });
      values = rows.length ? new Map(rows.map((row) => [row.name, row.value])) : NONE;
      if (this.isOnline(userId)) this.cached.set(userId, values);
    }
    return values;
  }
}
