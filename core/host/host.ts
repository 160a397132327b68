import path from "node:path";
import { KeptTexts } from "../accounts/kept-texts.ts";
import { Preferences } from "../accounts/preferences.ts";
import { RoleStore } from "../accounts/roles.ts";
import { AccountStore } from "../accounts/store.ts";
import type { Context } from "../api/context.ts";
import { packageRoot } from "../files/folders.ts";
import { readConfig, type Config } from "../folder/config.ts";
import { isInOwnMenus, readContent } from "../folder/content.ts";
import { SHELL } from "../folder/discovery.ts";
import { findPlugins } from "../folder/known-plugins.ts";
import { Faults, type Report } from "../kernel/fault.ts";
import { Hooks } from "../kernel/hooks.ts";
import type { Undo } from "../kernel/scope.ts";
import { Refusal } from "../locale/refusal.ts";
import type { Text } from "../locale/text.ts";
import { SERVER } from "../menus/files.ts";
import { findSound } from "../folder/sounds.ts";
import { Clock } from "../runtime/clock.ts";
import { createRandom, type Random } from "../runtime/random.ts";
import { Sessions } from "../session/sessions.ts";
import { setUpShell } from "../session/shell.ts";
import { databaseFile, IN_MEMORY, Storage } from "../storage/database.ts";
import { answerRequests, type Controls } from "./cli-requests.ts";
import { createContext } from "./context.ts";
import type { ServerControl } from "../api/server.ts";
import { DOWNLOAD_ROUTE, Downloads } from "./downloads.ts";
import { serverControl } from "./server-control.ts";
import { ErrorReporter } from "./errors.ts";
import { createLog, type LogDestination } from "./log.ts";
import { MarkdownReader } from "./markdown-reader.ts";
import { PluginRunner } from "./plugin-runner.ts";
import { roleSource, soundSource } from "./plugin-sources.ts";
import { Registries } from "./registries.ts";
import { Reloader } from "./reloader.ts";
import { RunningVersion } from "./running-version.ts";
import { serveSounds, SOUND_ROUTE } from "./sound-route.ts";

export interface HostOptions {
  dir: string;
  /** `inspect` changes nothing on disk: its database is an empty one in memory. */
  mode: "serve" | "command" | "inspect";
  /** Hears of each fault once. By default they go to the log. */
  onFault?: Report;
  logTo?: LogDestination;
  /** In place of the settings in the folder. */
  config?: Config;
  /** In place of the mode's database: a file, such as a copy to try things on. */
  database?: string;
  /** In place of the real ones, for a test. */
  clock?: Clock;
  random?: Random;
  /** Stops this server, and starts another on the same folder. */
  onRestart?: () => void;
  /** From the dialects. Without it, every key is taken to arrive. */
  clientsThatKeep?: Context["clientsThatKeep"];
}

/** Wires the floors together: everything that a running server is, short of its socket. */
export class Host {
  readonly dir: string;
  readonly errors: ErrorReporter;
  readonly registries = new Registries();
  readonly hooks: Hooks;
  readonly storage: Storage;
  readonly preferences: Preferences;
  readonly plugins: PluginRunner;
  readonly running: RunningVersion;
  readonly sessions: Sessions;
  readonly accounts: AccountStore;
  readonly roles: RoleStore;
  readonly reloader: Reloader;
  readonly control: ServerControl;
  /** Told whenever other settings, menus or plugins have taken effect. */
  onChange: () => void = () => undefined;
  private readonly markdown: MarkdownReader;
  private stopAnswering: Undo | undefined;

  /** Throws if the settings, the database or the owner's menus are faulty. A faulty plugin is only reported. */
  static async boot(options: HostOptions): Promise<Host> {
    const host = new Host(options);
    const { dir, running, errors } = host;
    try {
      const version = { ...running.version, ...findPlugins(dir, running.config) };
      const heard = running.publish(await running.adopt(version));
      // The owner's menus may hold guards. To run without them would open what they close.
      const fatal =
        options.mode === "serve" ? running.faults.filter((fault) => isInOwnMenus(dir, fault)) : [];
      running.faults.filter((fault) => !fatal.includes(fault)).forEach(errors.report);
      if (fatal.length > 0) throw new Faults(fatal);
      // A command may depend on what a plugin makes of the menus. Players need not wait for that.
      if (options.mode !== "serve") await heard;
      if (options.mode === "serve")
        host.stopAnswering = answerRequests(
          dir,
          host.controls,
          host.sessions,
          (news) => host.hooks.emit("cli:news", news),
          errors.log,
        );
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  private constructor({
    mode,
    clientsThatKeep = () => [],
    clock = new Clock(),
    random = createRandom(),
    ...options
  }: HostOptions) {
    const dir = (this.dir = path.resolve(options.dir));
    const config = options.config ?? readConfig(dir);
    const log = createLog(mode === "serve" ? config.log : "error", options.logTo);
    const inEnglish = (text: Text) => this.running.locales.format("en", text);
    const errors = (this.errors = new ErrorReporter(log, inEnglish, options.onFault));
    const hooks = (this.hooks = new Hooks({
      stageOf: (plugin) => this.plugins.known.findIndex(({ name }) => name === plugin),
      onError: errors.blameListener,
      isAnswer: (error) => error instanceof Refusal,
    }));
    const database = options.database ?? (mode === "inspect" ? IN_MEMORY : databaseFile(dir));
    this.storage = new Storage(database);
    const {
      registries,
      storage: { db },
    } = this;
    const preferences = (this.preferences = new Preferences(db, (id) => this.sessions.get(id) !== undefined));

    const version = { config, known: [], nameFaults: [], ownContent: readContent(SERVER, dir) };
    this.plugins = new PluginRunner(config, this.storage, errors, (identity, scope) =>
      createContext(parts, identity, scope),
    );
    const running = (this.running = new RunningVersion(
      version,
      this.plugins,
      registries,
      hooks,
      errors.report,
      () => {
        if (mode === "serve") log.level = running.config.log;
        sessions.pluginsChanged();
        this.onChange();
      },
    ));
    const markdown = (this.markdown = new MarkdownReader((err) =>
      log.warn({ err }, "A text cannot be parsed, and is shown plain"),
    ));
    const roles = (this.roles = new RoleStore(
      db,
      roleSource(this.plugins, errors.report, (id, role, granted) =>
        sessions.roleChanged(accounts.get(id), role, granted),
      ),
    ));
    const downloads = new Downloads(clock);
    const sessions: Sessions = (this.sessions = new Sessions({
      roles,
      clock,
      downloads,
      sounds: soundSource(this.plugins, errors.report),
      running,
      hooks,
      preferences,
      keptTexts: new KeptTexts(db),
      markdown,
      blame: errors.blame,
    }));
    const reservedNames = () => {
      const lists = new Set(
        ["en", ...running.config.languages].map((code) =>
          running.locales.format(code, "shell-reserved-names"),
        ),
      );
      return hooks.transform(
        "account:reservedNames",
        [...lists].flatMap((list) => list.split(",")),
      );
    };
    const accounts = (this.accounts = new AccountStore(db, sessions, { now: clock.now, reservedNames }));
    const reloader = (this.reloader = new Reloader(dir, running, this.plugins, errors.report));

    running.reloadMessages = () => reloader.reload({ ownMessages: true });
    const { plugins } = this;
    const { onRestart } = options;
    this.control = serverControl({
      dir,
      database,
      running,
      plugins,
      reloader,
      errors,
      hooks,
      sessions,
      onRestart,
      startedAt: clock.now(),
    });

    const serving = mode === "serve";
    const parts = {
      serverDir: dir,
      serving,
      server: this.control,
      clientsThatKeep,
      db,
      accounts,
      roles,
      clock,
      random,
      preferences,
      hooks,
      registries,
      errors,
      running,
      sessions,
      reloader,
      readMarkdown: async (text: string) => markdown.read(text),
    };
    const shell = { name: SHELL, dir: packageRoot, settings: {}, requires: [], roles: [] };
    const ctx = createContext(parts, shell, errors.scopeFor(SHELL));
    setUpShell(ctx, sessions, registries.providers);
    ctx.route(
      SOUND_ROUTE,
      serveSounds((name) => findSound(this.plugins.known, name)),
    );
    ctx.route(DOWNLOAD_ROUTE, downloads.serve);
    ctx.on("cli:news", () => roles.catchUp());
    for (const hook of ["user:login", "user:disconnect"] as const)
      ctx.on(hook, ({ user }) => accounts.noteSighting(user.id));
    ctx.on("user:logout", ({ user, reason }) => reason === "timeout" || accounts.noteSighting(user.id));
  }

  /** What a command can ask of a server. */
  get controls(): Controls {
    const { reloader, control } = this;
    return {
      statuses: () => reloader.statuses(),
      switchPlugin: (name, on) => reloader.switchPlugin(name, on),
      reload: control.reload,
    };
  }

  async close(): Promise<void> {
    this.stopAnswering?.();
    await this.reloader.close();
    for (const { id, connected } of this.sessions.users()) if (connected) this.accounts.noteSighting(id);
    await this.sessions.close();
    this.saveSightings();
    await this.plugins.stopAll();
    await this.markdown.close();
    await this.storage.flusher.close();
    this.storage.close();
  }

  /** A disk that is full or busy costs only a date, which is tried again later. */
  saveSightings(most?: number): void {
    try {
      this.accounts.saveSightings(most);
    } catch (err) {
      this.errors.log.warn({ err }, "Cannot store when players were last seen");
    }
  }
}
