CREATE TABLE help_marks (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  mark TEXT NOT NULL,
  page TEXT NOT NULL,
  PRIMARY KEY (user_id, mark, page)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX help_marks_by_page ON help_marks (page);
