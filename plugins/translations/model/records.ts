// What this server remembers of translations. Losing it costs no text: units then line up by their shapes.
import { and, eq } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Database } from "menuhall";
import type { Pair } from "./alignment.ts";

const baselines = sqliteTable("translations_baselines", {
  slug: text().notNull(),
  locale: text().notNull(),
  stamp: text().notNull(),
  sourceDate: integer("source_date"),
  hash: text().notNull(),
  title: text().notNull(),
  behind: integer({ mode: "boolean" }).notNull(),
});
const sources = sqliteTable("translations_sources", { hash: text().primaryKey(), text: text().notNull() });
const ledgers = sqliteTable("translations_ledgers", {
  slug: text().notNull(),
  locale: text().notNull(),
  data: text({ mode: "json" }).$type<Ledger>().notNull(),
});
const messages = sqliteTable("translations_messages", {
  locale: text().primaryKey(),
  data: text({ mode: "json" }).$type<MessagePairs>().notNull(),
});

/** The source that a translation was current with when it was first seen, for one whose metadata does not say. */
export type Baseline = typeof baselines.$inferSelect;

/** A translation's units at its last save by unit. It holds while either of its two hashes does. */
export interface Ledger {
  /** Of the source that the translation follows. */
  basis: string;
  /** Of the translation. */
  hash: string;
  pairs?: Pair[];
  /** For one that was never saved by unit: the source that it was made from. */
  madeFrom?: string;
  /** The source's title that the translation's title was made from. Null if it has yet to be translated. */
  title: string | null;
}

/** For each message that is translated: the original that it was made from, and the translation. */
export type MessagePairs = Record<string, [source: string, target: string]>;

const keyOf = (slug: string, locale: string) => `${locale}/${slug}`;

export class Records {
  private readonly known = new Map<string, Baseline>();
  private hashes = new Set<string>();

  constructor(private readonly db: Database) {
    this.readAgain();
  }

  /** A command may have written meanwhile. */
  readAgain(): void {
    const { db } = this;
    this.known.clear();
    for (const row of db.select().from(baselines).all()) this.known.set(keyOf(row.slug, row.locale), row);
    this.hashes = new Set(
      db
        .select({ hash: sources.hash })
        .from(sources)
        .all()
        .map(({ hash }) => hash),
    );
  }

  inOneWrite(work: () => void): void {
    this.db.transaction(work);
  }

  baseline(slug: string, locale: string): Baseline | undefined {
    return this.known.get(keyOf(slug, locale));
  }

  setBaseline(row: Baseline): void {
    this.db
      .insert(baselines)
      .values(row)
      .onConflictDoUpdate({ target: [baselines.slug, baselines.locale], set: row })
      .run();
    this.known.set(keyOf(row.slug, row.locale), row);
  }

  dropBaseline(slug: string, locale: string): void {
    this.db
      .delete(baselines)
      .where(and(eq(baselines.slug, slug), eq(baselines.locale, locale)))
      .run();
    this.known.delete(keyOf(slug, locale));
  }

  source(hash: string): string | undefined {
    return this.db.select().from(sources).where(eq(sources.hash, hash)).get()?.text;
  }

  hasSource(hash: string): boolean {
    return this.hashes.has(hash);
  }

  keepSource(hash: string, words: string): void {
    if (!this.hashes.has(hash))
      this.db.insert(sources).values({ hash, text: words }).onConflictDoNothing().run();
    this.hashes.add(hash);
  }

  keepOnlySources(wanted: ReadonlySet<string>): void {
    for (const hash of this.hashes) {
      if (wanted.has(hash)) continue;
      this.db.delete(sources).where(eq(sources.hash, hash)).run();
      this.hashes.delete(hash);
    }
  }

  ledger(slug: string, locale: string): Ledger | undefined {
    return this.db
      .select()
      .from(ledgers)
      .where(and(eq(ledgers.slug, slug), eq(ledgers.locale, locale)))
      .get()?.data;
  }

  setLedger(slug: string, locale: string, data: Ledger): void {
    this.db
      .insert(ledgers)
      .values({ slug, locale, data })
      .onConflictDoUpdate({ target: [ledgers.slug, ledgers.locale], set: { data } })
      .run();
  }

  forget(slug: string, locale?: string): void {
    for (const table of [baselines, ledgers])
      this.db
        .delete(table)
        .where(and(eq(table.slug, slug), locale ? eq(table.locale, locale) : undefined))
        .run();
    for (const [key, row] of this.known)
      if (row.slug === slug && (locale ?? row.locale) === row.locale) this.known.delete(key);
  }

  messagePairs(locale: string): MessagePairs {
    return this.db.select().from(messages).where(eq(messages.locale, locale)).get()?.data ?? {};
  }

  setMessagePairs(locale: string, data: MessagePairs): void {
    this.db
      .insert(messages)
      .values({ locale, data })
      .onConflictDoUpdate({ target: messages.locale, set: { data } })
      .run();
  }
}
