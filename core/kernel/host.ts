import path from "node:path";
import type { Logger } from "pino";
import { isAdmin } from "../accounts/account.ts";
import { Preferences } from "../accounts/preferences.ts";
import { AccountStore } from "../accounts/store.ts";
import { diskRefusal } from "../files/disk.ts";
import { packageRoot } from "../files/folders.ts";
import { Catalog } from "../locale/catalog.ts";
import { negotiate } from "../locale/languages.ts";
import { Refusal } from "../locale/refusal.ts";
import { SERVER } from "../menus/files.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { YamlKey } from "../menus/plugin-keys.ts";
import { emptyProviderTable } from "../menus/providers.ts";
import { Sessions } from "../session/sessions.ts";
import { setUpShell } from "../session/shell.ts";
import type { User } from "../session/user.ts";
import type { World } from "../session/world.ts";
import { databaseFile, IN_MEMORY, Storage } from "../storage/database.ts";
import { composeAll, declaredMenus, interimCatalog, type Composition } from "./composition.ts";
import { isEnabled, readConfig, type Config } from "./config.ts";
import { readBundledContent, readContent, type Content } from "./content.ts";
import { createContext, type Identity } from "./context.ts";
import { SHELL } from "./discovery.ts";
import { ExtensionPoints } from "./extensions.ts";
import { causeOf, Fault, Faults, type Report } from "./fault.ts";
import type { CommandCall } from "./hook-types.ts";
import { Hooks } from "./hooks.ts";
import { openInbox } from "./inbox.ts";
import { createLog, type LogDestination } from "./log.ts";
import { isInside } from "./paths.ts";
import type { Command, Context, Locales, Route } from "./plugin.ts";
import { Plugins, startFaults } from "./plugins.ts";
import { Registry } from "./registry.ts";
import { Reloader } from "./reloader.ts";
import { Scope, type Undo } from "./scope.ts";
import { findSlots, type Findings } from "./slots.ts";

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
  /** From the dialects. Without it, every key is taken to arrive. */
  clientsThatKeep?: Context["clientsThatKeep"];
}

/** All that a server has read from its folder. */
export interface Version extends Findings {
  config: Config;
  ownContent: Content;
}

/** The kernel: everything that a running server is, short of its socket. */
export class Host implements World {
  readonly dir: string;
  readonly mode: HostOptions["mode"];
  config: Config;
  readonly clientsThatKeep: Context["clientsThatKeep"];
  readonly log: Logger;
  readonly storage: Storage;
  readonly accounts: AccountStore;
  readonly preferences: Preferences;
  readonly sessions = new Sessions(this);
  readonly plugins = new Plugins(this);
  readonly reloader = new Reloader(this);

  readonly hooks = new Hooks(
    (plugin, hook, error, payload) => this.blameListener(plugin, hook, error, payload),
    (plugin) => this.plugins.slots.findIndex(({ name }) => name === plugin),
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
  /** What is wrong with the version that is running. */
  faults: readonly Fault[] = [];
  readonly shell = readBundledContent(SHELL, packageRoot);
  ownContent: Content;
  private strays: readonly Fault[] = [];
  private closeInbox: Undo | undefined;
  private readonly reported = new Set<string>();
  private readonly onFault: Report;

  /** Throws if the settings, the database or the owner's menus are faulty. A faulty plugin is only reported. */
  static async boot(options: HostOptions): Promise<Host> {
    const host = new Host(options);
    try {
      const composition = await host.adopt({ ...host.version, ...findSlots(host.dir, host.config) });
      host.publish(composition);
      // The owner's menus may hold guards. To run without them would open what they close.
      const fatal = host.mode === "serve" ? composition.faults.filter(host.isInOwnMenus) : [];
      composition.faults.filter((fault) => !fatal.includes(fault)).forEach(host.report);
      if (fatal.length > 0) throw new Faults(fatal);
      if (host.mode === "serve") host.closeInbox = openInbox(host);
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  private constructor({ dir, mode, onFault, logTo, config, database, clientsThatKeep }: HostOptions) {
    this.clientsThatKeep = clientsThatKeep ?? (() => []);
    this.dir = path.resolve(dir);
    this.mode = mode;
    this.config = config ?? readConfig(this.dir);
    this.log = createLog(mode === "serve" ? this.config.log : "error", logTo);
    this.onFault =
      onFault ?? ((fault) => this.log.error({ code: fault.code, ...fault.place }, String(fault)));
    this.ownContent = readContent(SERVER, this.dir);
    this.catalog = new Catalog(this.shell.messages, [], this.report);
    this.storage = new Storage(database ?? (mode === "inspect" ? IN_MEMORY : databaseFile(this.dir)));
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
    languageOf: (locale: string, id: string) => host.catalog.translator(locale).languageOf(id),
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
    user?.speak(diskRefusal(error)?.text ?? "error-apology");
  }

  createScope(plugin: string): Scope {
    return new Scope((error) => this.blame(plugin, "clean-up", error));
  }

  createContext(identity: Identity, scope: Scope): Context {
    return createContext(this, identity, scope);
  }

  /** What is running now. */
  get version(): Version {
    return {
      config: this.config,
      slots: this.plugins.slots,
      strays: this.strays,
      ownContent: this.ownContent,
    };
  }

  /** Starts and stops plugins to match a version, and composes its menus. Players get them at `publish`. */
  async adopt({ config, slots, strays, ownContent }: Version): Promise<Composition> {
    const { shell, providers, yamlKeys } = this;
    const ingredients = { shell, slots, ownContent, providers, yamlKeys };
    const speakers = [
      ...this.plugins.slots.filter(({ scope }) => scope),
      ...slots.filter(({ key }) => isEnabled(config, key)),
    ];
    this.catalog = interimCatalog(
      [shell, ...speakers.map(({ content }) => content)],
      this.ownContent,
      this.report,
    );
    this.declaredMenus = declaredMenus(ingredients);
    this.strays = strays;
    this.ownContent = ownContent;
    await this.plugins.adopt(slots, config);
    const composition = composeAll(ingredients, this.report);
    composition.faults.unshift(...strays, ...slots.flatMap(startFaults), ...this.extensions.strays());
    return composition;
  }

  publish({ catalog, menus, faults }: Composition): void {
    Object.assign(this, { catalog, menus, faults });
    this.sessions.refresh();
  }

  readonly isInOwnMenus = ({ place }: Fault): boolean => isInside(path.join(this.dir, "menus"), place.file);

  async close(): Promise<void> {
    this.closeInbox?.();
    await this.reloader.close();
    await this.sessions.close();
    await this.plugins.stopAll();
    this.storage.close();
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
