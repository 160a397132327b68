import { and, eq, isNotNull } from "drizzle-orm";
import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { diskRefusal, type Database } from "menuhall";
import type { Scope } from "../api.ts";

/** What saving a text would do. `base` is the hash of the text that the editor opened. */
export type Intent =
  | { kind: "edit"; base: string }
  | { kind: "translate" }
  | { kind: "create"; scope: Scope; categories: string[] };

const drafts = sqliteTable(
  "documents_drafts",
  {
    userId: integer("user_id").notNull(),
    slug: text().notNull(),
    locale: text().notNull(),
    title: text().notNull(),
    intent: text({ mode: "json" }).$type<Intent>().notNull(),
    /** Null until something is typed. The row is there already, for text that arrives after a restart. */
    text: text(),
    savedAt: integer("saved_at").notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.slug, table.locale] })],
);

type Row = typeof drafts.$inferSelect;
const DELETED = 0;

export type Draft = Omit<Row, "savedAt">;
type Key = Pick<Draft, "userId" | "slug" | "locale">;

/** Text that has not reached the library yet: one draft for each author, document and language. */
export class Drafts {
  /** Who has any, which is asked at every redraw of the Documents menu. */
  private readonly authors: Set<number>;
  /** Drafts that the database would not take. A full disk refuses the save and the draft alike. */
  private readonly unstored = new Map<string, Row>();

  constructor(private readonly db: Database) {
    const rows = db.selectDistinct({ id: drafts.userId }).from(drafts).where(isNotNull(drafts.text)).all();
    this.authors = new Set(rows.map(({ id }) => id));
  }

  hasAny(userId: number): boolean {
    return this.authors.has(userId);
  }

  /** Newest first. */
  listFor(userId: number): Pick<Row, "slug" | "locale" | "title" | "savedAt">[] {
    const { slug, locale, title, savedAt } = drafts;
    const stored = this.db
      .select({ slug, locale, title, savedAt })
      .from(drafts)
      .where(and(eq(drafts.userId, userId), isNotNull(drafts.text)))
      .all()
      .filter((row) => !this.unstored.has(nameOf({ ...row, userId })));
    const unstored = [...this.unstored.values()].filter((row) => row.userId === userId && row.text !== null);
    return [...stored, ...unstored].sort((a, b) => b.savedAt - a.savedAt);
  }

  get(key: Key): Draft | undefined {
    return this.unstored.get(nameOf(key)) ?? this.db.select().from(drafts).where(matching(key)).get();
  }

  put(draft: Draft): void {
    this.unstored.set(nameOf(draft), { ...draft, savedAt: Date.now() });
    this.flush();
    this.recount(draft.userId);
  }

  remove(draft: Draft): void {
    this.unstored.set(nameOf(draft), { ...draft, text: null, savedAt: DELETED });
    this.flush();
    this.recount(draft.userId);
  }

  /** Stores what is waiting, as far as the disk allows. */
  flush(): void {
    const target = [drafts.userId, drafts.slug, drafts.locale];
    for (const [name, row] of this.unstored) {
      try {
        if (row.savedAt === DELETED) this.db.delete(drafts).where(matching(row)).run();
        else this.db.insert(drafts).values(row).onConflictDoUpdate({ target, set: row }).run();
      } catch (error) {
        if (diskRefusal(error)) return;
        this.unstored.delete(name);
        throw error;
      }
      this.unstored.delete(name);
    }
  }

  private recount(userId: number): void {
    if (this.listFor(userId).length > 0) this.authors.add(userId);
    else this.authors.delete(userId);
  }
}

function nameOf({ userId, slug, locale }: Key): string {
  return `${userId}/${locale}/${slug}`;
}

function matching({ userId, slug, locale }: Key) {
  return and(eq(drafts.userId, userId), eq(drafts.slug, slug), eq(drafts.locale, locale));
}
