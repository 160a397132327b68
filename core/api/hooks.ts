import type { Account } from "../accounts/account.ts";
import type { Fault } from "../kernel/fault.ts";
import type { Text } from "../locale/text.ts";
import type { Args } from "./entries.ts";
import type { DeclaredItem, MenuLayout } from "./rows.ts";
import type { Ui } from "./ui.ts";
import type { KeyPress, User } from "./user.ts";

/** A hook that carries these may show dialogs. Each listener gets a `ui` of its own plugin's. */
export interface WithPlayer {
  user: User;
  ui: Ui;
}

/** What a command, or a listener to one, is given. */
export interface CommandCall {
  /** The command's arguments, in order. */
  args: string[];
  /** Its options, in camel case: `--dry-run` is `dryRun`. */
  options: Readonly<Record<string, string | boolean | undefined>>;
  /** Writes one plain line. */
  print(line: string): void;
  /** Names a fault and goes on. The command will exit with 1. */
  report(fault: Fault): void;
  /**
   * Raises `cli:news` in the server that is running on this folder, and waits for its listeners. Gives false if none is.
   * @example await tellServer("mail:imported")
   */
  tellServer(news: string): Promise<boolean>;
}

/** What a listener to `cli:import` is given. The accounts have already been brought over. */
export interface ImportCall extends CommandCall {
  /** Write no file, and print what you would do. `ctx.db` is a throwaway copy, so write to it as usual. */
  dryRun: boolean;
  /** Every row of a table in the other server's database; none if it has no such table. */
  rows(table: string): Record<string, unknown>[];
  /** The account here for an id of the other server's `users` table, unless that user was left out. */
  account(id: unknown): Account | undefined;
  /**
   * Runs `work`, unless an earlier import has. So what the owner has since removed does not come back. Gives whether it ran.
   * @example await once(`mail:${row.id}`, () => mailboxes.add(row))
   */
  once(key: string, work: () => unknown): Promise<boolean>;
}

/** What a listener to `cli:backup` or `cli:restore` is given. */
export interface BackupCall extends CommandCall {
  /**
   * Names a folder of the plugin's data, to be saved or put back under `name`. The database and the server
   * folder are always covered, so this matters only for a folder that the owner has placed elsewhere.
   */
  folder(name: string, dir: string): void;
}

/**
 * Hooks where every listener runs, in turn, by name and payload. Add your own by declaration merging.
 * @example declare module "menuhall" { interface Events { "mail:sent": { to: string } } }
 */
export interface Events {
  /** Ends before the first menu. `resumed` means that the player's screens were still held from a dropped connection. */
  "user:login": WithPlayer & { resumed: boolean };
  /** The connection dropped. The player's place is held for a while. */
  "user:disconnect": { user: User };
  /** The player has gone for good. A shutdown does not raise it. */
  "user:logout": { user: User; reason: "logout" | "timeout" | "removed" };
  /** A new account has no `before`, and a removed one no `after`. */
  "account:changed": { before: Account | undefined; after: Account | undefined };
  /** A role that a plugin declares has been granted, or taken back. */
  "account:roleChanged": { account: Account; role: string; granted: boolean };
  /** The menus have been put together, at start-up or after plugins have changed. These are all their items. */
  "menu:composed": { items: readonly DeclaredItem[] };
  /**
   * Text for an editor that is no longer open, as after a restart. `id` is the one given to `ui.edit`. `base` is the last
   * text that this device knows the server to have had. If you hold another, that was written somewhere else since.
   * Call `keep` before you ask the player about it. The text then comes again, until you call what `keep` gives back.
   */
  "client:lateText": { user: User; id: string; text: string; base?: string; keep(): () => void };
  /** A command has called `tellServer`, as after changing files that this server has read. */
  "cli:news": { news: string };
  /** `menuhall init` has made the server folder. */
  "cli:init": CommandCall;
  /** `menuhall check` is looking for faults. Change nothing. */
  "cli:check": CommandCall;
  /** `menuhall import` is bringing another server over. It may be run twice, so overwrite nothing. */
  "cli:import": ImportCall;
  /** `menuhall backup` is gathering what to save. The server may be running. */
  "cli:backup": BackupCall;
  /** `menuhall restore` has put back the server folder, and asks where the other folders go. */
  "cli:restore": BackupCall;
}

/** Hooks that stand before something. A listener stops it by returning false or by throwing. */
export interface Gates {
  "language:change": WithPlayer & { locale: string };
  /** Before a visitor makes an account. `address` is as `user.address` would be. */
  "account:register": { name: string; address: string };
  /** Before any item but Back and Log out, by selection or by key. `item` is its id in YAML, which a list's entries share. */
  "menu:choose": WithPlayer & { menu: string; item: string; args: Args };
}

/** Hooks where the first listener to return anything but undefined answers. */
export interface Questions {
  /** A player wants to set their fluent languages. Answer true if you have shown them a menu of your own for that. */
  "language:fluency": { ask: WithPlayer; answer: true };
  /** Answer true if the key was yours. */
  "client:key": { ask: WithPlayer & KeyPress; answer: true };
  "client:chat": { ask: WithPlayer & { convo: "local" | "global"; message: string }; answer: true };
  /** `/name text`, from any client. */
  "client:command": { ask: WithPlayer & { name: string; text: string }; answer: true };
  /** Who is online: spoken, or as a menu if `detailed`. */
  "client:online": { ask: WithPlayer & { detailed: boolean }; answer: true };
}

/** Synchronous hooks that pass a value down the listeners. Each changes it in place, or returns another. */
export interface Transforms {
  "menu:render": MenuLayout;
  /** What a banned player hears, as they are sent away and whenever they try to log in. */
  "account:banNotice": { readonly account: Account; text: Text };
  /** The names that the server itself goes by, which no new account may resemble. */
  "account:reservedNames": string[];
  /** The menus are being put together. Add what a file in `plugin`'s `menus/` could hold, for menus that are made from data. */
  "menu:declare": { plugin: string; file: object }[];
}

/** Named objects that plugins provide, for `ctx.provide` and `ctx.use`. Add yours by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Services {}

/** The entry type of each extension point, for `ctx.extensionPoint` and `ctx.extend`. Every entry has an `id`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Extensions {}

/** The hooks that the core raises, to tell a slip from a plugin's own. */
export const CORE_HOOKS = [
  ...([
    "user:login",
    "user:disconnect",
    "user:logout",
    "account:changed",
    "account:roleChanged",
    "account:register",
    "account:banNotice",
    "account:reservedNames",
    "language:change",
    "language:fluency",
  ] as const),
  ...(["client:key", "client:chat", "client:command", "client:online", "client:lateText"] as const),
  ...(["menu:declare", "menu:composed", "menu:choose", "menu:render"] as const),
  ...(["cli:news", "cli:init", "cli:check", "cli:import", "cli:backup", "cli:restore"] as const),
] satisfies readonly HookName[];

/** The name of any hook. */
export type HookName = keyof Events | keyof Gates | keyof Questions | keyof Transforms;

/** What a hook's listeners are given. */
export type HookPayload<Name extends HookName> = Name extends keyof Questions
  ? Questions[Name]["ask"]
  : (Events & Gates & Transforms)[Exclude<Name, keyof Questions>];

type Awaitable<T> = T | Promise<T>;

/** What a hook's listeners may return. */
export type HookResult<Name extends HookName> = Name extends keyof Transforms
  ? Transforms[Name] | void
  : Name extends keyof Questions
    ? Awaitable<Questions[Name]["answer"] | undefined | void>
    : Name extends keyof Gates
      ? Awaitable<boolean | void>
      : unknown;
