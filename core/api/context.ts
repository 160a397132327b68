import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import type { z } from "zod";
import type { Accounts } from "../accounts/account.ts";
import type { Preference } from "../accounts/preferences.ts";
import type { Roles } from "../accounts/roles.ts";
import type { Random } from "../runtime/random.ts";
import type { Article } from "../text/markdown/article.ts";
import type { EntryWatcher, ExtensionPoint } from "../kernel/extensions.ts";
import type { Fault } from "../kernel/fault.ts";
import type { Undo } from "../kernel/scope.ts";
import type { Phrase, Text, Variables } from "../locale/text.ts";
import type { Database } from "../storage/database.ts";
import type { Args } from "./entries.ts";
import type {
  CommandCall,
  Events,
  Extensions,
  Gates,
  HookName,
  HookPayload,
  HookResult,
  Questions,
  Services,
  Transforms,
} from "./hooks.ts";
import type { Providers } from "./providers.ts";
import type { ServerControl } from "./server.ts";
import type { Ui } from "./ui.ts";
import type { KeyPress, User } from "./user.ts";
import type { YamlKey } from "./yaml-keys.ts";

/** The code of a plugin: the default export of its `index.ts`. */
export interface Plugin<Settings = unknown> {
  /** Validates what stands under the plugin's name in `menuhall.yaml`. */
  settings?: z.ZodType<Settings>;
  setup(ctx: Context<Settings>): void | Promise<void>;
}

/**
 * Gives a plugin's code its types.
 * @example
 * export default definePlugin({
 *   setup(ctx) {
 *     ctx.action("wave", ({ user }) => user.speak("mail-hello"));
 *   },
 * });
 */
export function definePlugin<Settings = unknown>(plugin: Plugin<Settings>): Plugin<Settings> {
  return plugin;
}

/** A subcommand of `menuhall`. */
export interface Command {
  /** The words after `menuhall`, then any arguments: "documents apply <zip>". */
  usage: string;
  description: string;
  /** Descriptions by flag: `{ "--dry-run": "Change nothing" }`. */
  options?: Readonly<Record<string, string>>;
  /** Throw a `Fault` to stop with exit code 1. */
  run(call: CommandCall): unknown;
}

/** The clients of the v11 protocol, or our own in a browser. */
export type ClientFamily = "v11" | "browser";

/** Answers an HTTP request. */
export type Route = (request: IncomingMessage, response: ServerResponse, url: URL) => unknown;

/** A module's exported functions, running on a thread of their own. Arguments and results are copied across. */
export interface Background<Module> {
  call<Name extends keyof Module & string>(
    name: Name,
    ...args: Module[Name] extends (...args: infer Args) => unknown ? Args : never
  ): Promise<Module[Name] extends (...args: never[]) => infer Result ? Awaited<Result> : never>;
}

/** A plugin as the owner sees it. */
export interface PluginStatus {
  name: string;
  version: string | undefined;
  description: string;
  /** Two states are turned on, yet not running: `waiting` for a requirement that is off, and `failed` to start. */
  state: "on" | "off" | "waiting" | "failed";
  /** Why it failed. */
  cause: string | undefined;
  /** Undefined until its code has been read. */
  hasSettings?: boolean;
  /** The plugins that it needs, directly or through others. */
  requires: string[];
  /** The plugins that need it, likewise. */
  requiredBy: string[];
}

/** The server's languages and messages, for text that is not spoken to a player. */
export interface Locales {
  /** The codes in `menuhall.yaml`. */
  readonly languages: readonly string[];
  /** The server's best language for a reader of these, or its default. */
  pick(...wanted: string[]): string;
  format(locale: string, text: Text, variables?: Variables): string;
  /** Like `format`, but throws a `Fault` if a message does not exist, or lacks one of its variables. */
  verify(locale: string, text: Text): string;
  /** The fields of a form as `ui.form` would read them, for those who may not change them. */
  describeForm(
    id: string,
    schema: z.ZodType,
    values: object,
  ): { id: string; text: Phrase; value: string | Phrase }[];
  /** The language that a message comes out in for readers of `locale`, which is another if it is not translated. */
  languageOf(locale: string, id: string): string;
  /** The Fluent files of the core, of each running plugin, and last of the server's own folder, whose `plugin` is "server". */
  files(): { plugin: string; locale: string; file: string; text: string; ids: string[] }[];
  /** Takes up changes to the server's own `locales/`. Throws if one has a fault, and then nothing changes. */
  reload(): Promise<void>;
  /** The ids of all messages. */
  ids(): Iterable<string>;
}

/** A plugin's own view of the server. Whatever it registers here is undone when it unloads. */
export interface Context<Settings = unknown> {
  readonly name: string;
  readonly settings: Settings;
  /** The plugin's own folder. */
  readonly dir: string;
  /** The server folder, which holds `menuhall.yaml`. */
  readonly serverDir: string;
  /** False under every command but `start`. Set-up should then write nothing, and start no background work. */
  readonly serving: boolean;
  /** Who may create an account. */
  readonly registration: "open" | "approval" | "closed";
  readonly log: Logger;
  /** The server's database. The plugin's `migrations/` have been applied. */
  readonly db: Database;
  readonly accounts: Accounts;
  readonly roles: Roles;
  readonly server: ServerControl;
  readonly locales: Locales;
  /** Use it for all chance, so that a test can set the seed. */
  readonly random: Random;

  /** What `run: plugin.name` does. */
  action<A = Args>(name: string, action: Providers<A>["action"]): Undo;
  /** What `when: plugin.name` asks. */
  condition<A = Args>(name: string, condition: Providers<A>["condition"]): Undo;
  /** What `each: plugin.name` lists. */
  list<A = Args>(name: string, list: Providers<A>["list"]): Undo;
  /** What `value: plugin.name` shows. */
  value<A = Args>(name: string, value: Providers<A>["value"]): Undo;
  /** What `vars: plugin.name` gives to an item's or a title's message. */
  vars<A = Args>(name: string, vars: Providers<A>["vars"]): Undo;
  /** Claims the YAML key that has this plugin's name, in every plugin's menu files. */
  yamlKey<T>(key: YamlKey<T>): Undo;
  /** Redraws a menu, or every menu, for all who have it on screen. They keep their place, and get nothing if nothing changed. */
  refresh(menu?: string, where?: (user: User, args: Args) => boolean): void;

  /** Listens to a hook of any kind. It need not be one that a running plugin raises. */
  on<Name extends HookName>(hook: Name, listener: (payload: HookPayload<Name>) => HookResult<Name>): Undo;
  /** Raises an event, and resolves when every listener has run. It never rejects. */
  emit<Name extends keyof Events>(hook: Name, payload: Events[Name]): Promise<void>;
  /** Resolves to whether every listener let it pass. */
  gate<Name extends keyof Gates>(hook: Name, payload: Gates[Name]): Promise<boolean>;
  /** Resolves to the first answer, if there is one. Rejects with a `Refusal` that a listener throws. */
  ask<Name extends keyof Questions>(
    hook: Name,
    payload: Questions[Name]["ask"],
  ): Promise<Questions[Name]["answer"] | undefined>;
  /** Passes a value through every listener, at once. */
  transform<Name extends keyof Transforms>(hook: Name, value: Transforms[Name]): Transforms[Name];

  /** Offers a service to the plugins that require this one. */
  provide<Name extends keyof Services>(name: Name, service: Services[Name]): Undo;
  /** Gets a service. Its provider must be under `requires` in `plugin.yaml`. */
  use<Name extends keyof Services>(name: Name): Services[Name];
  /** Opens a registry that any plugin can add to with `extend`. */
  extensionPoint<Name extends keyof Extensions>(
    name: Name,
    watch?: EntryWatcher<Extensions[Name]>,
  ): ExtensionPoint<Extensions[Name]>;
  /** Adds to another plugin's registry without depending on it. The entry waits while that plugin is off. */
  extend<Name extends keyof Extensions>(point: Name, entry: Extensions[Name]): Undo;

  /** The players who are logged in, with those whose place is being held. */
  users(): User[];
  /** A player who is logged in, by account id. */
  user(id: number): User | undefined;
  /** Dialogs and menus for a player, outside any action of theirs. */
  ui(user: User): Ui;
  /** A stored value that each player has a copy of. */
  preference<T>(name: string, fallback: T): Preference<T>;
  /** The clients that never send a key, because they or the browser use it. For one player, ask `user.canSend`. */
  clientsThatKeep(press: KeyPress): ClientFamily[];
  /** Every plugin that was found. */
  plugins(): PluginStatus[];
  /**
   * Turns a plugin on, with all that it requires, or off; at once, and in `menuhall.yaml`. Its data is kept.
   * If that cannot be done, it throws an error that names the cause, and nothing changes.
   */
  switchPlugin(name: string, on: boolean): Promise<void>;

  command(command: Command): Undo;
  /** Adds a flag to one of the core's commands. Its value comes with that command's `cli:` hook. */
  option(command: string, flags: string, description: string): Undo;
  /** Serves GET and HEAD for a path, or for all beneath one that ends in `/*`. */
  route(path: string, route: Route): Undo;
  /** The time, as `Date.now()` gives it. A test can move this one on, and the timers below with it. */
  now(): number;
  /** Runs once, later. A throw is logged. */
  after(milliseconds: number, callback: () => unknown): Undo;
  /** Runs again and again. A throw is logged. */
  every(milliseconds: number, callback: () => unknown): Undo;
  /**
   * Runs one of the plugin's modules on another thread, for work that would stall every player.
   * With `limits`, calls run one at a time, and one that takes more time or heap than that is stopped and rejects.
   * @example await ctx.worker<typeof import("./bot.ts")>("bot").call("chooseMove", position)
   */
  worker<Module>(module: string, limits?: { seconds?: number; megabytes?: number }): Background<Module>;
  /** Reads Markdown without holding players up, and remembers it for `ui.view`. Undefined if it is past the limits. */
  readMarkdown(text: string): Promise<Article | undefined>;
  /** Runs when the plugin unloads, and is awaited. */
  onUnload(cleanUp: () => unknown): Undo;
  /** Tells the owner of a fault that the plugin can live with: in the log, or as a finding of `menuhall check`. */
  report(fault: Fault): void;
}
