import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import satisfies from "semver/functions/satisfies.js";
import { z } from "zod";
import type { Context, PluginStatus } from "../api/context.ts";
import { version } from "../files/folders.ts";
import { isEnabled, settingsOf, type Config } from "../folder/config.ts";
import {
  dependantsOf,
  namesOf,
  requirementsOf,
  requiresOf,
  type KnownPlugin,
} from "../folder/known-plugins.ts";
import { Fault, Faults, suggest } from "../kernel/fault.ts";
import type { Scope } from "../kernel/scope.ts";
import type { Storage } from "../storage/database.ts";
import type { ErrorReporter } from "./errors.ts";
import { secretsIn } from "../folder/settings-form.ts";
import { importCode } from "./import-code.ts";
import { atItsSource } from "./slips.ts";
import { placeInTrace } from "./traces.ts";

/** Who a `ctx` is for. */
export interface Identity extends Pick<Context, "name" | "dir" | "settings"> {
  requires: readonly string[];
  /** The names of the roles that it declares. */
  roles: readonly string[];
}

/** Starts and stops plugins. One that fails is named with the cause, and the server goes on without it. */
export class PluginRunner {
  /** Each after those that it requires. */
  known: readonly KnownPlugin[] = [];

  constructor(
    private config: Config,
    private readonly storage: Pick<Storage, "migrate">,
    private readonly errors: ErrorReporter,
    private readonly createContext: (identity: Identity, scope: Scope) => Context,
  ) {
    errors.locate = (fault) => atItsSource(this.known, fault);
  }

  get(name: string): KnownPlugin | undefined {
    return this.known.find((plugin) => plugin.name === name);
  }

  statuses(): PluginStatus[] {
    return this.known.map((plugin) => ({
      name: plugin.name,
      version: plugin.manifest?.version,
      description: plugin.manifest?.description ?? "",
      state: this.stateOf(plugin),
      cause:
        plugin.failure && this.withoutSecrets(plugin.failure.faults.map((fault) => fault.message).join(" ")),
      hasSettings: plugin.scope || plugin.code.plugin ? !!plugin.code.plugin?.settings : undefined,
      requires: namesOf(requirementsOf(this.known, plugin)),
      requiredBy: namesOf(dependantsOf(this.known, plugin)),
    }));
  }

  /** A plugin's error may quote its settings. `config` may have newer ones than are running. */
  withoutSecrets(text: string, config = this.config): string {
    const secrets = this.known.flatMap(({ key, code }) =>
      [config, this.config].flatMap((each) => secretsIn(each.plugins[key], code.plugin?.settings)),
    );
    return secrets.reduce((rest, secret) => rest.replaceAll(secret, "…"), text);
  }

  /**
   * Brings what is running into line with these plugins and settings. A plugin goes on untouched unless its
   * code, manifest or settings differ, or something that it requires has to stop. Those that must stop are
   * first added to `stopped`.
   */
  async adopt(known: readonly KnownPlugin[], config: Config, stopped: Set<string>): Promise<void> {
    const kept = new Map<string, Scope>();
    for (const old of this.known) {
      const next = known.find((plugin) => plugin.name === old.name);
      const isSame =
        next &&
        isEnabled(config, next.key) &&
        next.code === old.code &&
        isDeepStrictEqual(next.manifest, old.manifest) &&
        isDeepStrictEqual(settingsOf(config, next.key).value, settingsOf(this.config, old.key).value);
      if (old.scope && isSame && requirementsOf(this.known, old).every(({ name }) => kept.has(name)))
        kept.set(old.name, old.scope);
      else if (old.scope) stopped.add(old.name);
    }
    for (const plugin of this.known.toReversed()) if (!kept.has(plugin.name)) await this.stop(plugin);
    for (const plugin of [...this.known, ...known]) plugin.scope = undefined;
    for (const plugin of known) plugin.scope = kept.get(plugin.name);
    this.known = known;
    this.config = config;

    for (const plugin of known) {
      if (!isEnabled(config, plugin.key)) plugin.failure = undefined;
      else if (!plugin.scope) await this.start(plugin);
    }
  }

  /** Imports a plugin's code and checks its settings, without running it. Gives what would keep it from starting. */
  async rehearse(plugin: KnownPlugin, config: Config): Promise<readonly Fault[]> {
    try {
      await this.inTime(checkedSettings(plugin, config), `${plugin.name} did not finish loading`);
      return [];
    } catch (error) {
      return this.faultsIn(plugin, error);
    }
  }

  async stopAll(): Promise<void> {
    for (const plugin of this.known.toReversed()) await this.stop(plugin);
  }

  private stateOf({ scope, failure, key }: KnownPlugin): PluginStatus["state"] {
    if (scope) return "on";
    if (failure) return "failed";
    return isEnabled(this.config, key) ? "waiting" : "off";
  }

  private async start(plugin: KnownPlugin): Promise<void> {
    const settings = settingsOf(this.config, plugin.key).value;
    // A set-up that threw or hung would only do so again.
    if (plugin.failure?.isOwn && isDeepStrictEqual(plugin.failure.settings, settings)) return;
    const obstacles = this.obstaclesTo(plugin);
    plugin.failure = obstacles.length > 0 ? { faults: obstacles, isOwn: false } : undefined;
    if (plugin.failure || requirementsOf(this.known, plugin).some((required) => !required.scope)) return;

    const scope = this.errors.scopeFor(plugin.name);
    try {
      await this.inTime(this.setUp(plugin, scope), `${plugin.name} did not finish setting up`);
      plugin.scope = scope;
    } catch (error) {
      await this.stop({ ...plugin, scope });
      plugin.failure = { faults: this.faultsIn(plugin, error), isOwn: true, settings };
    }
  }

  private async setUp(plugin: KnownPlugin, scope: Scope): Promise<void> {
    const settings = await checkedSettings(plugin, this.config);
    const migrations = path.join(plugin.dir, "migrations");
    if (existsSync(migrations)) this.storage.migrate(plugin.name, migrations, this.errors.report);
    const roles = Object.keys(plugin.manifest?.roles ?? {});
    const ctx = this.createContext(
      { name: plugin.name, dir: plugin.dir, settings, requires: requiresOf(plugin), roles },
      scope,
    );
    await plugin.code.plugin?.setup(ctx);
  }

  private async stop(plugin: KnownPlugin): Promise<void> {
    const { scope } = plugin;
    plugin.scope = undefined;
    if (scope)
      await this.inTime(scope.close(), `${plugin.name} did not finish unloading`).catch(this.errors.report);
  }

  /** A requirement that the owner has turned off is no fault: the plugin waits for it. */
  private obstaclesTo({ cycle, manifest, placeInManifest }: KnownPlugin): Fault[] {
    if (cycle) {
      const message = `It is in a cycle: ${cycle.join(" requires ")}.`;
      return [new Fault("plugin-cycle", message, placeInManifest("requires"))];
    }
    return Object.entries(manifest?.requires ?? {}).flatMap(([name, range]) => {
      const obstacle = this.obstacleIn(name, range);
      if (!obstacle) return [];
      return new Fault(
        "plugin-requires",
        `It requires ${name} ${range}, ${obstacle}`,
        placeInManifest("requires", name),
      );
    });
  }

  private obstacleIn(name: string, range: string): string | undefined {
    const required = this.get(name);
    const found = name === "menuhall" ? version : required?.manifest?.version;
    if (found && !satisfies(found, range, { includePrerelease: true }))
      return `but the version here is ${found}.`;
    if (!found && !required) return `which is not installed.${suggest(name, namesOf(this.known))}`;
    return required?.failure && `which did not start. ${required.failure.faults[0]?.message}`;
  }

  private faultsIn({ dir }: KnownPlugin, error: unknown): readonly Fault[] {
    if (error instanceof Faults) return error.faults;
    if (error instanceof Fault && error.place.file) return [error];
    const cause = error instanceof Fault ? error.cause : undefined;
    const place = placeInTrace(dir, cause) ?? placeInTrace(dir, error) ?? { file: dir };
    return error instanceof Fault
      ? [new Fault(error.code, error.message, place)]
      : [new Fault("plugin-setup", `It threw: ${this.errors.causeOf(error)}`, place)];
  }

  private async inTime(work: Promise<unknown>, what: string): Promise<void> {
    const seconds = this.config.limits.setupSeconds;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Fault("plugin-timeout", `${what} within ${seconds} seconds.`)),
        seconds * 1000,
      );
    });
    await Promise.race([work, late]).finally(() => clearTimeout(timer));
  }
}

/** The schema of a plugin's settings. It imports the code if that is still to do, without running its set-up. */
export async function schemaOf(plugin: KnownPlugin): Promise<z.ZodType> {
  if (!plugin.manifest) throw new Faults(plugin.faults);
  plugin.code.plugin ??= await importCode(plugin);
  return plugin.code.plugin?.settings ?? z.strictObject({});
}

async function checkedSettings(plugin: KnownPlugin, config: Config): Promise<unknown> {
  return settingsOf(config, plugin.key).require(await schemaOf(plugin));
}

/** Why a plugin did not start, each cause under its name. */
export function startFaults({ name, failure }: KnownPlugin): Fault[] {
  return (failure?.faults ?? []).map(
    ({ code, message, place }) => new Fault(code, `The plugin ${name} did not start. ${message}`, place),
  );
}
