import path from "node:path";
import { findModule } from "../files/folders.ts";
import { Refusal } from "../locale/refusal.ts";
import type { YamlKey } from "../menus/plugin-keys.ts";
import type { Call, ProviderKind, Query } from "../menus/providers.ts";
import { PlayerUi } from "../session/player-ui.ts";
import { Fault, suggest } from "./fault.ts";
import { atOnce } from "./hooks.ts";
import type { Host } from "./host.ts";
import type { Context } from "./plugin.ts";
import type { Registry } from "./registry.ts";
import type { Scope } from "./scope.ts";
import { BackgroundModule } from "./worker.ts";

export interface Identity {
  name: string;
  dir: string;
  settings: unknown;
  requires: readonly string[];
}

/** Binds the host to one plugin: every registration goes into its scope, and every error under its name. */
export function createContext(
  host: Host,
  { name, dir, settings, requires }: Identity,
  scope: Scope,
): Context {
  const { hooks, sessions } = host;
  const register = <T>(registry: Registry<T>, key: string, value: T) =>
    scope.add(registry.register(key, name, value));

  /** Dialogs that this plugin opens must end when it unloads, whoever began the flow. */
  const withOwnUi = <T>(payload: T): T => {
    const ui = (payload as { ui?: unknown } | undefined)?.ui;
    return ui instanceof PlayerUi ? { ...payload, ui: ui.within(scope) } : payload;
  };

  const fullName = (key: string) => {
    if (!key.startsWith(`${name}.`)) return `${name}.${key}`;
    throw new Fault("plugin-setup", `Register "${key.slice(name.length + 1)}". Only YAML calls it "${key}".`);
  };

  const provider =
    (kind: Exclude<ProviderKind, "action">) => (key: string, answer: (query: never) => unknown) =>
      register(host.providers[kind] as Registry<unknown>, fullName(key), (query: Query) => {
        try {
          const result = atOnce(answer(query as never));
          if (kind === "list") checkEntries(result);
          return result;
        } catch (error) {
          if (!(error instanceof Refusal)) host.blame(name, `${kind} ${key}`, error);
          throw error;
        }
      });

  const safely = async (what: string, work: () => unknown, call?: Call) => {
    try {
      await work();
    } catch (error) {
      host.blame(name, what, error, call?.user);
    }
  };

  return {
    name,
    dir,
    settings,
    serverDir: host.dir,
    serving: host.mode === "serve",
    registration: host.config.registration,
    log: host.log.child({ plugin: name }),
    db: host.storage.db,
    accounts: host.accounts,
    locales: host.locales,

    action: (key, action) =>
      register(host.providers.action, fullName(key), async (call) => {
        const own = withOwnUi(call);
        await safely(`action ${key}`, () => action(own as never), call);
        if ((own.ui as PlayerUi).isConfirming)
          host.log.warn(
            { plugin: name },
            `The action ${key} of ${name} ended before its question was answered. Await ui.confirm.`,
          );
      }),
    condition: provider("condition"),
    list: provider("list"),
    value: provider("value"),
    vars: provider("vars"),
    yamlKey: (key) =>
      register(host.yamlKeys, name, {
        ...key,
        apply: (found) => void safely("YAML key", () => (key as YamlKey<unknown>).apply(found)),
      }),
    refresh(menu, where) {
      if (menu === undefined || host.declaredMenus.has(menu)) return sessions.refresh(menu, where);
      const message = `${name} refreshes the unknown menu "${menu}".${suggest(menu, host.declaredMenus.keys())}`;
      host.report(new Fault("unknown-menu", message));
    },

    on: (hook, listener) =>
      scope.add(hooks.on(hook, { plugin: name, listen: (payload) => listener(withOwnUi(payload) as never) })),
    emit: (hook, payload) => hooks.emit(hook, payload),
    gate: (hook, payload) => hooks.gate(hook, payload),
    ask: (hook, payload) => hooks.ask(hook, payload),
    transform: (hook, value) => hooks.transform(hook, value),

    provide: (key, service) => register(host.services, key, service),
    use(key: string) {
      const owner = host.services.ownerOf(key);
      if (owner && (owner === name || requires.includes(owner))) return host.services.get(key) as never;
      const cure = owner
        ? `Add ${owner} to requires in its plugin.yaml.`
        : `No plugin that it requires provides one.${suggest(key, host.services.keys())}`;
      throw new Fault("service-missing", `${name} wants the service "${key}". ${cure}`);
    },
    extensionPoint(point, watch) {
      const watchSafely = (entry: unknown, plugin: string) => {
        try {
          return watch?.(entry as never, plugin);
        } catch (error) {
          return host.blame(plugin, `entry in ${point}`, error);
        }
      };
      scope.add(host.extensions.own(point, name, watchSafely));
      return host.extensions.point(point) as never;
    },
    extend: (point, entry) => scope.add(host.extensions.extend(point, name, entry)),

    users: () => sessions.users(),
    user: (id) => sessions.get(id)?.user,
    ui: (user) => PlayerUi.of(user, scope),
    preference: (key, fallback) => host.preferences.define(`${name}.${key}`, fallback),
    clientsThatKeep: host.clientsThatKeep,
    plugins: () => host.plugins.statuses(),
    switchPlugin: (plugin, on) => host.reloader.switchPlugin(plugin, on),

    command: (command) => register(host.commands, command.usage.replace(/ [<[].*/, ""), command),
    option: (command, flags, description) =>
      register(host.options, `${command} ${flags}`, { command, flags, description }),
    route: (pattern, route) => register(host.routes, pattern, route),
    after(milliseconds, callback) {
      const timer = setTimeout(() => {
        undo();
        void safely("timer", callback);
      }, milliseconds);
      const undo = scope.add(() => clearTimeout(timer));
      return undo;
    },
    every(milliseconds, callback) {
      const timer = setInterval(() => void safely("timer", callback), milliseconds);
      return scope.add(() => clearInterval(timer));
    },
    worker(module) {
      const file = findModule(path.join(dir, module.replace(/\.[jt]s$/, "")));
      if (!file) throw new Fault("plugin-export", `${name} has no module "${module}" to run as a worker.`);
      const background = new BackgroundModule(file);
      scope.add(() => background.stop());
      return background as never;
    },
    onUnload: (cleanUp) => scope.add(cleanUp),
    report: host.report,
  };
}

/** Plugins are compiled without a type check. A list's entries are made alike, so the first stands for all. */
function checkEntries(entries: unknown): void {
  if (!Array.isArray(entries) || (entries.length > 0 && typeof entries[0]?.id !== "string"))
    throw new TypeError("A list must return an array of entries, each with an id that is a string.");
}
