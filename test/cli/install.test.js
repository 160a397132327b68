import AdmZip from "adm-zip";
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as tar from "tar";
import { parse, stringify } from "yaml";
import { cleanUp, folder, menuhall, read, write } from "../support/cli.js";
import { startThree, textOf } from "../support/games.js";
import { git } from "../support/git.js";
import { boot } from "../support/server.js";

const journal = (...tags) =>
  JSON.stringify({ entries: tags.map((tag, index) => ({ tag, when: index + 1 })) });

/** The files of a plugin whose one item reads its version. */
const jar = ({ version = "1.0.0", setup = "", settings = "", manifest = "", ...more } = {}) => ({
  "plugin.yaml": `name: jar\nversion: ${version}\ndescription: Holds coins\n${manifest}`,
  "menus/jar.yaml": `extend: { main_menu: [{ id: jar, label: Jar, value: jar.says }] }`,
  "migrations/0_coins.sql": "CREATE TABLE jar_coins (n INTEGER); INSERT INTO jar_coins VALUES (1);",
  "migrations/meta/_journal.json": journal("0_coins"),
  "index.ts": `import { definePlugin, z } from "menuhall";
    export default definePlugin({ ${settings} async setup(ctx) { let says = "${version}"; ${setup}; ctx.value("says", () => says); } });`,
  ...more,
});

function commit(dir, files) {
  write(dir, files);
  git(dir, "init");
  git(dir, "add", "-A");
  git(dir, "commit", "-m", "A version");
  return pathToFileURL(dir).href;
}

function zipOf(files) {
  const zip = new AdmZip();
  // The library tidies a name as it is added, so it is set afterwards.
  Object.entries(files).forEach(
    ([name, text], index) => (zip.addFile(`${index}`, Buffer.from(text)).entryName = name),
  );
  const file = path.join(folder(), "jar.zip");
  zip.writeZip(file);
  return file;
}

const within = (top, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${top}/${name}`, text]));

function tarballOf(files, prepare = () => ["package"]) {
  const cwd = folder(within("package", files));
  tar.create({ sync: true, gzip: true, preservePaths: true, cwd, file: `${cwd}/jar.tgz` }, prepare(cwd));
  return `${cwd}/jar.tgz`;
}

async function running(options) {
  const server = await boot({ plugins: ["admin"], ...options });
  const ana = await server.join("Ana");
  const run = async (...args) => {
    const result = await menuhall(server.dir, ["plugins", ...args]);
    await server.settle();
    return result;
  };
  const tables = () =>
    server.host.storage.sqlite
      .prepare("SELECT name FROM sqlite_master WHERE name LIKE '%jar%'")
      .pluck()
      .all();
  return { server, ana, run, tables, says: () => textOf(ana, "jar") };
}

describe("menuhall plugins add", () => {
  afterEach(cleanUp);

  const SOURCES = {
    "a folder": () => folder(jar()),
    "a ZIP with one folder in it": () => zipOf({ ...within("jar-main", jar()), "__MACOSX/._jar": "" }),
    "an npm tarball": () => tarballOf(jar()),
    "a git URL": () => commit(folder(), jar()),
  };
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`installs from ${name} into a running server`, async () => {
      const { run, says } = await running();
      const { code, out } = await run("add", source());
      assert.deepEqual(
        [code, out],
        [
          0,
          "jar 1.0.0: Holds coins\nIt requires no other plugin.\nAdded jar. It is on in the running server.\n",
        ],
      );
      assert.equal(says(), "Jar: 1.0.0");
    });
  }

  it("installs by npm name with its packages, and runs no install script unless asked", async () => {
    const mark = path.join(folder(), "ran");
    const scripts = { postinstall: `node -e "require('fs').appendFileSync(process.env.MARK, 'x')"` };
    const packages = {
      "menuhall-jar": jar({
        setup: 'says = (await import("shiny")).default',
        "package.json": JSON.stringify({
          name: "menuhall-jar",
          version: "1.0.0",
          scripts,
          dependencies: { shiny: "^1", menuhall: "*" },
        }),
      }),
      shiny: {
        "index.js": 'module.exports = "shiny";',
        "package.json": JSON.stringify({ name: "shiny", version: "1.0.0", scripts }),
      },
    };
    const registry = http.createServer(({ url, headers }, response) => {
      const files = packages[url.split("/")[1]];
      if (!files) return response.writeHead(404).end("{}");
      if (url.endsWith(".tgz")) return response.end(readFileSync(tarballOf(files)));
      const version = {
        ...JSON.parse(files["package.json"]),
        dist: { tarball: `http://${headers.host}${url}/-/a.tgz` },
      };
      response.end(
        JSON.stringify({
          name: version.name,
          "dist-tags": { latest: "1.0.0" },
          versions: { "1.0.0": version },
        }),
      );
    });
    await once(registry.listen(0, "127.0.0.1"), "listening");
    const environment = { ...process.env };
    Object.assign(process.env, {
      MARK: mark,
      npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
      npm_config_cache: folder(),
      npm_config_noproxy: "127.0.0.1",
      npm_config_update_notifier: "false",
    });
    try {
      const { run, says } = await running();
      assert.match(
        (await run("add", "menuhall-jar")).out,
        /npm packages shiny\.\nIt has install scripts, which will not run/,
      );
      assert.deepEqual([says(), existsSync(mark)], ["Jar: shiny", false]);
      assert.equal((await run("update", "jar", "--run-scripts")).code, 0);
      assert.ok(existsSync(mark));
    } finally {
      for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
      Object.assign(process.env, environment);
      registry.close().closeAllConnections();
    }
  });

  const linkOut = (dir) => (symlinkSync("../..", `${dir}/sounds`), dir);
  const REFUSED = {
    "a ZIP with a path that climbs out": [
      () => zipOf({ ...jar(), "../../../../escaped": "" }),
      /leads outside/,
    ],
    "a ZIP with a Windows path that does": [() => zipOf({ ...jar(), "..\\escaped": "" }), /leads outside/],
    "a tarball with an absolute path": [
      () => tarballOf(jar(), (cwd) => ["package", `${cwd}/package/plugin.yaml`]),
      /leads outside/,
    ],
    "a tarball with a link out": [
      () => tarballOf(jar(), (cwd) => (linkOut(`${cwd}/package`), ["package"])),
      /leads outside/,
    ],
    "a repository with a link out": [() => commit(linkOut(folder()), jar()), /leads outside/],
    "one for a later Menuhall": [
      () => folder(jar({ manifest: "requires: { menuhall: ^9 }" })),
      /requires menuhall \^9, but the version here is/,
    ],
    "one whose set-up throws": [() => folder(jar({ setup: 'throw new Error("Cracked")' })), /Cracked/],
    "one that throws only in a running server": [
      () =>
        folder(jar({ setup: 'if (ctx.serving) throw new Error("Cracked")', "migrations/0_coins.sql": "" })),
      /Cracked/,
    ],
    "one with a mistake in a menu": [
      () =>
        folder(jar({ "menus/jar.yaml": "extend: { main_menu: [{ id: jar, label: Jar, run: jar.shake }] }" })),
      /Unknown action "jar.shake"/,
    ],
    "a bundled plugin's name": [
      () => folder({ "plugin.yaml": "name: chess\nversion: 1.0.0" }),
      /comes with Menuhall/,
    ],
    "what is no plugin": [() => folder({ "README.md": "" }), /no plugin\.yaml/],
    "a file that is not there": [() => "absent.zip", /There is no file or folder absent\.zip/],
  };
  for (const [name, [source, cause]] of Object.entries(REFUSED)) {
    it(`refuses ${name}, and leaves nothing`, async () => {
      const { server, run, tables, says } = await running();
      const settings = read(server.dir, "menuhall.yaml");
      const { code, err } = await run("add", source());
      assert.match(err, cause);
      const left = readdirSync(server.dir, { recursive: true }).filter((file) => /jar|escaped/.test(file));
      assert.deepEqual(
        [code, left, tables(), says(), read(server.dir, "menuhall.yaml")],
        [1, [], [], undefined, settings],
      );
      assert.equal(server.host.plugins.get("jar"), undefined);
    });
  }

  it("keeps one that needs a setting for the owner to set up from the menus, unnoticed by a game", async () => {
    const { server, run } = await running({ plugins: ["admin", "eights"] });
    const { ben } = await startThree(server, { game: "eights" });
    const sent = ben.packets.length;
    const source = commit(
      folder(),
      jar({
        settings: "settings: z.strictObject({ owner: z.string() }),",
        setup: "says = ctx.settings.owner",
      }),
    );
    assert.match((await run("add", source)).out, /It has not been tried yet/);
    server.takeErrors();
    const olga = await server.join("Olga", { role: "owner" });
    await olga.choose("admin", "plugins", "jar", "settings");
    await olga.fill({ owner: "Olga" });
    await olga.choose("back", "back", "back");
    assert.deepEqual([textOf(olga, "jar"), ben.packets.length], ["Jar: Olga", sent]);
  });
});

describe("menuhall plugins update", () => {
  afterEach(cleanUp);
  const second = {
    "migrations/1_more.sql": "CREATE TABLE jar_more (n INTEGER);",
    "migrations/meta/_journal.json": journal("0_coins", "1_more"),
  };

  it("takes a new version from where the plugin came", async () => {
    const [{ run, says, tables }, repository] = [await running(), folder()];
    await run("add", commit(repository, jar()));
    commit(repository, jar({ version: "1.1.0", ...second }));
    assert.match((await run("update", "jar")).out, /Updated jar from 1\.0\.0 to 1\.1\.0/);
    assert.deepEqual([says(), tables().includes("jar_more")], ["Jar: 1.1.0", true]);
  });

  it("says how to give the new version a setting that the old one would refuse", async () => {
    const [{ server, run, says }, source] = [await running(), folder(jar())];
    await run("add", source);
    const settings = "settings: z.strictObject({ owner: z.string() }),";
    write(source, jar({ version: "2.0.0", settings, setup: "says = ctx.settings.owner" }));
    assert.match((await run("update", "jar")).err, /owner.*Kept jar.*Do not reload.*plugins update jar/s);
    const config = parse(read(server.dir, "menuhall.yaml"));
    server.write(
      "menuhall.yaml",
      stringify({ ...config, plugins: { ...config.plugins, jar: { owner: "Olga" } } }),
    );
    assert.match((await run("update", "jar")).out, /Updated jar/);
    assert.equal(says(), "Jar: Olga");
  });

  for (const when of ["true", "ctx.serving"]) {
    it(`goes back to a version that still starts, if the new one throws when ${when}`, async () => {
      const [{ server, ana, run, says }, source] = [await running(), folder(jar())];
      await run("add", source);
      write(source, jar({ version: "2.0.0", setup: `if (${when}) throw new Error("Cracked")`, ...second }));
      assert.match((await run("update", "jar")).err, /Cracked.*Kept jar 1\.0\.0/s);
      assert.equal(says(), "Jar: 1.0.0");
      await server.restart();
      await ana.connect();
      assert.equal(says(), "Jar: 1.0.0");
    });
  }
});

describe("menuhall plugins remove", () => {
  afterEach(cleanUp);
  const withSize = {
    settings: "settings: z.strictObject({ size: z.int().default(1) }),",
    setup: "says = ctx.settings.size",
  };

  it("keeps the data and the settings for when it is added again, unless told not to", async () => {
    const [{ server, run, says, tables }, source] = [await running(), folder(jar(withSize))];
    await run("add", source);
    await server.host.control.changeSettings("jar", {}, { size: 5 });
    await run("remove", "jar");
    assert.deepEqual(
      [says(), tables().includes("jar_coins"), (await menuhall(server.dir, "check")).code],
      [undefined, true, 0],
    );
    await run("add", source);
    assert.equal(says(), "Jar: 5");
    await run("remove", "jar");
    await run("remove", "jar", "--data");
    assert.deepEqual([tables(), /jar/.test(read(server.dir, "menuhall.yaml"))], [[], false]);
    await run("add", source);
    assert.equal(says(), "Jar: 1");
  });

  it("refuses if the owner's menus would then stop the server", async () => {
    const { server, run, says } = await running();
    await run("add", folder(jar()));
    server.write("menus/own.yaml", "extend: { main_menu: [{ id: mine, label: Mine, value: jar.says }] }");
    assert.match((await run("remove", "jar")).err, /own\.yaml.*jar\.says.*Nothing has changed/s);
    assert.deepEqual([says(), existsSync(`${server.dir}/plugins/jar/plugin.yaml`)], ["Jar: 1.0.0", true]);
  });

  for (const verb of ["remove", "disable"]) {
    it(`clears the fault of a plugin whose folder was deleted, as does ${verb}`, async () => {
      const dir = folder({ "menuhall.yaml": "plugins:\n  jar: true\n", ...within("plugins/jar", jar()) });
      rmSync(`${dir}/plugins/jar`, { recursive: true });
      assert.match((await menuhall(dir, "check")).err, /menuhall plugins remove jar/);
      assert.deepEqual(
        [(await menuhall(dir, ["plugins", verb, "jar"])).code, (await menuhall(dir, "check")).code],
        [0, 0],
      );
    });
  }
});

describe("npm install in a server folder", () => {
  afterEach(cleanUp);

  it("installs there, and leaves a new plugin's links alone", async () => {
    const parent = folder({
      "package.json": "{}",
      "extra/package.json": '{ "name": "extra", "version": "1.0.0" }',
    });
    const dir = path.join(parent, "hall");
    await menuhall(dir, "init");
    await menuhall(dir, "new plugin greeter");
    execSync("npm install --offline --no-audit ../extra", { cwd: dir, stdio: "pipe" });
    assert.deepEqual(
      ["node_modules/extra", "../node_modules", "plugins/node_modules/menuhall/package.json"].map((file) =>
        existsSync(path.join(dir, file)),
      ),
      [true, false, true],
    );
    assert.equal((await menuhall(dir, "check")).code, 0);
  });
});
