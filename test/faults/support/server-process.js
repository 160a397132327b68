import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "yaml";
import { hashPassword } from "../../../core/accounts/passwords.ts";
import { AccountStore } from "../../../core/accounts/store.ts";
import { databaseFile, Storage } from "../../../core/storage/database.ts";
import { PASSWORD } from "./raw-client.js";

export const REPOSITORY = fileURLToPath(new URL("../../../", import.meta.url));

/** For scripts that are not about the limits: their players share one address, and are faster than people. */
export const NO_RATES = {
  loginsPerMinute: 1e9,
  registrationsPerMinute: 1e9,
  connectionsPerAddress: 1e6,
  packetsPerSecond: 1e9,
};

/** A temporary server folder, served by `menuhall start` in a process of its own. */
export class ServerProcess {
  /** All that the server has printed and logged, over every start. */
  output = "";
  url;
  child;
  #exited;

  constructor(dir = fs.mkdtempSync(path.join(tmpdir(), "menuhall-faults-"))) {
    this.dir = fs.realpathSync(dir);
  }

  /** Runs `work` on a new site, and leaves neither a process nor a folder behind. */
  static async use(work) {
    const site = new ServerProcess();
    try {
      return await work(site);
    } finally {
      await site.kill();
      fs.rmSync(site.dir, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  path(...parts) {
    return path.join(this.dir, ...parts);
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** Writes files by relative path. A value that is not text is written as YAML or JSON, by the file's name. */
  write(files) {
    for (const [file, value] of Object.entries(files)) {
      const serialise = file.endsWith(".yaml") ? stringify : (data) => JSON.stringify(data, null, 2);
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), typeof value === "string" ? value : serialise(value));
    }
  }

  /** Runs git in `upstream/`, the local repository that the library is a clone of. */
  git(...args) {
    const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false", "gc.auto=0"];
    const options = { cwd: this.path("upstream"), stdio: "pipe" };
    execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], options);
  }

  commitUpstream() {
    this.git("add", "--all");
    this.git("commit", "--message", "Change the library");
  }

  /** Takes the fields of each account, by name. */
  async addAccounts(accounts) {
    const storage = new Storage(databaseFile(this.dir));
    const store = new AccountStore(storage.db, { changed() {} });
    const passwordHash = await hashPassword(PASSWORD);
    for (const [name, fields] of Object.entries(accounts))
      await store.create({ name, passwordHash, ...fields });
    storage.close();
  }

  /** Resolves once it listens. `wrapper` is a command that replaces itself with Node; `logFile` takes standard error. */
  start({ wrapper = [], nodeOptions = [], logFile, detached = false } = {}) {
    const menuhall = ["--import", "tsx", "core/cli/main.ts", "start", "--dir", this.dir, "--port", "0"];
    const [command, ...args] = [...wrapper, process.execPath, ...nodeOptions, ...menuhall];
    const log = logFile ? fs.openSync(logFile, "a") : "pipe";
    const child = (this.child = spawn(command, args, {
      cwd: REPOSITORY,
      stdio: ["ignore", "pipe", log],
      detached,
    }));
    if (logFile) fs.closeSync(log);
    const killChild = () => child.kill("SIGKILL");
    process.on("exit", killChild);
    this.#exited = new Promise((resolve) => child.on("close", resolve)).finally(() =>
      process.off("exit", killChild),
    );
    const from = this.output.length;
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding("utf8").on("data", (text) => (this.output += text));
    return new Promise((resolve, reject) => {
      child.stdout.on("data", () => {
        const [, url] = /^Listening on (\S+)\n/m.exec(this.output.slice(from)) ?? [];
        if (url) resolve((this.url = url));
      });
      this.#exited.then(() => reject(new Error(`The server did not start:\n${this.output.slice(from)}`)));
    });
  }

  get isRunning() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Resolves to the exit code. */
  kill(signal = "SIGKILL") {
    this.child?.kill(signal);
    return this.#exited;
  }

  /** The lines that tell of a bug or a faulty file. */
  errors() {
    return this.output
      .split("\n")
      .filter((line) => /"level":"error"|\[[a-z]+(-[a-z]+)+\]$|^\s+at /.test(line));
  }
}

/** The files of one document in a library. `translations` holds `{ title, text, public }` by language. */
export function documentFiles(folder, translations) {
  const time = "2026-01-01T00:00:00Z";
  const entries = Object.entries(translations);
  const settingsOf = ({ title, public: isPublic = true }) => ({
    created: time,
    modified_contents: time,
    title,
    public: isPublic,
  });
  const locales = Object.fromEntries(entries.map(([locale, each]) => [locale, settingsOf(each)]));
  return {
    [`${folder}/_metadata.json`]: { categories: [], source_locale: entries[0][0], locales },
    ...Object.fromEntries(entries.map(([locale, { text }]) => [`${folder}/${locale}.md`, text])),
  };
}

/** Every file beneath a folder, by relative path with forward slashes. `leftOut` is never entered, so it may be changing. */
export function snapshot(folder, leftOut = /^$/) {
  const filesIn = (prefix) =>
    fs.readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      const file = prefix + entry.name + (entry.isDirectory() ? "/" : "");
      return leftOut.test(file) ? [] : entry.isDirectory() ? filesIn(file) : entry.isFile() ? file : [];
    });
  const files = fs.existsSync(folder) ? filesIn("").sort() : [];
  return Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));
}
