// A local upstream, clones of it, and servers on those clones.
import AdmZip from "adm-zip";
import { execFile, execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { exportPending, fetchUpstream, findPending, sync } from "../../plugins/documents-git/model/worker.ts";
import { menuhall as inThisProcess, repository } from "./cli.js";
import { boot } from "./server.js";

const THEN = "2026-01-01T00:00:00Z";
const IDENTITY = ["-c", "user.name=Maintainer", "-c", "user.email=maintainer@example.invalid"];
let scratch;

/** A new empty folder, removed when the tests end. */
export function newFolder() {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "menuhall-git-")));
    process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(path.join(scratch, "f"));
}

export function git(dir, ...args) {
  const options = { cwd: dir, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 };
  return execFileSync("git", [...IDENTITY, "-c", "commit.gpgSign=false", ...args], options).trim();
}

/** A document's files. Each language is its text, or `{ text, ...settings }`. */
export function documentFiles(slug, languages, scope = "shared") {
  const metadata = { categories: [], source_locale: "en", titles: {}, locales: {} };
  const files = { [`${scope}/${slug}/_metadata.json`]: metadata };
  for (const [locale, each] of Object.entries(languages)) {
    const { text, ...settings } = typeof each === "string" ? { text: each } : each;
    metadata.titles[locale] = `${slug} ${locale}`;
    metadata.locales[locale] = { created: THEN, modified_contents: THEN, public: true, ...settings };
    files[`${scope}/${slug}/${locale}.md`] = text;
  }
  return files;
}

export const STARTING_FILES = {
  "_metadata.json": { categories: { rules: { sort: "alphabetical", name: { en: "Rules" } } } },
  ...documentFiles("chess", { en: "Kings\n\none\n\ntwo\n\nthree\n\nPawns\n", es: "Reyes\n" }),
  ...documentFiles("uno", { en: "Cards\n" }),
  ...documentFiles("règles", { en: "Accents\n" }),
};

/** A library on disk. */
export class Library {
  constructor(top, prefix = "") {
    this.top = top;
    this.dir = path.join(top, prefix);
    this.location = { dir: this.dir, remote: "origin", timeoutSeconds: 60 };
  }

  path(file) {
    return path.join(this.dir, file);
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  json(file) {
    return JSON.parse(this.read(file));
  }

  /** Each value is text, an object, a function that changes the file's JSON in place, or null to delete. */
  write(files) {
    for (let [file, content] of Object.entries(files)) {
      if (content === null) {
        fs.rmSync(this.path(file), { recursive: true });
        continue;
      }
      if (typeof content === "function") {
        const value = this.json(file);
        content(value);
        content = value;
      }
      const isText = typeof content === "string" || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), isText ? content : `${JSON.stringify(content, null, 4)}\n`);
    }
    return this;
  }

  /** Adds a translation, as the app would. */
  translate(slug, locale, text, settings = {}) {
    return this.write({
      [`shared/${slug}/${locale}.md`]: text,
      [`shared/${slug}/_metadata.json`]: ({ titles, locales }) => {
        titles[locale] = `${slug} ${locale}`;
        locales[locale] = { created: THEN, modified_contents: THEN, public: false, ...settings };
      },
    });
  }

  /** The text of every file whose path matches. The default is what servers share. */
  snapshot(pattern = /^(_metadata\.json$|shared\/(?!.*_history))/) {
    const files = fs
      .readdirSync(this.dir, { recursive: true })
      .map((file) => file.replaceAll(path.sep, "/"))
      .filter(
        (file) => !/^\.git\//.test(file) && pattern.test(file) && fs.lstatSync(this.path(file)).isFile(),
      );
    return Object.fromEntries(files.sort().map((file) => [file, this.read(file)]));
  }

  /** The paths of the ZIPs in `_exports/`, oldest first. */
  exports(stem = "document_changes") {
    const names = this.has("_exports") ? fs.readdirSync(this.path("_exports")) : [];
    return names
      .filter((name) => name.startsWith(stem))
      .sort()
      .map((name) => this.path(`_exports/${name}`));
  }

  /** The paths of the pending files. This and the next two run the worker's tasks without a server. */
  async pending() {
    return (await findPending(this.location)).listed.map(({ file }) => file);
  }

  /** The path of a new export. */
  async export() {
    return this.path((await exportPending(this.location)).zip);
  }

  /** Syncs, agreeing to any warning. */
  async sync() {
    const commit = await fetchUpstream(this.location);
    const { synced, warning } = await sync(this.location, commit, { hasEditors: false });
    return synced ?? (await sync(this.location, commit, { hasEditors: false, agreed: warning })).synced;
  }

  apply(zip, ...flags) {
    return inThisProcess(this.top, ["documents", "apply", zip, ...flags]);
  }

  git(...args) {
    return git(this.top, ...args);
  }
}

/** A maintainer's clone, with a bare repository as its origin. */
export class Upstream extends Library {
  constructor({ files = STARTING_FILES, prefix = "", branch = "main", init = [] } = {}) {
    super(newFolder(), prefix);
    this.prefix = prefix;
    this.url = newFolder();
    git(this.url, "init", "--bare", "-b", branch, ...init);
    this.git("init", "-b", branch, ...init);
    this.git("remote", "add", "origin", this.url);
    this.publish(files);
  }

  publish(files = {}, message = "Change the documents") {
    this.write(files);
    this.git("add", "-A");
    this.git("commit", "-m", message);
    this.git("push", "origin", "HEAD");
  }

  clone(...options) {
    const top = newFolder();
    git(top, "clone", ...options, this.url, ".");
    return new Library(top, this.prefix);
  }
}

export function unzip(file) {
  const entries = new AdmZip(file).getEntries();
  return Object.fromEntries(entries.map((entry) => [entry.entryName, entry.getData().toString()]));
}

/** Runs the real command line. */
export function menuhall(args, env = {}) {
  const options = { cwd: repository, env: { ...process.env, ...env } };
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ["--import=tsx", "core/cli/main.ts", ...args],
      options,
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** A server on a library, and an admin who is in its Documents menu. */
export async function serve(library, { name = "Ana", settings = {}, plugins = [], ...options } = {}) {
  const server = await boot({
    ...options,
    plugins: ["documents-git", ...plugins],
    settings: { plugins: { documents: { dir: library.dir }, "documents-git": settings } },
  });
  const admin = await server.join(name, { role: "admin" });
  await admin.choose("documents");
  return { server, admin };
}

/** Goes back to the Documents menu, and then chooses these items. */
export async function fromDocuments(player, ...items) {
  while (!["documents_menu", "main_menu"].includes(player.menu)) await player.back();
  if (player.menu === "main_menu") await player.choose("documents");
  await player.choose(...items);
}

export async function edit(player, slug, locale, text) {
  await fromDocuments(player, "all", slug, "edit");
  if (player.screen.kind === "menu") await player.choose(locale);
  await player.answer(text);
}

export async function untilPending(player, count) {
  await fromDocuments(player);
  await player.until(() => player.texts.includes(`Export pending changes (${count})`));
}
