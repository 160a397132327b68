CREATE TABLE transcriber_assignments (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  lang_code TEXT NOT NULL,
  PRIMARY KEY (user_id, lang_code)
);
