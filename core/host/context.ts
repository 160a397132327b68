import path from "node:path";
import type { Preferences } from "../accounts/preferences.ts";
import type { RoleStore } from "../accounts/roles.ts";
import type { Clock } from "../runtime/clock.ts";
import type { Context } from "../api/context.ts";
import type { Call, Query } from "../api/providers.ts";
import type { YamlKey } from "../api/yaml-keys.ts";
import { findModule, packageRoot } from "../files/folders.ts";
import { isInside } from "../files/paths.ts";
import { Fault, suggest } from "../kernel/fault.ts";
import { atOnce, type Hooks } from "../kernel/hooks.ts";
import type { Registry } from "../kernel/registry.ts";
import type { Scope } from "../kernel/scope.ts";
import { Refusal } from "../locale/refusal.ts";
import type { ProviderKind } from "../menus/providers.ts";
import { PlayerUi } from "../session/player-ui.ts";
import type { Sessions } from "../session/sessions.ts";
import type { ErrorReporter } from "./errors.ts";
import type { Identity } from "./plugin-runner.ts";
import type { Registries } from "./registries.ts";
import type { PluginSwitch } from "./reloader.ts";
import type { RunningVersion } from "./running-version.ts";
import { mustBeAwaited } from "./unawaited.ts";
import { BackgroundModule } from "./worker.ts";

/** The parts of a server that every plugin's `ctx` leads to. */
export interface ServerParts extends Pick<
  Context,
  "serverDir" | "serving" | "clientsThatKeep" | "db" | "accounts" | "readMarkdown" | "random" | "server"
> {
  roles: RoleStore;
  clock: Clock;
  preferences: Preferences;
  hooks: Hooks;
  registries: Registries;
  errors: ErrorReporter;
  running: Pick<RunningVersion, "config" | "locales" | "declaredMenus" | "settled">;
  sessions: Pick<Sessions, "get" | "users" | "refresh">;
  reloader: PluginSwitch;
}

/** Makes one plugin's `ctx`: every registration goes into its scope, and every error under its name. */
export function createContext(
  parts: ServerParts,
  { name, dir, settings, requires, roles }: Identity,
  scope: Scope,
): Context {
  const { clock, preferences, hooks, registries, errors, running, sessions, reloader, ...shared } = parts;
  const { providers, services, extensions } = registries;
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
      register(providers[kind] as Registry<unknown>, fullName(key), (query: Query) => {
        try {
          const result = atOnce(answer(query as never));
          if (kind === "list") checkEntries(result);
          return result;
        } catch (error) {
          if (!(error instanceof Refusal)) errors.blame(name, `${kind} ${key}`, error);
          throw error;
        }
      });

  const safely = async (what: string, work: () => unknown, call?: Call) => {
    try {
      await work();
    } catch (error) {
      errors.blame(name, what, error, call?.user);
    }
  };

  /** An item may be chosen before its plugin restarts, and confirmed after. The old code would write stale data. */
  const runSuccessor = async (action: string, call: Call, old: unknown) => {
    await running.settled();
    // The old one is still registered if its plugin hung while unloading.
    const successor = providers.action.get(action);
    if (successor && successor !== old) await successor(call);
    else call.user.speak("item-gone");
  };

  for (const role of roles)
    register(providers.condition, fullName(role), ({ user }) =>
      parts.roles.hasDeclared(user, fullName(role)),
    );

  return {
    name,
    dir,
    settings,
    ...shared,
    get registration() {
      return running.config.registration;
    },
    log: errors.log.child({ plugin: name }),
    locales: running.locales,

    action: (key, action) =>
      register(providers.action, fullName(key), async function run(call): Promise<void> {
        if (scope.closed) return runSuccessor(fullName(key), call, run);
        const own = withOwnUi(call);
        await safely(`action ${key}`, () => action(own as never), call);
        if ((own.ui as PlayerUi).isConfirming)
          errors.log.warn(
            { plugin: name },
            `The action ${key} of ${name} ended before its question was answered. Await ui.confirm.`,
          );
      }),
    condition: provider("condition"),
    list: provider("list"),
    value: provider("value"),
    vars: provider("vars"),
    yamlKey: (key) =>
      register(registries.yamlKeys, name, {
        ...key,
        apply: (found) => void safely("YAML key", () => (key as YamlKey<unknown>).apply(found)),
      }),
    refresh(menu, where) {
      if (menu === undefined || running.declaredMenus.has(menu)) return sessions.refresh(menu, where);
      const message = `${name} refreshes the unknown menu "${menu}".${suggest(menu, running.declaredMenus.keys())}`;
      errors.report(new Fault("unknown-menu", message));
    },

    on: (hook, listener) =>
      scope.add(hooks.on(hook, { plugin: name, listen: (payload) => listener(withOwnUi(payload) as never) })),
    emit: (hook, payload) => hooks.emit(hook, payload),
    gate: (hook, payload) =>
      isInside(path.join(packageRoot, "plugins"), dir)
        ? hooks.gate(hook, payload)
        : mustBeAwaited(hooks.gate(hook, payload), hook, dir, errors.report),
    ask: (hook, payload) => hooks.ask(hook, payload),
    transform: (hook, value) => hooks.transform(hook, value),

    provide: (key, service) => register(services, key, service),
    use(key: string) {
      const owner = services.ownerOf(key);
      if (owner && (owner === name || requires.includes(owner))) return services.get(key) as never;
      const cure = owner
        ? `Add ${owner} to requires in its plugin.yaml.`
        : `No plugin that it requires provides one.${suggest(key, services.keys())}`;
      throw new Fault("service-missing", `${name} wants the service "${key}". ${cure}`);
    },
    extensionPoint(point, watch) {
      let isOpen = false;
      const watchSafely = (entry: unknown, plugin: string) => {
        try {
          return watch?.(entry as never, plugin);
        } catch (error) {
          // A name that is taken stops the plugin that adds it, as it does in any registry.
          if (isOpen && error instanceof Fault && error.code === "name-clash") throw error;
          return errors.blame(plugin, `entry in ${point}`, error);
        }
      };
      scope.add(extensions.own(point, name, watchSafely));
      isOpen = true;
      return extensions.point(point) as never;
    },
    extend: (point, entry) => scope.add(extensions.extend(point, name, entry)),

    users: () => sessions.users(),
    user: (id) => sessions.get(id)?.user,
    ui: (user) => PlayerUi.of(user, scope),
    preference: (key, fallback) => preferences.define(`${name}.${key}`, fallback),
    plugins: () => reloader.statuses(),
    switchPlugin: (plugin, on) => reloader.switchPlugin(plugin, on),

    command: (command) => register(registries.commands, command.usage.replace(/ [<[].*/, ""), command),
    option: (command, flags, description) =>
      register(registries.options, `${command} ${flags}`, { command, flags, description }),
    route: (pattern, route) => register(registries.routes, pattern, route),
    now: clock.now,
    after(milliseconds, callback) {
      const undo = scope.add(
        clock.start(milliseconds, () => {
          undo();
          void safely("timer", callback);
        }),
      );
      return undo;
    },
    every: (milliseconds, callback) =>
      scope.add(clock.start(milliseconds, () => void safely("timer", callback), { repeats: true })),
    worker(module, limits) {
      const file = findModule(path.join(dir, module.replace(/\.[jt]s$/, "")));
      if (!file) throw new Fault("plugin-export", `${name} has no module "${module}" to run as a worker.`);
      const background = new BackgroundModule(file, limits);
      scope.add(() => background.stop());
      return background as never;
    },
    onUnload: (cleanUp) => scope.add(cleanUp),
    report: errors.report,
  };
}

/** Plugins are compiled without a type check. A list's entries are made alike, so the first stands for all. */
function checkEntries(entries: unknown): void {
  if (!Array.isArray(entries) || (entries.length > 0 && typeof entries[0]?.id !== "string"))
    throw new TypeError("A list must return an array of entries, each with an id that is a string.");
}
