import { openSqlite } from "menuhall";
import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { boot, plugin } from "../support/server.js";

const NOTES = [
  "CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT)",
  "CREATE TABLE stars (note INTEGER REFERENCES notes (id) ON DELETE CASCADE)",
  "INSERT INTO notes VALUES (1, 'kept')",
  "INSERT INTO stars VALUES (1)",
];
const REBUILD = [
  "CREATE TABLE fresh (id INTEGER PRIMARY KEY, body TEXT)",
  "INSERT INTO fresh SELECT * FROM notes",
  "DROP TABLE notes",
  "ALTER TABLE fresh RENAME TO notes",
];

/** A plugin whose migrations are these lists of statements. Their dates are older than the kernel's. */
function notes(...migrations) {
  const entries = migrations.map((_, idx) => ({ idx, when: idx + 1, tag: `step${idx}`, breakpoints: true }));
  const steps = migrations.map((sql, idx) => [
    `migrations/step${idx}.sql`,
    sql.join(";\n--> statement-breakpoint\n"),
  ]);
  const files = {
    "migrations/meta/_journal.json": JSON.stringify({ entries }),
    ...Object.fromEntries(steps),
  };
  return plugin("notes", { files });
}

const data = (server, ...file) => path.join(server.dir, "data", ...file);
const backupsOf = (server) =>
  readdirSync(data(server)).filter((name) => name.startsWith("before-migration-"));
const rowsOf = (server, table) => server.host.storage.sqlite.prepare(`SELECT * FROM ${table}`).all();
const install = (server, files) => Object.entries(files).forEach(([file, text]) => server.write(file, text));

function inDatabase(file, work) {
  const database = openSqlite(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

describe("the database", () => {
  it("is in WAL mode with foreign keys on, and makes no backup while nothing needs migrating", async () => {
    const server = await boot({ plugins: [], files: notes(NOTES) });
    await server.restart();
    const pragma = (name) => server.host.storage.sqlite.pragma(name, { simple: true });
    assert.deepEqual([pragma("journal_mode"), pragma("foreign_keys"), backupsOf(server)], ["wal", 1, []]);
  });

  it("is backed up before a migration, which may rebuild a table without losing what refers to it", async () => {
    const server = await boot({ plugins: [], files: notes(NOTES) });
    await server.join("Ana");
    await server.restart(() => install(server, notes(NOTES, REBUILD)));
    assert.deepEqual(
      [rowsOf(server, "notes"), rowsOf(server, "stars")],
      [[{ id: 1, body: "kept" }], [{ note: 1 }]],
    );
    assert.equal(backupsOf(server).length, 1);
    const backedUp = inDatabase(data(server, backupsOf(server)[0]), (backup) =>
      backup.prepare("SELECT text, username FROM notes, users").all(),
    );
    assert.deepEqual(backedUp, [{ text: "kept", username: "Ana" }]);
  });

  it("is backed up before a migration that comes while it is serving", async () => {
    const server = await boot({ plugins: [], files: notes(NOTES) });
    install(server, notes(NOTES, REBUILD));
    server.host.storage.migrate("notes", path.join(server.dir, "plugins", "notes", "migrations"));
    assert.equal(backupsOf(server).length, 1);
  });

  it("is left as it was by a migration that fails, and the server runs without that plugin", async () => {
    const server = await boot({ plugins: [], files: notes(NOTES) });
    await server.restart(() => install(server, notes(NOTES, ["DROP TABLE notes", "NONSENSE"])));
    assert.match(server.takeErrors().join(), /Cannot migrate the tables of notes: near "NONSENSE"/);
    assert.deepEqual([rowsOf(server, "notes"), backupsOf(server)], [[{ id: 1, text: "kept" }], []]);
    assert.equal((await server.join("Ana")).menu, "main_menu");
  });

  it("keeps an older version of a plugin away from its newer tables", async () => {
    const server = await boot({ plugins: [], files: notes(NOTES, REBUILD) });
    await server.restart(() => {
      rmSync(path.join(server.dir, "plugins", "notes"), { recursive: true });
      install(server, notes(NOTES));
    });
    assert.match(
      server.takeErrors().join(),
      /notes did not start. A newer version of notes wrote this database/,
    );
    assert.deepEqual(rowsOf(server, "notes"), [{ id: 1, body: "kept" }]);
  });

  it("reports a commit that fails after INSERT has returned its row", async () => {
    const { sqlite } = (await boot({ plugins: [] })).host.storage;
    sqlite.exec("CREATE TABLE late (user INTEGER REFERENCES users (id) DEFERRABLE INITIALLY DEFERRED)");
    const insert = sqlite.prepare("INSERT INTO late VALUES (?) RETURNING user");
    assert.throws(() => insert.get(404), /FOREIGN KEY/);
    assert.deepEqual(insert.raw().get(null), [null]);
  });

  const spoilers = {
    "from a newer version": [
      "database-newer",
      (server) =>
        inDatabase(data(server, "menuhall.db"), (database) =>
          database.exec("INSERT INTO migrations_menuhall (hash, created_at) VALUES ('next', 9e12)"),
        ),
    ],
    "that is no database": [
      "database-open",
      (server) => server.write("data/menuhall.db", "Dear diary ".repeat(99)),
    ],
  };
  for (const [what, [code, spoil]] of Object.entries(spoilers)) {
    it(`is refused untouched if it is a file ${what}`, async () => {
      const server = await boot({ plugins: [] });
      await server.join("Ana");
      const snapshot = () =>
        readdirSync(data(server)).map((name) => [name, readFileSync(data(server, name))]);
      let before;
      await assert.rejects(
        server.restart(() => (spoil(server), (before = snapshot()))),
        { code },
      );
      assert.deepEqual(snapshot(), before);
    });
  }
});
