CREATE TABLE menuhall_kept_texts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  key TEXT NOT NULL,
  text TEXT NOT NULL,
  base TEXT
);
--> statement-breakpoint
CREATE INDEX menuhall_kept_texts_by_user ON menuhall_kept_texts (user_id);
