CREATE TABLE backpack_slots (
  user_id INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  slot INTEGER NOT NULL,
  item TEXT NOT NULL,
  PRIMARY KEY (user_id, slot)
);
