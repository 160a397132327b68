CREATE TABLE documents_imported_files (
  name TEXT NOT NULL,
  folder TEXT NOT NULL,
  hash TEXT NOT NULL,
  slug TEXT NOT NULL,
  PRIMARY KEY (name, folder)
);
