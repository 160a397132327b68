import { and, eq } from "drizzle-orm";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { fold, type Database } from "menuhall";

const terms = sqliteTable("translations_glossary", {
  locale: text().notNull(),
  term: text().notNull(),
  translation: text().notNull(),
});

export type Term = typeof terms.$inferSelect;

/** How each language's transcribers have agreed to translate certain words. */
export class Glossary {
  constructor(private readonly db: Database) {}

  of(locale: string): Term[] {
    return this.db.select().from(terms).where(eq(terms.locale, locale)).orderBy(terms.term).all();
  }

  /** Those that start a word of `text`, so that "trick" is found in "tricks" and not in "Patrick". */
  usedIn(locale: string, words: string): Term[] {
    const spaced = (each: string) => ` ${fold(each).replace(/[^\p{L}\p{N}\p{M}]+/gu, " ")}`;
    const all = spaced(words);
    return this.of(locale).filter(({ term }) =>
      all.includes(/^[\p{scx=Han}\p{scx=Thai}]/u.test(term) ? fold(term) : spaced(term)),
    );
  }

  set(term: Term): void {
    this.db
      .insert(terms)
      .values(term)
      .onConflictDoUpdate({ target: [terms.locale, terms.term], set: term })
      .run();
  }

  remove(locale: string, term: string): void {
    this.db
      .delete(terms)
      .where(and(eq(terms.locale, locale), eq(terms.term, term)))
      .run();
  }
}
