import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import semver from "semver";
import { z } from "zod";
import { version } from "../files/folders.ts";
import { isEnabled, settingsOf, type Config } from "./config.ts";
import { causeOf, Fault, Faults, suggest, type Place } from "./fault.ts";
import type { Host } from "./host.ts";
import { importCode } from "./import-code.ts";
import type { PluginStatus } from "./plugin.ts";
import type { Scope } from "./scope.ts";
import { dependantsOf, namesOf, requiresOf, requirementsOf, type PluginSlot } from "./slots.ts";

/** Starts and stops plugins. One that fails is named with the cause, and the server goes on without it. */
export class Plugins {
  /** Each after those that it requires. */
  slots: readonly PluginSlot[] = [];

  constructor(private readonly host: Host) {}

  get(name: string): PluginSlot | undefined {
    return this.slots.find((slot) => slot.name === name);
  }

  statuses(): PluginStatus[] {
    return this.slots.map((slot) => ({
      name: slot.name,
      version: slot.manifest?.version,
      description: slot.manifest?.description ?? "",
      state: this.stateOf(slot),
      cause: slot.failure?.faults.map((fault) => fault.message).join(" "),
      requires: namesOf(requirementsOf(this.slots, slot)),
      requiredBy: namesOf(dependantsOf(this.slots, slot)),
    }));
  }

  /**
   * Brings what is running into line with these slots and settings. A plugin goes on untouched unless its
   * code, manifest or settings differ, or something that it requires has to stop.
   */
  async adopt(slots: readonly PluginSlot[], config: Config): Promise<void> {
    const kept = new Map<string, Scope>();
    for (const old of this.slots) {
      const next = slots.find((slot) => slot.name === old.name);
      const isSame =
        next &&
        isEnabled(config, next.key) &&
        next.code === old.code &&
        isDeepStrictEqual(next.manifest, old.manifest) &&
        isDeepStrictEqual(settingsOf(config, next.key).value, settingsOf(this.host.config, old.key).value);
      if (old.scope && isSame && requirementsOf(this.slots, old).every(({ name }) => kept.has(name)))
        kept.set(old.name, old.scope);
    }
    for (const slot of this.slots.toReversed()) if (!kept.has(slot.name)) await this.stop(slot);
    for (const slot of [...this.slots, ...slots]) slot.scope = undefined;
    for (const slot of slots) slot.scope = kept.get(slot.name);
    this.slots = slots;
    this.host.config = config;

    for (const slot of slots) {
      if (!isEnabled(config, slot.key)) slot.failure = undefined;
      else if (!slot.scope) await this.start(slot);
    }
  }

  /** Imports a plugin's code and checks its settings, without running it. Gives what would keep it from starting. */
  async rehearse(slot: PluginSlot, config: Config): Promise<readonly Fault[]> {
    try {
      await this.inTime(prepare(slot, config), `${slot.name} did not finish loading`);
      return [];
    } catch (error) {
      return faultsIn(slot, error);
    }
  }

  async stopAll(): Promise<void> {
    for (const slot of this.slots.toReversed()) await this.stop(slot);
  }

  private stateOf({ scope, failure, key }: PluginSlot): PluginStatus["state"] {
    if (scope) return "on";
    if (failure) return "failed";
    return isEnabled(this.host.config, key) ? "waiting" : "off";
  }

  private async start(slot: PluginSlot): Promise<void> {
    const settings = settingsOf(this.host.config, slot.key).value;
    // A set-up that threw or hung would only do so again.
    if (slot.failure?.isOwn && isDeepStrictEqual(slot.failure.settings, settings)) return;
    const obstacles = this.obstaclesTo(slot);
    slot.failure = obstacles.length > 0 ? { faults: obstacles, isOwn: false } : undefined;
    if (slot.failure || requirementsOf(this.slots, slot).some((required) => !required.scope)) return;

    const scope = this.host.createScope(slot.name);
    try {
      await this.inTime(this.setUp(slot, scope), `${slot.name} did not finish setting up`);
      slot.scope = scope;
    } catch (error) {
      await this.stop({ ...slot, scope });
      slot.failure = { faults: faultsIn(slot, error), isOwn: true, settings };
    }
  }

  private async setUp(slot: PluginSlot, scope: Scope): Promise<void> {
    const settings = await prepare(slot, this.host.config);
    const migrations = path.join(slot.dir, "migrations");
    if (existsSync(migrations)) this.host.storage.migrate(slot.name, migrations, this.host.report);
    const identity = { name: slot.name, dir: slot.dir, settings, requires: requiresOf(slot) };
    await slot.code.plugin?.setup(this.host.createContext(identity, scope));
  }

  private async stop(slot: PluginSlot): Promise<void> {
    const { scope } = slot;
    slot.scope = undefined;
    if (scope)
      await this.inTime(scope.close(), `${slot.name} did not finish unloading`).catch(this.host.report);
  }

  /** A requirement that the owner has turned off is no fault: the plugin waits for it. */
  private obstaclesTo({ cycle, manifest, placeOfRequirement }: PluginSlot): Fault[] {
    if (cycle) {
      const message = `It is in a cycle: ${cycle.join(" requires ")}.`;
      return [new Fault("plugin-cycle", message, placeOfRequirement())];
    }
    return Object.entries(manifest?.requires ?? {}).flatMap(([name, range]) => {
      const obstacle = this.obstacleIn(name, range);
      if (!obstacle) return [];
      return new Fault(
        "plugin-requires",
        `It requires ${name} ${range}, ${obstacle}`,
        placeOfRequirement(name),
      );
    });
  }

  private obstacleIn(name: string, range: string): string | undefined {
    const required = this.get(name);
    const found = name === "menuhall" ? version : required?.manifest?.version;
    if (found && !semver.satisfies(found, range, { includePrerelease: true }))
      return `but the version here is ${found}.`;
    if (!found && !required) return `which is not installed.${suggest(name, namesOf(this.slots))}`;
    return required?.failure && `which did not start. ${required.failure.faults[0]?.message}`;
  }

  private async inTime(work: Promise<unknown>, what: string): Promise<void> {
    const seconds = this.host.config.limits.setupSeconds;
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

/** Imports the code if that is still to do, and gives the plugin's settings. */
async function prepare(slot: PluginSlot, config: Config): Promise<unknown> {
  if (!slot.manifest) throw new Faults(slot.faults);
  slot.code.plugin ??= await importCode(slot);
  const faults: Fault[] = [];
  const schema = slot.code.plugin?.settings ?? z.strictObject({});
  const settings = settingsOf(config, slot.key).validate(schema, (fault) => faults.push(fault));
  if (faults.length > 0) throw new Faults(faults);
  return settings;
}

/** Why a plugin did not start, each cause under its name. */
export function startFaults({ name, failure }: PluginSlot): Fault[] {
  return (failure?.faults ?? []).map(
    ({ code, message, place }) => new Fault(code, `The plugin ${name} did not start. ${message}`, place),
  );
}

function faultsIn(slot: PluginSlot, error: unknown): readonly Fault[] {
  if (error instanceof Faults) return error.faults;
  if (!(error instanceof Fault))
    return [new Fault("plugin-setup", `It threw: ${causeOf(error)}`, placeOf(slot, error))];
  return [error.place.file ? error : new Fault(error.code, error.message, placeOf(slot, error))];
}

/** The plugin's own line nearest to a throw. */
function placeOf({ dir }: PluginSlot, error: unknown): Place {
  const trace = error instanceof Error ? (error.stack ?? "") : "";
  const start = trace.indexOf(dir + path.sep);
  const [, file, line, column] = (start >= 0 && /^(.+?):(\d+):(\d+)/.exec(trace.slice(start))) || [];
  return file ? { file, line: Number(line), column: Number(column) } : { file: dir };
}
