ALTER TABLE users ADD COLUMN created_at INTEGER;
--> statement-breakpoint
ALTER TABLE users ADD COLUMN seen_at INTEGER;
--> statement-breakpoint
CREATE TABLE menuhall_name_keys (
  key TEXT NOT NULL,
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  PRIMARY KEY (key, user_id)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX menuhall_name_keys_user ON menuhall_name_keys (user_id);
