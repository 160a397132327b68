import { eq, sql } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Account, Database } from "menuhall";
import type { HelpPlace } from "../api.ts";

export type Mark = "viewed" | "revealed";

/** Whether one player has a mark on a place. */
export type HasMark = (mark: Mark, place: HelpPlace) => boolean;

const table = sqliteTable("help_marks", {
  userId: integer("user_id").notNull(),
  mark: text({ enum: ["viewed", "revealed"] }).notNull(),
  page: text().notNull(),
});

/** No category's id is empty or has a slash, so these never clash. */
function keyOf(place: HelpPlace): string {
  if ("document" in place) return `/${place.document}`;
  return "entry" in place ? `${place.category}/${place.entry}` : place.category;
}

/** What each player has viewed, and what has been revealed to them. */
export class Marks {
  /** Read when an online player's marks are first wanted, since each redraw of a list of documents asks. */
  private readonly cached = new Map<number, Record<Mark, Set<string>>>();
  private readonly ofUser;
  private readonly insert;

  constructor(
    private readonly db: Database,
    private readonly isOnline: (userId: number) => boolean,
  ) {
    const row = {
      userId: sql.placeholder("userId"),
      mark: sql.placeholder("mark"),
      page: sql.placeholder("page"),
    };
    this.ofUser = db.select().from(table).where(eq(table.userId, row.userId)).prepare();
    this.insert = db.insert(table).values(row).onConflictDoNothing().prepare();
  }

  /** A player's marks, to ask about many places at the cost of one read at most. */
  of({ id }: Account): HasMark {
    let marks: Record<Mark, Set<string>> | undefined;
    return (mark, place) => (marks ??= this.read(id))[mark].has(keyOf(place));
  }

  add({ id: userId }: Account, mark: Mark, places: readonly HelpPlace[]): void {
    const pages = places.map(keyOf);
    this.db.transaction(() => pages.forEach((page) => this.insert.run({ userId, mark, page })));
    for (const page of pages) this.cached.get(userId)?.[mark].add(page);
  }

  /** So that a later document with the same slug starts unread. */
  eraseDocument(document: string): void {
    const page = keyOf({ document });
    this.db.delete(table).where(eq(table.page, page)).run();
    for (const marks of this.cached.values()) for (const pages of Object.values(marks)) pages.delete(page);
  }

  release({ id }: Account): void {
    this.cached.delete(id);
  }

  private read(userId: number): Record<Mark, Set<string>> {
    let marks = this.cached.get(userId);
    if (!marks) {
      marks = { viewed: new Set(), revealed: new Set() };
      for (const { mark, page } of this.ofUser.all({ userId })) marks[mark].add(page);
      if (this.isOnline(userId)) this.cached.set(userId, marks);
    }
    return marks;
  }
}
