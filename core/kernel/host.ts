import path from "node:path";
import type { Logger } from "pino";
import { isAdmin } from "../accounts/account.ts";
import { Preferences } from "../accounts/preferences.ts";
import { AccountStore } from "../accounts/store.ts";
import { packageRoot } from "../files/folders.ts";
import { Catalog } from "../locale/catalog.ts";
import { negotiate } from "../locale/languages.ts";
import { Refusal } from "../locale/refusal.ts";
import { compose } from "../menus/compose.ts";
import { declaredIn, SERVER } from "../menus/files.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { YamlKey } from "../menus/plugin-keys.ts";
import { emptyProviderTable } from "../menus/providers.ts";
import { Sessions } from "../session/sessions.ts";
import { setUpShell } from "../session/shell.ts";
import type { User } from "../session/user.ts";
import type { World } from "../session/world.ts";
import { databaseFile, IN_MEMORY, Storage } from "../storage/database.ts";
import { readConfig, type Config } from "./config.ts";
import { readBundledContent, readContent, type Content } from "./content.ts";
import { createContext, type Identity } from "./context.ts";
import { SHELL } from "./discovery.ts";
import { ExtensionPoints } from "./extensions.ts";
import { causeOf, Fault, Faults, type Report } from "./fault.ts";
import type { CommandCall } from "./hook-types.ts";
import { Hooks } from "./hooks.ts";
import { createLog, type LogDestination } from "./log.ts";
import type { Command, Context, Locales, Route } from "./plugin.ts";
import { Plugins } from "./plugins.ts";
import { Registry } from "./registry.ts";
import { Scope } from "./scope.ts";

export interface HostOptions {
  dir: string;
  /** `inspect` changes nothing on disk: its database is an empty one in memory. */
  mode: "serve" | "command" | "inspect";
  /** Hears of each fault once. By default they go to the log. */
  onFault?: Report;
  logTo?: LogDestination;
}

/** The kernel: everything that a running server is, short of its socket. */
export class Host implements World {
  readonly dir: string;
  readonly mode: HostOptions["mode"];
  config: Config;
  readonly log: Logger;
  readonly storage: Storage;
  readonly accounts: AccountStore;
  readonly preferences: Preferences;
  readonly sessions = new Sessions(this);
  readonly plugins = new Plugins(this);

  readonly hooks = new Hooks((plugin, hook, error, payload) =>
    this.blameListener(plugin, hook, error, payload),
  );
  readonly providers = emptyProviderTable();
  readonly yamlKeys = new Registry<YamlKey<unknown>>("YAML key");
  readonly services = new Registry<unknown>("service");
  readonly extensions = new ExtensionPoints();
  readonly commands = new Registry<Command>("command");
  readonly options = new Registry<{ command: string; flags: string; description: string }>("option");
  readonly routes = new Registry<Route>("route");

  catalog: Catalog;
  menus: MenuTree = new Map();
  declaredMenus: ReadonlyMap<string, unknown> = new Map();
  private readonly shell = readBundledContent(SHELL, packageRoot);
  private readonly ownContent: Content;
  private readonly reported = new Set<string>();
  private readonly onFault: Report;

  /** Throws if the settings, the database or the owner's menus are faulty. A faulty plugin is only reported. */
  static async boot(options: HostOptions): Promise<Host> {
    const host = new Host(options);
    try {
      host.plugins.find();
      host.declaredMenus = declaredIn(host.allContent().flatMap(({ menus }) => menus));
      await host.plugins.startAll();
      const faults = host.compose();
      // The owner's menus may hold guards. To run without them would open what they close.
      if (faults.length > 0 && host.mode === "serve") throw new Faults(faults);
      faults.forEach(host.report);
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  private constructor({ dir, mode, onFault, logTo }: HostOptions) {
    this.dir = path.resolve(dir);
    this.mode = mode;
    this.config = readConfig(this.dir);
    this.log = createLog(mode === "serve" ? this.config.log : "error", logTo);
    this.onFault =
      onFault ?? ((fault) => this.log.error({ code: fault.code, ...fault.place }, String(fault)));
    this.ownContent = readContent(SERVER, this.dir);
    this.catalog = new Catalog(this.shell.messages, [], this.report);
    this.storage = new Storage(mode === "inspect" ? IN_MEMORY : databaseFile(this.dir));
    this.accounts = new AccountStore(this.storage.db, this.sessions);
    this.preferences = new Preferences(this.storage.db, (id) => this.sessions.get(id) !== undefined);

    const { condition } = this.providers;
    condition.register("approved", SHELL, ({ user }) => user.approved);
    condition.register("admin", SHELL, ({ user }) => isAdmin(user));
    condition.register("owner", SHELL, ({ user }) => user.role === "owner");
    const identity = { name: SHELL, dir: packageRoot, settings: {}, requires: [] };
    setUpShell(this.createContext(identity, this.createScope(SHELL)), this, this.sessions);
  }

  readonly locales: Locales = ((host: Host) => ({
    get languages() {
      return host.config.languages;
    },
    pick(...wanted: string[]) {
      return [...wanted, "en"].flatMap((code) => negotiate(code, this.languages))[0] ?? this.languages[0]!;
    },
    format: (...[locale, text, variables]: Parameters<Locales["format"]>) =>
      host.catalog.translator(locale).format(text, variables),
    ids: () => host.catalog.ids,
  }))(this);

  /** A fault in a message would otherwise be reported at every redraw. */
  readonly report: Report = (fault) => {
    if (this.reported.has(String(fault))) return;
    if (this.reported.size >= 1000) this.reported.clear();
    this.reported.add(String(fault));
    this.onFault(fault);
  };

  blame(plugin: string, what: string, error: unknown, user?: User): void {
    if (error instanceof Refusal) return user?.speak(error.text);
    this.log.error(
      { plugin, err: error, user: user?.name },
      `The ${what} of ${plugin} threw: ${causeOf(error)}`,
    );
    user?.speak("error-apology");
  }

  createScope(plugin: string): Scope {
    return new Scope((error) => this.blame(plugin, "clean-up", error));
  }

  createContext(identity: Identity, scope: Scope): Context {
    return createContext(this, identity, scope);
  }

  /** Builds the messages and menus of the running plugins. Gives back the faults in the owner's own menus. */
  compose(): Fault[] {
    const running = [
      this.shell,
      ...this.plugins.slots.filter((slot) => slot.scope).map((slot) => slot.content),
    ];
    const off = this.plugins.slots.filter((slot) => !slot.scope);
    const own = this.ownContent;
    for (const content of running) content.menuFaults.forEach(this.report);
    for (const content of [...running, own]) content.messageFaults.forEach(this.report);
    this.catalog = new Catalog(
      running.flatMap(({ messages }) => messages),
      own.messages,
      this.report,
    );

    const declared = (this.declaredMenus = declaredIn(this.allContent().flatMap(({ menus }) => menus)));
    const ownFaults = [...own.menuFaults];
    const isOwn = ({ place }: Fault) => place.file?.startsWith(path.join(this.dir, "menus", path.sep));
    this.menus = compose(
      [...running, own].flatMap(({ menus }) => menus),
      {
        providers: this.providers,
        messages: this.catalog.ids,
        declared,
        isOff: (name) => off.some((slot) => slot.name === name),
        isOffMessage: (id) =>
          off.some(({ content }) => content.messages.some(({ places }) => places.has(id))),
      },
      this.yamlKeys,
      (fault) => (isOwn(fault) ? ownFaults.push(fault) : this.report(fault)),
    );
    this.sessions.refresh();
    return ownFaults;
  }

  async close(): Promise<void> {
    await this.sessions.close();
    await this.plugins.stopAll();
    this.storage.close();
  }

  private allContent(): Content[] {
    return [this.shell, ...this.plugins.slots.map((slot) => slot.content), this.ownContent];
  }

  /** Whoever is waiting on the hook hears of the failure: the player, or the person at the command line. */
  private blameListener(plugin: string, hook: string, error: unknown, payload: unknown): void {
    if (hook.startsWith("cli:")) {
      const fault =
        error instanceof Fault ? error : new Fault("command-failed", `${plugin}: ${causeOf(error)}`);
      return (payload as CommandCall).report(fault);
    }
    const { user, ui } = Object(payload) as { user?: User; ui?: unknown };
    this.blame(plugin, `listener to ${hook}`, error, ui ? user : undefined);
  }
}
