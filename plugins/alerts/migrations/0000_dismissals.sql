CREATE TABLE alerts_dismissals (
  event TEXT NOT NULL,
  document TEXT NOT NULL,
  user_uuid TEXT NOT NULL,
  PRIMARY KEY (event, document, user_uuid)
) WITHOUT ROWID;
