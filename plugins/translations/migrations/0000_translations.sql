CREATE TABLE translations_baselines (
  slug TEXT NOT NULL,
  locale TEXT NOT NULL,
  stamp TEXT NOT NULL,
  source_date INTEGER,
  hash TEXT NOT NULL,
  title TEXT NOT NULL,
  behind INTEGER NOT NULL,
  PRIMARY KEY (slug, locale)
);
--> statement-breakpoint
CREATE TABLE translations_sources (hash TEXT PRIMARY KEY, text TEXT NOT NULL);
--> statement-breakpoint
CREATE TABLE translations_ledgers (
  slug TEXT NOT NULL,
  locale TEXT NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (slug, locale)
);
--> statement-breakpoint
CREATE TABLE translations_messages (locale TEXT PRIMARY KEY, data TEXT NOT NULL);
--> statement-breakpoint
CREATE TABLE translations_glossary (
  locale TEXT NOT NULL,
  term TEXT NOT NULL,
  translation TEXT NOT NULL,
  PRIMARY KEY (locale, term)
);
