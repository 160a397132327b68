// A desktop of its own, with Orca and a browser on it: a virtual display, a session bus and a window manager.
import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { BROWSERS } from "./browsers.js";
import { recordSpeech } from "./speech.js";

const PROGRAMS = ["orca", "Xvfb", "xdotool", "openbox", "dbus-daemon"];
const START_MILLISECONDS = 90_000;
const ORCA_SETTINGS = { enableKeyEcho: false, sayAllOnLoad: false, enableBraille: false, enableSound: false };

const onPath = (name) =>
  process.env.PATH.split(path.delimiter).some((dir) => existsSync(path.join(dir, name)));

/** Why Orca cannot be run with this browser here, if it cannot. */
export function obstacleTo(browser) {
  const missing = PROGRAMS.filter((program) => !onPath(program));
  if (!BROWSERS[browser].programs.some(onPath)) missing.push(browser);
  if (missing.length > 0) return `not installed: ${missing.join(", ")}`;
  const isRunning = spawnSync("pgrep", ["-u", String(process.getuid()), "-x", "orca"]).status === 0;
  return isRunning ? "Orca is running already, and allows each user only one" : undefined;
}

export class Desktop {
  /** All that Orca has said. */
  said = [];
  #home = mkdtempSync(path.join(tmpdir(), "menuhall-orca-"));
  #children = [];
  #speech;
  #env = {
    PATH: process.env.PATH,
    LANG: "C.UTF-8",
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    SPEECHD_ADDRESS: `unix_socket:${this.#home}/speech`,
    GSETTINGS_BACKEND: "memory",
    ACCESSIBILITY_ENABLED: "1",
    GNOME_ACCESSIBILITY: "1",
  };

  /** Starts everything, and resolves when Orca has said `firstWords` of the page. */
  async open(browser, url, firstWords) {
    process.once("exit", this.#killAll);
    // An Orca that outlived an interrupted run would keep its user's own from starting.
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
    this.#speech = await recordSpeech(`${this.#home}/speech`);
    this.said = this.#speech.said;
    const display = ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"];
    this.#env.DISPLAY = `:${await this.#firstLineOf("Xvfb", display)}`;
    this.#env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLineOf("dbus-daemon", [
      "--session",
      "--print-address",
    ]);
    this.#start("openbox");

    const profiles = { default: { profile: ["Default", "default"], ...ORCA_SETTINGS } };
    this.#write(
      "orca/user-settings.conf",
      JSON.stringify({ general: ORCA_SETTINGS, profiles, pronunciations: {}, keybindings: {} }),
    );
    this.#start("orca", ["--user-prefs", path.join(this.#home, "orca")]);
    await this.#hear(/Screen reader on/);

    const { programs, profile, argumentsFor } = BROWSERS[browser];
    for (const [file, text] of Object.entries(profile)) this.#write(`profile/${file}`, text);
    this.#start(programs.find(onPath), [...argumentsFor(path.join(this.#home, "profile")), url]);
    await this.#hear(firstWords);
  }

  /** Presses keys, by the names that X gives them: `Down`, `ctrl+s`, `comma`. */
  press(...keys) {
    return this.#xdotool("key", "--delay", "80", ...keys);
  }

  type(text) {
    return this.#xdotool("type", "--delay", "60", "--", text);
  }

  async close() {
    const running = this.#children.filter(({ exitCode, signalCode }) => exitCode === null && !signalCode);
    const ended = running.map((child) => once(child, "exit"));
    this.#killAll();
    await Promise.all(ended);
    this.#speech?.close();
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Each child leads a process group, which holds whatever it started. Orca can hang on a gentler signal. */
  #killAll = () => {
    for (const { pid } of this.#children.splice(0).reverse()) {
      try {
        process.kill(-pid, "SIGKILL");
      } catch {
        // It has ended already.
      }
    }
  };

  #xdotool(...args) {
    return promisify(execFile)("xdotool", args, { env: this.#env });
  }

  #start(program, args = [], stdout = "ignore") {
    const child = spawn(program, args, {
      env: this.#env,
      detached: true,
      stdio: ["ignore", stdout, "ignore"],
    });
    this.#children.push(child);
    return child;
  }

  async #firstLineOf(program, args) {
    const { stdout } = this.#start(program, args, "pipe");
    const [chunk] = await once(stdout, "data", { signal: AbortSignal.timeout(START_MILLISECONDS) });
    return String(chunk).trim();
  }

  async #hear(words) {
    const deadline = performance.now() + START_MILLISECONDS;
    const transcript = () => this.said.map(({ text }) => text).join(" ");
    while (!words.test(transcript())) {
      const ended = this.#children.find(({ exitCode }) => exitCode !== null)?.spawnfile;
      if (ended || performance.now() > deadline)
        throw new Error(
          `Orca never said ${words}. ${ended ?? "Nothing"} has exited. It said: ${transcript()}`,
        );
      await sleep(50);
    }
  }

  #write(file, text) {
    mkdirSync(path.dirname(path.join(this.#home, file)), { recursive: true });
    writeFileSync(path.join(this.#home, file), text);
  }
}
