import { existsSync } from "node:fs";
import { encodeText, readText } from "../files/text.ts";
import { writeDurably } from "../files/write.ts";
import { SERVER } from "../menus/files.ts";
import { configFile, isEnabled, parseConfig, readConfig, type Config } from "./config.ts";
import { readContent } from "./content.ts";
import { findPackage } from "./discovery.ts";
import { causeOf, Fault, Faults } from "./fault.ts";
import type { Host, Version } from "./host.ts";
import { isInside } from "./paths.ts";
import { startFaults } from "./plugins.ts";
import { findSlots, requirementsOf, slotNamed, type PluginSlot, type Staleness } from "./slots.ts";
import { withPluginSwitched } from "./switch-setting.ts";

/** What to read again. */
export interface Edits {
  /** `plugins:` in menuhall.yaml. The other settings need a restart. */
  settings?: boolean;
  /** The owner's `menus/` and `locales/`. */
  ownContent?: boolean;
  plugins?: Staleness;
}

/** Changes a running server, one change at a time. Each takes effect whole, or throws `Faults` and is undone. */
export class Reloader {
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly host: Host) {}

  /** Takes up edits, unless they break something that is running. */
  reload({ settings, ownContent, plugins }: Edits): Promise<void> {
    return this.inTurn(async () => {
      const { host } = this;
      const config = settings ? withPluginsOf(host.config, readConfig(host.dir)) : host.config;
      const { slots, strays } = findSlots(host.dir, config, host.plugins.slots, plugins);
      const [veterans, newcomers] = [this.running(slots), this.running(slots, false)];
      const isNew = absentFrom(host.faults);

      // Most mistakes show before anything is stopped, and then cost the running plugin nothing.
      const early: Fault[] = [];
      for (const slot of veterans.filter(({ key }) => isEnabled(config, key))) {
        early.push(...[...slot.content.menuFaults, ...slot.content.messageFaults].filter(isNew));
        early.push(...(await host.plugins.rehearse(slot, config)));
      }
      if (early.length > 0) throw new Faults(early);

      const own = ownContent ? readContent(SERVER, host.dir) : host.ownContent;
      // A plugin that was not running has no old version to keep. It fares as it would at start-up.
      const isNewcomers = (fault: Fault) => newcomers.some(({ dir }) => isInside(dir, fault.place.file));
      await this.attempt({ config, slots, strays, ownContent: own }, (faults) =>
        faults
          .filter(absentFrom([...strays, ...newcomers.flatMap(startFaults)]))
          .filter((fault) => !isNewcomers(fault)),
      );
    });
  }

  /** Turns a plugin on, with all that it requires, or off; and records that in menuhall.yaml. */
  switchPlugin(name: string, on: boolean): Promise<void> {
    return this.inTurn(async () => {
      const { host } = this;
      const file = configFile(host.dir);
      const saved = existsSync(file) ? readText(file) : undefined;
      let text = saved?.text ?? "";
      const configNow = () => withPluginsOf(host.config, parseConfig(text, file));
      // An installed package is found only once the settings name it.
      if (on && !host.plugins.get(name) && findPackage(name, host.dir))
        text = withPluginSwitched(text, name, true, file);
      // Those that are not running are read afresh: the owner may have mended or upgraded them since.
      const stale = new Map(this.running(host.plugins.slots, false).map(({ dir }) => [dir, "code" as const]));
      const { slots, strays } = findSlots(host.dir, configNow(), host.plugins.slots, on ? stale : undefined);
      const slot = slotNamed(slots, name);
      for (const { key } of on ? [...requirementsOf(slots, slot), slot] : [slot]) {
        if (isEnabled(configNow(), key) !== on) text = withPluginSwitched(text, key, on, file);
      }

      const mustRun = new Set([slot, ...this.running(slots)]);
      await this.attempt(
        { config: configNow(), slots, strays, ownContent: host.ownContent },
        async (faults) => {
          const objections = [...[...mustRun].flatMap(startFaults), ...faults.filter(host.isInOwnMenus)];
          if (objections.length > 0 || text === (saved?.text ?? "")) return objections;
          return writeDurably(file, encodeText(text, saved?.style)).then(
            () => [],
            (error) => [
              new Fault("folder-unwritable", `Cannot write this file: ${causeOf(error)}.`, { file }),
            ],
          );
        },
      );
    });
  }

  /** Lets a change that is under way finish, and drops any later one. */
  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
  }

  /** `objectionsTo` is given the faults that the running version does not have. */
  private async attempt(
    next: Version,
    objectionsTo: (faults: readonly Fault[]) => readonly Fault[] | Promise<readonly Fault[]>,
  ): Promise<void> {
    const { host } = this;
    const previous = host.version;
    // Until the outcome is known, players keep the menus that they have, and so their place in them.
    const composition = await host.adopt(next);
    const brought = composition.faults.filter(absentFrom(host.faults));
    const objections = await objectionsTo(brought);
    if (objections.length > 0) {
      host.publish(await host.adopt(previous));
      throw new Faults(objections);
    }
    host.publish(composition);
    brought.forEach(host.report);
  }

  /** Those of `slots` of which some version is running now; or the others. */
  private running(slots: readonly PluginSlot[], wanted = true): PluginSlot[] {
    const dirs = new Set(this.host.plugins.slots.filter(({ scope }) => scope).map(({ dir }) => dir));
    return slots.filter(({ dir }) => dirs.has(dir) === wanted);
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.queue.then(() => (this.closed ? undefined : change()));
    this.queue = done.catch(() => undefined);
    return done;
  }
}

function withPluginsOf(running: Config, { plugins, source }: Config): Config {
  return { ...running, plugins, source };
}

/** Lines are not compared: an old fault is still the same one when an edit above it has moved it down. */
function absentFrom(faults: readonly Fault[]): (fault: Fault) => boolean {
  const keyOf = ({ code, message, place }: Fault) => `${code} ${place.file} ${message}`;
  const keys = new Set(faults.map(keyOf));
  return (fault) => !keys.has(keyOf(fault));
}
