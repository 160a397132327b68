import { gt, lte, sql } from "drizzle-orm";
import type { Database } from "../storage/database.ts";
import { accountNotices } from "./tables.ts";

const POLL_MILLISECONDS = 250;
const NOTICES_PER_POLL = 200;

type Notice = Omit<typeof accountNotices.$inferSelect, "id">;

/** Carries a new account, a ban, a role or a new password from the command line to a server that is running on the same folder. */
export class Notices {
  private isFollowing = false;

  constructor(private readonly db: Database) {}

  /** Call it in the transaction that makes the change. The server needs no notice of its own changes. */
  leave(userId: number, before: Notice["before"], newPassword = false): void {
    if (!this.isFollowing) this.db.insert(accountNotices).values({ userId, before, newPassword }).run();
  }

  /** Hands over each notice, once, and gives the way to stop. */
  follow(take: (notice: Notice) => void, onError: (error: unknown) => void): () => void {
    this.isFollowing = true;
    const { id } = accountNotices;
    const after = this.db
      .select()
      .from(accountNotices)
      .where(gt(id, sql.placeholder("seen")))
      .orderBy(id)
      .limit(NOTICES_PER_POLL)
      .prepare();
    // Those from before this start are old news: nobody was online.
    let seen =
      this.db
        .select({ last: sql<number | null>`max(${id})` })
        .from(accountNotices)
        .get()?.last ?? 0;
    const timer = setInterval(() => {
      try {
        const notices = after.all({ seen });
        for (const notice of notices) {
          seen = notice.id;
          take(notice);
        }
        if (notices.length > 0) this.db.delete(accountNotices).where(lte(id, seen)).run();
      } catch (error) {
        onError(error);
      }
    }, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }
}
