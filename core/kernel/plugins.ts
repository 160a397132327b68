import { existsSync } from "node:fs";
import path from "node:path";
import semver from "semver";
import { z } from "zod";
import { version } from "../files/folders.ts";
import { isEnabled, settingsOf } from "./config.ts";
import { readBundledContent, readContent, type Content } from "./content.ts";
import { discover, type FoundPlugin } from "./discovery.ts";
import { causeOf, Fault, Faults, suggest, type Place } from "./fault.ts";
import type { Host } from "./host.ts";
import { importCode } from "./import-code.ts";
import { orderPlugins } from "./order.ts";
import type { PluginStatus } from "./plugin.ts";
import type { Scope } from "./scope.ts";

/** A plugin that was found, and how it stands. It is running while it has a scope. */
export interface PluginSlot extends FoundPlugin {
  /** Read even while it is off, so that a reference into it can be told from a slip. */
  content: Content;
  scope?: Scope;
  failure?: string;
}

/** Starts and stops plugins. One that fails is named with the cause, and the server goes on without it. */
export class Plugins {
  /** Each after those that it requires. */
  slots: PluginSlot[] = [];
  private cycles = new Map<string, string[]>();

  constructor(private readonly host: Host) {}

  get(name: string): PluginSlot | undefined {
    return this.slots.find((slot) => slot.name === name);
  }

  statuses(): PluginStatus[] {
    return this.slots.map(({ name, manifest, scope, failure }) => ({
      name,
      version: manifest?.version,
      description: manifest?.description ?? "",
      state: scope ? "on" : failure ? "failed" : "off",
      cause: failure,
      requires: Object.keys(manifest?.requires ?? {}),
    }));
  }

  find(): void {
    const { ordered, cycles } = orderPlugins(discover(this.host.dir, this.host.config, this.host.report));
    this.cycles = cycles;
    this.slots = ordered.map((found) => ({
      ...found,
      content: (found.source === "bundled" ? readBundledContent : readContent)(found.name, found.dir),
    }));
  }

  async startAll(): Promise<void> {
    for (const slot of this.slots) if (isEnabled(this.host.config, slot.key)) await this.start(slot);
  }

  async stopAll(): Promise<void> {
    for (const slot of this.slots.toReversed()) await this.stop(slot);
  }

  private async start(slot: PluginSlot): Promise<void> {
    const scope = this.host.createScope(slot.name);
    try {
      if (!slot.manifest) throw new Faults(slot.faults);
      this.checkRequirements(slot, slot.manifest.requires);
      await this.inTime(this.setUp(slot, scope), `${slot.name} did not finish setting up`);
      slot.scope = scope;
      slot.failure = undefined;
    } catch (error) {
      await this.stop({ ...slot, scope });
      const faults =
        error instanceof Faults ? error.faults : [error instanceof Fault ? error : thrownBy(slot, error)];
      slot.failure = faults.map((fault) => fault.message).join(" ");
      for (const { code, message, place } of faults) {
        this.host.report(new Fault(code, `The plugin ${slot.name} did not start. ${message}`, place));
      }
    }
  }

  private async setUp(slot: PluginSlot, scope: Scope): Promise<void> {
    const code = await importCode(slot);
    const faults: Fault[] = [];
    const schema = code?.settings ?? z.strictObject({});
    const settings = settingsOf(this.host.config, slot.key).validate(schema, (fault) => faults.push(fault));
    if (faults.length > 0) throw new Faults(faults);
    const migrations = path.join(slot.dir, "migrations");
    if (existsSync(migrations)) this.host.storage.migrate(slot.name, migrations);
    const requires = Object.keys(slot.manifest?.requires ?? {});
    await code?.setup(this.host.createContext({ name: slot.name, dir: slot.dir, settings, requires }, scope));
  }

  private async stop(slot: PluginSlot): Promise<void> {
    const { scope } = slot;
    slot.scope = undefined;
    if (scope)
      await this.inTime(scope.close(), `${slot.name} did not finish unloading`).catch(this.host.report);
  }

  private checkRequirements(slot: PluginSlot, requires: Record<string, string>): void {
    const place = { file: path.join(slot.dir, "plugin.yaml") };
    const cycle = this.cycles.get(slot.name);
    if (cycle) throw new Fault("plugin-cycle", `It is in a cycle: ${cycle.join(" requires ")}.`, place);
    for (const [name, range] of Object.entries(requires)) {
      const obstacle = this.obstacleIn(name, range);
      if (obstacle) throw new Fault("plugin-requires", `It requires ${name} ${range}, ${obstacle}`, place);
    }
  }

  private obstacleIn(name: string, range: string): string | undefined {
    const required = this.get(name);
    const found = name === "menuhall" ? version : required?.manifest?.version;
    if (found && !semver.satisfies(found, range, { includePrerelease: true }))
      return `but the version here is ${found}.`;
    if (name === "menuhall" || required?.scope) return undefined;
    if (!required)
      return `which is not installed.${suggest(
        name,
        this.slots.map((slot) => slot.name),
      )}`;
    return required.failure ? `which did not start. ${required.failure}` : "which is off.";
  }

  private async inTime(work: Promise<void>, what: string): Promise<void> {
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

/** Points at the plugin's own line nearest to the throw. */
function thrownBy({ dir }: PluginSlot, error: unknown): Fault {
  const trace = error instanceof Error ? (error.stack ?? "") : "";
  const start = trace.indexOf(dir + path.sep);
  const [, file, line, column] = (start >= 0 && /^(.+?):(\d+):(\d+)/.exec(trace.slice(start))) || [];
  const place: Place = file ? { file, line: Number(line), column: Number(column) } : { file: dir };
  return new Fault("plugin-setup", `It threw: ${causeOf(error)}`, place);
}
