CREATE TABLE moderation_sanctions (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  kind TEXT NOT NULL,
  reason TEXT NOT NULL,
  until INTEGER,
  by_rank INTEGER NOT NULL,
  former_role TEXT NOT NULL,
  PRIMARY KEY (user_id, kind)
);
--> statement-breakpoint
CREATE TABLE moderation_addresses (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  address TEXT NOT NULL,
  seen_at INTEGER NOT NULL,
  PRIMARY KEY (user_id, address)
);
--> statement-breakpoint
CREATE TABLE moderation_barred_addresses (
  address TEXT NOT NULL,
  banned_id INTEGER NOT NULL,
  seen_at INTEGER NOT NULL,
  until INTEGER NOT NULL,
  PRIMARY KEY (address, banned_id)
);
--> statement-breakpoint
CREATE TABLE moderation_ignores (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  ignored_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  PRIMARY KEY (ignored_id, user_id)
);
--> statement-breakpoint
CREATE INDEX moderation_ignores_user ON moderation_ignores (user_id);
--> statement-breakpoint
CREATE TABLE moderation_reports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  at INTEGER NOT NULL,
  reporter_id INTEGER REFERENCES users (id) ON DELETE SET NULL,
  about_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  reason TEXT NOT NULL,
  lines TEXT NOT NULL
);
--> statement-breakpoint
CREATE TABLE moderation_log (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  at INTEGER NOT NULL,
  by_name TEXT NOT NULL,
  step TEXT NOT NULL,
  target_id INTEGER,
  target_name TEXT,
  detail TEXT,
  milliseconds INTEGER
);
--> statement-breakpoint
CREATE INDEX moderation_log_target ON moderation_log (target_id);
