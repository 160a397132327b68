CREATE TABLE results_standings (
  game TEXT NOT NULL,
  with_bots INTEGER NOT NULL,
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  wins INTEGER NOT NULL,
  losses INTEGER NOT NULL,
  draws INTEGER NOT NULL,
  mu REAL NOT NULL,
  sigma REAL NOT NULL,
  PRIMARY KEY (game, with_bots, user_id)
);
--> statement-breakpoint
CREATE INDEX results_standings_user ON results_standings (user_id);
--> statement-breakpoint
CREATE INDEX results_standings_best ON results_standings (game, with_bots, mu - 3 * sigma);
