CREATE TABLE documents_drafts (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  slug TEXT NOT NULL,
  locale TEXT NOT NULL,
  title TEXT NOT NULL,
  intent TEXT NOT NULL,
  text TEXT,
  saved_at INTEGER NOT NULL,
  PRIMARY KEY (user_id, slug, locale)
);
