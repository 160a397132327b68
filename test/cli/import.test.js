import { hashSync } from "@node-rs/argon2";
import { openSqlite } from "menuhall";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import path from "node:path";
import { cleanUp, folder, menuhall, read, snapshot } from "../support/cli.js";
import { boot, needSamples, samples } from "../support/server.js";

function playPalace(sql) {
  const file = path.join(folder(), "playpalace.db");
  openSqlite(file).exec(sql).close();
  return file;
}

const database = () =>
  playPalace(`
    CREATE TABLE users (id, username, password_hash, uuid, locale, preferences_json, trust_level, approved, fluent_languages);
    INSERT INTO users VALUES
      (7, 'Olga', '${hashSync("short")}', 'uuid-olga', 'en', '{}', 3, 1, '["en"]'),
      (8, 'José', '${createHash("sha256").update("old one").digest("hex")}', 'uuid-jose', 'es', '{}', 1, 1, '["es","fr"]'),
      (9, 'Bad', '${hashSync("x")}', 'uuid-bad', 'en', '{}', 0, 1, 'not json'),
      (10, 'Wait', '${hashSync("x")}', 'uuid-wait', NULL, '{}', 1, 0, NULL);
    CREATE TABLE transcriber_assignments (user_id, lang_code);
    INSERT INTO transcriber_assignments VALUES (8, 'fr'), (99, 'de');`);

const importInto = (dir, ...args) => menuhall(dir, ["import", "playpalace", ...args]);
const assignments = ({ host }) =>
  host.storage.sqlite.prepare("SELECT * FROM transcriber_assignments").all().map(Object.values);

describe("menuhall import playpalace", () => {
  afterEach(cleanUp);

  it("brings over accounts, transcribers and the library, and is safe to run twice", async () => {
    const server = await boot();
    const args = ["--db", database(), "--documents", folder({ "shared/rules/en.md": "# Rules" })];
    assert.match((await importInto(server.dir, ...args)).err, /server is running/);
    await server.restart(async () => {
      const { code, out } = await importInto(server.dir, ...args);
      assert.deepEqual([code, out.split("\n")[0]], [0, "4 accounts added, 0 already here, 0 left out."]);
      server.write("documents/shared/rules/en.md", "# Edited here");
      assert.match((await importInto(server.dir, ...args)).out, /^0 accounts added, 4 already here/);
    });

    assert.deepEqual(
      server.accounts
        .all()
        .map(
          ({ uuid, role, approved, locale, fluentLanguages }) =>
            `${uuid} ${role} ${approved} ${locale} ${fluentLanguages}`,
        ),
      [
        "uuid-bad banned true en en",
        "uuid-jose player true es es,fr",
        "uuid-olga owner true en en",
        "uuid-wait player false en en",
      ],
    );
    for (const [name, password] of [
      ["Olga", "short"],
      ["José", "old one"],
    ])
      assert.equal((await server.join(name, { password })).menu, "main_menu");
    assert.deepEqual(assignments(server), [[server.accounts.find("José").id, "fr"]]);
    assert.equal(read(server.dir, "documents/shared/rules/en.md"), "# Edited here");
  });

  it("changes nothing in a dry run, which tells what the real one does", async () => {
    const dir = folder({ "menuhall.yaml": "" });
    await menuhall(dir, "users add olga", "a password");
    const args = ["--db", database(), "--documents", folder({ "shared/rules/en.md": "# Rules" })];
    const before = snapshot(dir);
    const dry = await importInto(dir, ...args, "--dry-run");
    assert.deepEqual(snapshot(dir), before);
    for (const { code, out, err } of [dry, await importInto(dir, ...args)]) {
      assert.match(out, /^3 accounts added, 0 already here, 1 left out.$/m);
      assert.match(err, /^Left out the account "Olga". That username is taken./);
      assert.equal(code, 1);
    }
    assert.match((await menuhall(dir, "users list")).out, /^olga: player$/m);
  });

  it("brings back nothing that was removed since the last run, unless it is asked to", async () => {
    const server = await boot();
    const source = folder({
      "shared/rules/en.md": "# Rules",
      "_metadata.json": '{ "categories": { "old": {} } }',
    });
    const run = async (...flags) => {
      await server.restart(() => importInto(server.dir, "--db", file, "--documents", source, ...flags));
      const { categories } = JSON.parse(read(server.dir, "documents/_metadata.json"));
      return [
        server.accounts.find("Wait"),
        assignments(server)[0],
        server.service("documents").get("rules"),
        categories.old,
      ].map(Boolean);
    };
    const file = database();
    await run();
    server.accounts.remove(server.accounts.find("Wait").id);
    server.host.storage.sqlite.exec("DELETE FROM transcriber_assignments");
    rmSync(path.join(server.dir, "documents/shared/rules"), { recursive: true });
    server.write("documents/_metadata.json", '{ "categories": {} }');
    assert.deepEqual(await run(), [false, false, false, false]);
    assert.deepEqual(await run("--again"), [true, true, true, true]);
  });

  it("says what will be different for players", async () => {
    const source = folder({
      "shared/chess_rules/en.md": "# Chess",
      "shared/_metadata.json": '{ "alerts": { "user_login": [{ "document_id": "chess_rules" }] } }',
    });
    const { out } = await importInto(
      folder({ "menuhall.yaml": "" }),
      "--db",
      database(),
      "--documents",
      source,
    );
    for (const news of [/chess_rules takes the place/, /registration: approval/, /alerts for user_login/])
      assert.match(out, news);
  });

  it("reads an older database that lacks columns and tables", async () => {
    const dir = folder({ "menuhall.yaml": "" });
    const old = playPalace(
      "CREATE TABLE users (id, username, password_hash); INSERT INTO users VALUES (1, 'Ana', 'torn');",
    );
    assert.match((await importInto(dir, "--db", old)).out, /The password of Ana cannot be read/);
    assert.match((await importInto(dir, "--db", old)).out, /1 already here/);
    assert.equal((await menuhall(dir, "users list")).out, "Ana: player\n1 account.\n");
  });

  it("names a source that is not a PlayPalace database", async () => {
    const dir = folder({ "menuhall.yaml": "", "text.db": "words ".repeat(99) });
    for (const file of [
      path.join(dir, "text.db"),
      path.join(dir, "none.db"),
      playPalace("CREATE TABLE other (a);"),
    ])
      assert.match(
        (await importInto(dir, "--db", file)).err,
        /\.db: Cannot read this as a PlayPalace database/,
      );
    assert.equal((await importInto(dir)).code, 2);
  });

  it("copies the real library whole", async function () {
    needSamples(this);
    const dir = folder({ "menuhall.yaml": "" });
    assert.equal((await importInto(dir, "--documents", `${samples}documents`)).code, 0);
    const texts = (root) =>
      Object.entries(snapshot(root))
        .filter(([file]) => file.endsWith(".md"))
        .sort();
    assert.deepEqual(texts(path.join(dir, "documents")), texts(`${samples}documents`));
  });
});
