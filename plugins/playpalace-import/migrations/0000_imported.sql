CREATE TABLE playpalace_import_done (key TEXT PRIMARY KEY NOT NULL);
