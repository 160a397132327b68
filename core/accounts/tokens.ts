import { and, desc, eq, gt, notInArray, sql } from "drizzle-orm";
import { createHash, randomBytes } from "node:crypto";
import type { Database } from "../storage/database.ts";
import { logins } from "../storage/tables.ts";

// A session token of over 24 days would overflow the v11 web client's timer.
const SESSION_SECONDS = 60 * 60;
const REFRESH_SECONDS = 30 * 24 * 60 * 60;
const DEVICES_PER_ACCOUNT = 20;

/** The tokens of one device. Only their hashes are stored. Expiries are epoch seconds. */
export interface Grant {
  id: number;
  userId: number;
  sessionToken: string;
  sessionExpiresAt: number;
  refreshToken: string;
  refreshExpiresAt: number;
}

const now = () => Math.floor(Date.now() / 1000);
const newToken = () => randomBytes(32).toString("base64url");
const hashOf = (token: string) => createHash("sha256").update(token).digest("base64url");

export class Tokens {
  // Prepared once: after a restart, every player comes through these at the same moment.
  private readonly bySession;
  private readonly byRefresh;
  private readonly store;

  constructor(private readonly db: Database) {
    const [hash, time] = [sql.placeholder("hash"), sql.placeholder("now")];
    const live = () => db.select().from(logins);
    const given = (name: string) => sql`${sql.placeholder(name)}`;
    this.bySession = live()
      .where(and(eq(logins.sessionHash, hash), gt(logins.sessionExpiresAt, time)))
      .prepare();
    this.byRefresh = live()
      .where(and(eq(logins.refreshHash, hash), gt(logins.refreshExpiresAt, time)))
      .prepare();
    this.store = db
      .update(logins)
      .set({
        sessionHash: given("sessionHash"),
        sessionExpiresAt: given("sessionExpiresAt"),
        refreshHash: given("refreshHash"),
        refreshExpiresAt: given("refreshExpiresAt"),
      })
      .where(eq(logins.id, sql.placeholder("id")))
      .prepare();
  }

  issue(userId: number): Grant {
    const tokens = freshTokens();
    const { id } = this.db
      .insert(logins)
      .values({ userId, ...hashed(tokens) })
      .returning({ id: logins.id })
      .get();
    const own = eq(logins.userId, userId);
    const newest = this.db
      .select({ id: logins.id })
      .from(logins)
      .where(own)
      .orderBy(desc(logins.refreshExpiresAt), desc(logins.id))
      .limit(DEVICES_PER_ACCOUNT);
    this.db
      .delete(logins)
      .where(and(own, notInArray(logins.id, newest)))
      .run();
    return { id, userId, ...tokens };
  }

  /** Logs in by session token. It lasts out its hour, so a reply lost on a bad line locks nobody out. */
  resume(sessionToken: string): Grant | undefined {
    const row = this.bySession.get({ hash: hashOf(sessionToken), now: now() });
    return (
      row && this.replace(row, { ...freshTokens(), sessionToken, sessionExpiresAt: row.sessionExpiresAt })
    );
  }

  /** Trades a refresh token for a new pair. The old pair stops working. */
  refresh(refreshToken: string): Grant | undefined {
    const row = this.byRefresh.get({ hash: hashOf(refreshToken), now: now() });
    return row && this.replace(row, freshTokens());
  }

  revoke(grantId: number): void {
    this.db.delete(logins).where(eq(logins.id, grantId)).run();
  }

  revokeAll(userId: number): void {
    this.db.delete(logins).where(eq(logins.userId, userId)).run();
  }

  private replace({ id, userId }: { id: number; userId: number }, tokens: Pair): Grant {
    this.store.run({ id, ...hashed(tokens) });
    return { id, userId, ...tokens };
  }
}

type Pair = Omit<Grant, "id" | "userId">;

function freshTokens(): Pair {
  return {
    sessionToken: newToken(),
    sessionExpiresAt: now() + SESSION_SECONDS,
    refreshToken: newToken(),
    refreshExpiresAt: now() + REFRESH_SECONDS,
  };
}

function hashed({ sessionToken, refreshToken, ...expiries }: Pair) {
  return { sessionHash: hashOf(sessionToken), refreshHash: hashOf(refreshToken), ...expiries };
}
