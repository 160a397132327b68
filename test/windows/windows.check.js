// The built package on Windows: `npm run test:windows` under Wine, or mocha with `--no-config` on Windows itself.
import { openSqlite } from "menuhall";
import { startServer, stopServers } from "menuhall/testing";
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const CLI = path.resolve("dist/core/cli/main.js");
const newFolder = () => fs.mkdtempSync(path.join(tmpdir(), "menuhall-"));
const read = (...steps) => fs.readFileSync(path.join(...steps), "utf8");
const namesIn = (...steps) => fs.readdirSync(path.join(...steps)).sort();

function write(dir, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  }
}

function menuhall(dir, args, options = {}) {
  const result = spawnSync(process.execPath, [CLI, ...args, "--dir", dir], { encoding: "utf8", ...options });
  return { code: result.status, text: result.stdout + result.stderr };
}

function newServerFolder() {
  const dir = newFolder();
  assert.equal(menuhall(dir, ["init"]).code, 0);
  assert.equal(
    menuhall(dir, ["users", "add", "Olga", "--role", "owner"], { input: "a password\r\n" }).code,
    0,
  );
  return dir;
}

async function hears(player, pattern) {
  let heard = "";
  for (const end = Date.now() + 60_000; !pattern.test(heard); await sleep(100)) {
    assert.ok(Date.now() < end, `Heard only: ${heard}`);
    heard += `${player.heard().join(" ")} `;
    if (player.menu === "confirm") await player.choose("yes");
  }
  return heard;
}

describe("Menuhall on Windows", () => {
  before(() => assert.equal(process.platform, "win32"));
  afterEach(stopServers);

  it("makes a server with a plugin of its own, checks it, serves it, and gives an owner link that opens", async () => {
    const dir = newFolder();
    for (const args of [["init"], ["new", "plugin", "mail"], ["check"]]) {
      const { code, text } = menuhall(dir, args);
      assert.equal(code, 0, text);
    }
    write(dir, { "menuhall.yaml": "host: 0.0.0.0\r\nport: 0\r\n" });
    const server = spawn(process.execPath, [CLI, "start", "--dir", dir]);
    try {
      let output = "";
      while (!/#owner=/.test(output)) output += await once(server.stdout, "data");
      const [link] = /http:\/\/127\.0\.0\.1:\d+\/#owner=\S+/.exec(output);
      const [page] = await once(get(link, { agent: false }), "response");
      assert.match(await text(page), /<script/);
    } finally {
      server.kill();
    }
  });

  it("lets a player search, read and play chess against the bot, through a restart", async () => {
    const server = await startServer({
      files: { "documents/shared/règles/en.md": "# Rules\r\n\r\nZugzwang.\r\n" },
    });
    const ana = await server.join("Ana");
    await ana.choose("documents", "all", "search");
    await ana.answer("zugzwang");
    await ana.until(() => ana.menu === "documents_results");
    await ana.choose("règles");
    assert.match(ana.screen.text, /Zugzwang/);
    while (ana.menu !== "main_menu") await ana.back();
    await ana.choose("play", "chess", "create", "add_bot", "start", "e2", "e4");
    await hears(ana, /Bot.*from/);
    await server.restart();
    await ana.connect();
    assert.match(
      ana.texts.find((text) => text.startsWith("e4")),
      /pawn/,
    );
  });

  it("saves a text that something has open for a moment, and keeps a draft if it stays open", async () => {
    const file = "documents/independent/rules/en.md";
    const server = await startServer({ plugins: ["documents"], files: { [file]: "# Rules\n" } });
    const ana = await server.join("Ana", { role: "admin" });
    await ana.choose("documents", "all", "rules");
    const save = async (text, milliseconds, outcome) => {
      await ana.choose("edit", "en");
      const reader = fs.openSync(path.join(server.dir, file), "r");
      const closed = sleep(milliseconds).then(() => fs.closeSync(reader));
      await ana.answer(text);
      await Promise.all([hears(ana, outcome), closed]);
      return read(server.dir, file);
    };
    assert.equal(await save("# Second\n", 1000, /saved/i), "# Second\n");
    assert.equal(await save("# Third\n", 8000, /has that file open.*draft/), "# Second\n");
  });

  it("names the file and line at which a plugin throws", () => {
    const dir = newServerFolder();
    write(dir, {
      "plugins/mail/plugin.yaml": "name: mail\nversion: 1.0.0\n",
      "plugins/mail/index.ts": 'export default {\n  setup() {\n    throw new Error("No stamps");\n  },\n};\n',
    });
    assert.match(menuhall(dir, ["check"]).text, /plugins\\mail\\index\.ts:3:.*No stamps/);
  });

  it("backs up to the root of a drive, and restores all of it or none", () => {
    const dir = newServerFolder();
    const file = path.join(path.parse(dir).root, `${path.basename(dir)}.zip`);
    assert.equal(menuhall(dir, ["backup", file]).code, 0);
    const old = read(dir, "menuhall.yaml");
    write(dir, { "menuhall.yaml": "port: 1234\n" });

    const viewer = openSqlite(path.join(dir, "data", "menuhall.db"));
    viewer.prepare("SELECT * FROM users").all();
    const refused = menuhall(dir, ["restore", file]);
    viewer.close();
    assert.match(refused.text, /another program has .*menuhall\.db.* open.*Nothing has changed/);
    assert.deepEqual(
      [refused.code, read(dir, "menuhall.yaml"), namesIn(dir, "backups")],
      [1, "port: 1234\n", []],
    );

    assert.equal(menuhall(dir, ["restore", file]).code, 0);
    assert.equal(read(dir, "menuhall.yaml"), old);
    assert.match(menuhall(dir, ["users", "list"]).text, /Olga/);
    fs.rmSync(file);
  });

  it("says in one line that the Visual C++ runtime is missing", function () {
    if (!process.env.WINEPREFIX) return this.skip();
    const override = ["HKCU\\Software\\Wine\\DllOverrides", "/v", "*vcruntime140_1", "/f"];
    const dir = newServerFolder();
    execFileSync("reg", ["add", ...override, "/d", "disabled"]);
    const { code, text } = menuhall(dir, ["start", "--port", "0"], { timeout: 60_000 });
    execFileSync("reg", ["delete", ...override]);
    assert.equal(code, 1);
    assert.match(text, /^Cannot load the password hasher.*Visual C\+\+ Redistributable.*\n$/);
  });

  describe("syncing", () => {
    const metadata = (locales) => JSON.stringify({ source_locale: "en", locales });
    const RULES = { "en.md": "# Rules\n", "_metadata.json": metadata({ en: { public: true } }) };
    const within = (slug, files) =>
      Object.entries(files).map(([name, text]) => [`shared/${slug}/${name}`, text]);
    const git = (cwd, args, input) =>
      execFileSync("git", args, { cwd, input, encoding: "utf8", stdio: "pipe" }).trim();
    let upstream, library, ana;

    /** Through git's index alone, since this disk could not hold some of the names. */
    function publish(files) {
      git(upstream, ["read-tree", "--empty"]);
      for (const [file, text] of files) {
        const id = git(upstream, ["hash-object", "-w", "--stdin"], text);
        git(upstream, ["update-index", "--add", "--cacheinfo", `100644,${id},${file}`]);
      }
      git(upstream, ["commit", "--no-gpg-sign", "--message=Change"]);
    }

    async function sync() {
      await ana.choose("sync");
      return hears(ana, /sync is complete|up to date/);
    }

    async function assertPending(count) {
      await ana.until(() => ana.texts.includes(`Export pending changes (${count})`));
    }

    beforeEach(async () => {
      [upstream, library] = [newFolder(), newFolder()];
      git(upstream, ["init"]);
      const settings = {
        "user.name": "Test",
        "user.email": "test@example.invalid",
        "core.protectNTFS": "false",
      };
      for (const setting of Object.entries(settings)) git(upstream, ["config", ...setting]);
      publish(within("Rules", RULES));
      git(library, ["clone", upstream, "."]);
      const locales = { en: { public: true }, fr: { public: false } };
      write(library, {
        "shared/Rules/fr.md": "# Règles\n",
        "shared/Rules/_metadata.json": metadata(locales),
      });
      const plugins = { documents: { dir: library }, "documents-git": { timeoutSeconds: 170 } };
      const server = await startServer({ plugins: ["documents-git"], settings: { plugins } });
      ana = await server.join("Ana", { role: "admin" });
      await ana.choose("documents");
    });

    it("follows a rename that changes only the case, and keeps a private translation private", async () => {
      publish(within("rules", { ...RULES, "en.md": "# New rules\n" }));
      await sync();
      assert.deepEqual(
        [namesIn(library, "shared"), read(library, "shared/rules/en.md")],
        [["rules"], "# New rules\n"],
      );
      assert.equal(read(library, "shared/rules/fr.md"), "# Règles\n");
      assert.equal(JSON.parse(read(library, "shared/rules/_metadata.json")).locales.fr.public, false);
      await assertPending(2);
    });

    it("leaves out the names that this disk cannot hold, says so, and brings in the rest", async () => {
      publish(
        ["RULES", "Rules", "what?", "con", "uno"].flatMap((slug) =>
          within(slug, { ...RULES, "en.md": slug }),
        ),
      );
      assert.match(await sync(), /left out \(3\).*con.*what\?.*RULES/);
      assert.deepEqual(
        [namesIn(library, "shared"), read(library, "shared/Rules/en.md")],
        [["Rules", "uno"], "Rules"],
      );
      await assertPending(2);
    });
  });
});
