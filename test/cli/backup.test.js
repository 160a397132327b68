import AdmZip from "adm-zip";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { cleanUp, folder, FROM_SOURCE, menuhall, read, repository, snapshot, write } from "../support/cli.js";
import { boot } from "../support/server.js";

const RULES = "documents/independent/règles/en.md";

/** Restores a backup, and throws or dies at one of its moves. */
const FAILING_RESTORE = `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const [dir, file, fatal, how] = process.argv.slice(1);
  const { renameSync } = fs;
  let moves = 0;
  fs.renameSync = (from, to) => {
    if (++moves !== Number(fatal)) return renameSync(from, to);
    if (how === "exit") process.exit(9);
    throw new Error("no");
  };
  syncBuiltinESMExports();
  const { runCli } = await import("./core/cli/program.ts");
  await runCli(["restore", file, "--dir", dir], { out: process.stdout, err: process.stderr });`;

describe("menuhall backup and restore", () => {
  afterEach(cleanUp);

  it("save a live server and bring it back, keeping what they replace", async () => {
    const server = await boot({ plugins: ["documents"], files: { [RULES]: "# Old" } });
    const ana = await server.join("Ana");
    const file = path.join(folder(), "saved.zip");
    assert.equal((await menuhall(server.dir, ["backup", file])).code, 0);
    assert.equal(statSync(file).mode & 0o077, 0);
    assert.match((await menuhall(server.dir, ["backup", file])).err, /already there/);

    await server.join("Ben");
    write(server.dir, { [RULES]: "# New", "menus/later.yaml": "" });
    assert.match((await menuhall(server.dir, ["restore", file])).err, /server is running/);
    await server.restart(async () => assert.equal((await menuhall(server.dir, ["restore", file])).code, 0));
    await ana.connect();
    assert.deepEqual(
      [ana.menu, server.accounts.find("Ben"), read(server.dir, RULES)],
      ["main_menu", undefined, "# Old"],
    );
    assert.equal(existsSync(path.join(server.dir, "menus")), false);
    const [replaced, ...others] = readdirSync(path.join(server.dir, "backups"));
    assert.deepEqual([read(server.dir, "backups", replaced, RULES), others], ["# New", []]);
  });

  it("keep a plugin's installed packages, which no backup holds", async () => {
    const installed = "plugins/mail/node_modules/stamp/index.js";
    const dir = folder({ "menuhall.yaml": "", "plugins/mail/package.json": "{}", [installed]: "1" });
    const file = path.join(folder(), "saved.zip");
    await menuhall(dir, ["backup", file]);
    write(dir, { "translations/chess_rules/fr.md": "Plus tard" });
    await menuhall(dir, ["restore", file]);
    assert.deepEqual([read(dir, installed), existsSync(path.join(dir, "translations"))], ["1", false]);
  });

  it("are all or nothing, at whichever move a restore fails or is killed", async () => {
    const dir = folder({ "menuhall.yaml": "port: 1", [RULES]: "# Old" });
    const file = path.join(folder(), "saved.zip");
    await menuhall(dir, ["backup", file]);
    write(dir, { "menuhall.yaml": "port: 2", [RULES]: "# New", "menus/later.yaml": "" });
    const files = () => Object.entries(snapshot(dir)).filter(([name]) => !name.endsWith("server.lock"));
    const before = files();
    const restore = (fatal, how) =>
      spawnSync(
        process.execPath,
        [...FROM_SOURCE, "--input-type=module", "-e", FAILING_RESTORE, dir, file, fatal, how],
        {
          cwd: repository,
          encoding: "utf8",
        },
      );

    assert.match(restore(4, "throw").stderr, /Nothing has changed/);
    assert.deepEqual(files(), before);
    for (const fatal of [2, 5]) {
      assert.equal(restore(fatal, "exit").status, 9);
      assert.notDeepEqual(files(), before);
      assert.match((await menuhall(dir, "check")).err, /A restore was cut short/);
      assert.deepEqual(files(), before);
    }
  });

  it("move a server to a new folder, with a library that lies outside it", async () => {
    const [from, to] = [
      folder({ "old/menuhall.yaml": "plugins: { documents: { dir: ../documents } }", [RULES]: "# Rules" }),
      folder(),
    ];
    await menuhall(path.join(from, "old"), "users add Olga --role owner", "a password");
    const [, name] = /in (backups.*\.zip)/.exec((await menuhall(path.join(from, "old"), "backup")).out);
    const { code, err } = await menuhall(path.join(to, "new"), ["restore", path.join(from, "old", name)]);
    assert.deepEqual([code, err, read(to, RULES)], [0, "", "# Rules"]);
    assert.match((await menuhall(path.join(to, "new"), "users list")).out, /Olga: owner/);
  });

  it("replace a library elsewhere only if it is this server's own, or is named", async () => {
    const library = folder({ "shared/rules/en.md": "Old" });
    const [old, copy] = [
      folder({ "menuhall.yaml": `plugins: { documents: { dir: ${library} } }` }),
      folder(),
    ];
    const file = path.join(folder(), "saved.zip");
    await menuhall(old, ["backup", file]);
    const restore = async (dir, ...flags) => {
      write(library, { "shared/rules/en.md": "Newer" });
      const { code, err } = await menuhall(dir, ["restore", file, ...flags]);
      return [code, read(library, "shared/rules/en.md"), /\[restore-outside\]/.test(err)];
    };
    for (const dir of [copy, copy]) assert.deepEqual(await restore(dir), [1, "Newer", true]);
    assert.equal(existsSync(path.join(copy, "menuhall.yaml")), false);
    assert.deepEqual(await restore(old), [0, "Old", false]);
    assert.deepEqual(await restore(copy, "--replace", library), [0, "Old", false]);
  });

  it("save a document called Node modules, and say what a plugin that is off keeps elsewhere", async () => {
    const page = "documents/shared/node_modules/en.md";
    const settings = `plugins: { documents: { enabled: false, dir: ${folder()} } }`;
    const dir = folder({
      "menuhall.yaml": settings,
      [page]: "# Node modules",
      "node_modules/a/index.js": "",
    });
    const file = path.join(folder(), "saved.zip");
    assert.match(
      (await menuhall(dir, ["backup", file])).err,
      /^documents is not on, so .* is not in this backup/,
    );
    const names = new AdmZip(file).getEntries().map(({ entryName }) => entryName);
    assert.deepEqual(
      names.filter((name) => /node_modules.*[^/]$/.test(name)),
      [`server/${page}`],
    );
  });

  it("save the data of a plugin that is off", async () => {
    const dir = folder({ "menuhall.yaml": "plugins: { documents: false }", [RULES]: "# Rules" });
    const file = path.join(dir, "saved.zip");
    await menuhall(dir, ["backup", file]);
    rmSync(path.join(dir, "documents"), { recursive: true });
    await menuhall(dir, ["restore", file]);
    assert.equal(read(dir, RULES), "# Rules");
  });

  it("refuse a backup that is damaged or foreign, and touch nothing", async () => {
    const dir = folder({ "menuhall.yaml": "" });
    await menuhall(dir, "users add Olga", "a password");
    const sound = path.join(folder(), "saved.zip");
    await menuhall(dir, ["backup", sound]);
    const altered = (change) => {
      const zip = new AdmZip(sound);
      change(zip);
      return zip.toBuffer();
    };
    const cases = [
      [readFileSync(sound).subarray(0, 300), /Cannot restore/],
      [altered((zip) => zip.deleteFile("menuhall-backup.json")), /has no menuhall-backup.json/],
      [
        altered((zip) => zip.addFile("menuhall-backup.json", '{ "version": "99.0.0" }')),
        /Menuhall 99.0.0 made it/,
      ],
      [altered((zip) => zip.addFile("server/data/menuhall.db", "torn ".repeat(99))), /database is damaged/],
      [altered((zip) => (zip.addFile("x", "").entryName = "../../x")), /leads out/],
    ];
    const data = () => Object.entries(snapshot(dir)).filter(([file]) => !file.endsWith("server.lock"));
    const before = data();
    for (const [bytes, cause] of cases) {
      const { code, err } = await menuhall(dir, [
        "restore",
        path.join(folder({ "bad.zip": bytes }), "bad.zip"),
      ]);
      assert.match(err, cause);
      assert.deepEqual([code, data()], [1, before]);
    }
  });
});
