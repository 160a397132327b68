import { and, desc, eq, gt, notInArray, sql } from "drizzle-orm";
import { createHash, randomBytes } from "node:crypto";
import { diskRefusal } from "../locale/disk-refusal.ts";
import type { Database } from "../storage/database.ts";
import { logins } from "./tables.ts";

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
  /** Why the disk would not take these tokens, which then let nobody in again. */
  unsaved?: unknown;
}

const now = () => Math.floor(Date.now() / 1000);
const newToken = () => randomBytes(32).toString("base64url");
const hashOf = (token: string) => createHash("sha256").update(token).digest("base64url");

export class Tokens {
  // Prepared once: after a restart, every player comes through these at the same moment.
  private readonly bySession;
  private readonly byRefresh;
  private readonly store;
  private readonly add;
  private readonly dropOldest;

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
    const pair = {
      sessionHash: given("sessionHash"),
      sessionExpiresAt: given("sessionExpiresAt"),
      refreshHash: given("refreshHash"),
      refreshExpiresAt: given("refreshExpiresAt"),
    };
    this.store = db
      .update(logins)
      .set(pair)
      .where(eq(logins.id, given("id")))
      .prepare();
    this.add = db
      .insert(logins)
      .values({ userId: given("userId"), ...pair })
      .prepare();
    const own = eq(logins.userId, given("userId"));
    const newest = db
      .select({ id: logins.id })
      .from(logins)
      .where(own)
      .orderBy(desc(logins.refreshExpiresAt), desc(logins.id))
      .limit(DEVICES_PER_ACCOUNT);
    this.dropOldest = db
      .delete(logins)
      .where(and(own, notInArray(logins.id, newest)))
      .prepare();
  }

  issue(userId: number): Grant {
    const grant = { id: 0, userId, ...freshTokens() };
    return save(grant, () => {
      grant.id = Number(this.add.run({ userId, ...hashed(grant) }).lastInsertRowid);
      this.dropOldest.run({ userId });
    });
  }

  /**
   * Logs in by session token. It lasts out its hour, so a reply lost on a bad line locks nobody out.
   * Here and in `refresh`, a token counts only if it is `userId`'s, where that is given.
   */
  resume(sessionToken: string, userId?: number): Grant | undefined {
    const row = this.bySession.get({ hash: hashOf(sessionToken), now: now() });
    if (!row || row.userId !== (userId ?? row.userId)) return undefined;
    return this.replace(row, { ...freshTokens(), sessionToken, sessionExpiresAt: row.sessionExpiresAt });
  }

  /** Trades a refresh token for a new pair. The old pair stops working. */
  refresh(refreshToken: string, userId?: number): Grant | undefined {
    const row = this.byRefresh.get({ hash: hashOf(refreshToken), now: now() });
    if (!row || row.userId !== (userId ?? row.userId)) return undefined;
    return this.replace(row, freshTokens());
  }

  revoke(grantId: number): void {
    this.db.delete(logins).where(eq(logins.id, grantId)).run();
  }

  revokeAll(userId: number): void {
    this.db.delete(logins).where(eq(logins.userId, userId)).run();
  }

  private replace({ id, userId }: { id: number; userId: number }, tokens: Pair): Grant {
    return save({ id, userId, ...tokens }, () => this.store.run({ id, ...hashed(tokens) }));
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

function hashed({ sessionToken, sessionExpiresAt, refreshToken, refreshExpiresAt }: Pair) {
  return {
    sessionHash: hashOf(sessionToken),
    sessionExpiresAt,
    refreshHash: hashOf(refreshToken),
    refreshExpiresAt,
  };
}

/** A full disk must lock nobody out, least of all the admin who could make room. */
function save(grant: Grant, write: () => unknown): Grant {
  try {
    write();
    return grant;
  } catch (error) {
    if (!diskRefusal(error)) throw error;
    return { ...grant, unsaved: error };
  }
}
