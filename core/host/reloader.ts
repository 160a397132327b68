import { existsSync } from "node:fs";
import type { PluginStatus } from "../api/context.ts";
import { isInside } from "../files/paths.ts";
import { encodeText, readTextOrEmpty } from "../files/text.ts";
import { writeDurably } from "../files/write.ts";
import { configFile, isEnabled, parseConfig, readConfig, type Config } from "../folder/config.ts";
import { isInOwnMenus, readContent } from "../folder/content.ts";
import { findPackage } from "../folder/discovery.ts";
import {
  findPlugins,
  pluginNamed,
  requirementsOf,
  type KnownPlugin,
  type Staleness,
} from "../folder/known-plugins.ts";
import { withPluginSwitched } from "../folder/edit-settings.ts";
import { causeOf, Fault, Faults, type Report } from "../kernel/fault.ts";
import { SERVER } from "../menus/files.ts";
import { startFaults, type PluginRunner } from "./plugin-runner.ts";
import type { FolderVersion, RunningVersion } from "./running-version.ts";
import { atItsSource } from "./slips.ts";

/** What to read again. */
export interface Edits {
  /** menuhall.yaml. Only `host` and `port` need a restart. */
  settings?: boolean;
  /** The owner's `menus/` and `locales/`. */
  ownContent?: boolean;
  /** Only their `locales/`. */
  ownMessages?: boolean;
  plugins?: Staleness;
}

export type PluginSwitch = Pick<Reloader, "statuses" | "switchPlugin">;

/** Changes a running server, one change at a time. Each takes effect whole, or throws `Faults` and is undone. */
export class Reloader {
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;
  /** Throws if the server could not listen with these settings, as with a certificate that cannot be read. */
  vet: (config: Config) => void = () => undefined;

  constructor(
    private readonly dir: string,
    private readonly running: RunningVersion,
    private readonly plugins: PluginRunner,
    private readonly report: Report,
  ) {}

  statuses(): PluginStatus[] {
    return this.plugins.statuses();
  }

  /** Takes up edits, unless they break something that is running. */
  reload({ settings, ownContent, ownMessages, plugins: stale }: Edits): Promise<void> {
    return this.inTurn(async () => {
      const { dir, running, plugins } = this;
      if (ownMessages) {
        // A translator's save must not start a plugin or a menu that the owner has yet to load.
        const { messages, messageFaults } = readContent(SERVER, dir);
        const { version } = running;
        return this.attempt(
          { ...version, ownContent: { ...version.ownContent, messages, messageFaults } },
          (faults) => faults,
        );
      }
      const config = settings ? this.adoptable(readConfig(dir)) : running.config;
      const { known, nameFaults } = findPlugins(dir, config, plugins.known, stale);
      const [veterans, newcomers] = [this.started(known), this.started(known, false)];
      const isNew = absentFrom(running.faults);

      // Most mistakes show before anything is stopped, and then cost the running plugin nothing.
      // A name that has just been mistyped is one. A plugin whose folder has gone is not.
      const early =
        settings && nameFaults.length > 0
          ? nameFaults
              .filter(({ code }) => code === "plugin-unknown")
              .filter(absentFrom(findPlugins(dir, running.config, known).nameFaults))
          : [];
      for (const plugin of veterans.filter(({ key }) => isEnabled(config, key))) {
        early.push(...[...plugin.content.menuFaults, ...plugin.content.messageFaults].filter(isNew));
        early.push(...(await plugins.rehearse(plugin, config)));
      }
      if (early.length > 0) throw new Faults(early);

      const own = ownContent ? readContent(SERVER, dir) : running.version.ownContent;
      // A plugin that was not running has no old version to keep. It fares as it would at start-up.
      const isNewcomers = (fault: Fault) => newcomers.some(({ dir }) => isInside(dir, fault.place.file));
      await this.attempt({ config, known, nameFaults, ownContent: own }, (faults) =>
        faults
          .filter(absentFrom([...nameFaults, ...newcomers.flatMap(startFaults)]))
          .filter((fault) => !isNewcomers(fault)),
      );
    });
  }

  /** Turns a plugin on, with all that it requires, or off; and records that in menuhall.yaml. */
  switchPlugin(name: string, on: boolean): Promise<void> {
    return this.inTurn(async () => {
      const { dir, running, plugins } = this;
      const file = configFile(dir);
      const saved = readTextOrEmpty(file);
      let text = saved.text;
      const configNow = () => this.adoptable(parseConfig(text, file));
      // An installed package is found only once the settings name it.
      if (on && !plugins.get(name) && findPackage(name, dir))
        text = withPluginSwitched(text, name, true, file);
      // Those that are not running are read afresh: the owner may have mended or upgraded them since.
      const stale = new Map(this.started(plugins.known, false).map(({ dir }) => [dir, "code" as const]));
      const { known, nameFaults } = findPlugins(dir, configNow(), plugins.known, on ? stale : undefined);
      // One whose folder has gone can still be turned off, which ends the fault that names it.
      const isGone =
        !on &&
        Object.hasOwn(configNow().plugins, name) &&
        !known.some((each) => [each.name, each.key].includes(name));
      const plugin = isGone ? undefined : pluginNamed(known, name);
      for (const { key } of plugin && on
        ? [...requirementsOf(known, plugin), plugin]
        : [plugin ?? { key: name }]) {
        if (isEnabled(configNow(), key) !== on) text = withPluginSwitched(text, key, on, file);
      }

      const mustRun = new Set([...(plugin ? [plugin] : []), ...this.started(known)]);
      await this.attempt(
        {
          config: configNow(),
          known,
          nameFaults: isGone ? findPlugins(dir, configNow(), known).nameFaults : nameFaults,
          ownContent: running.version.ownContent,
        },
        async (faults) => {
          const objections = [
            ...[...mustRun].flatMap(startFaults),
            ...faults.filter((fault) => isInOwnMenus(dir, fault)),
          ];
          if (objections.length > 0 || text === saved.text) return objections;
          return written(file, encodeText(text, saved.style));
        },
      );
    });
  }

  /** Takes up a change to the text of menuhall.yaml, and saves it if `plugin`, and all that was running, starts with it. */
  editSettings(edit: (text: string, file: string) => string, plugin?: string): Promise<void> {
    return this.inTurn(async () => {
      const { dir, running, plugins } = this;
      const file = configFile(dir);
      const saved = readTextOrEmpty(file);
      const text = edit(saved.text, file);
      const config = this.adoptable(parseConfig(text, file));
      const { known, nameFaults } = findPlugins(dir, config, plugins.known);
      const mustRun = known.filter((each) => each.name === plugin || this.started([each]).length > 0);
      const refusal = (faults: readonly Fault[]) =>
        faults.map(({ code, message }) => new Fault(code, plugins.withoutSecrets(message, config)));
      for (const each of mustRun.filter(({ name, key }) => name === plugin || isEnabled(config, key))) {
        const faults = await plugins.rehearse(each, config);
        if (faults.length > 0) throw new Faults(refusal(faults));
      }
      await this.attempt({ config, known, nameFaults, ownContent: running.version.ownContent }, (faults) => {
        const objections = [
          ...mustRun.flatMap(startFaults),
          ...faults.filter((fault) => isInOwnMenus(dir, fault) || fault.place.file === file),
        ];
        return objections.length > 0 ? refusal(objections) : written(file, encodeText(text, saved.style));
      });
    });
  }

  /** Lets a change that is under way finish, and drops any later one. */
  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
  }

  /** `objectionsTo` is given the faults that the running version does not have. */
  private async attempt(
    next: FolderVersion,
    objectionsTo: (faults: readonly Fault[]) => readonly Fault[] | Promise<readonly Fault[]>,
  ): Promise<void> {
    const { running } = this;
    const previous = running.version;
    // Until the outcome is known, players keep the menus that they have, and so their place in them.
    const composition = await running.adopt(next);
    const brought = composition.faults.filter(absentFrom(running.faults));
    const objections = await objectionsTo(brought);
    if (objections.length > 0) {
      const located = objections.map((fault) => atItsSource(next.known, fault));
      void running.publish(await running.adopt(previous));
      throw new Faults(located);
    }
    void running.publish(composition);
    brought.forEach(this.report);
  }

  /** The server goes on listening where it is. */
  private adoptable(saved: Config): Config {
    const { host, port } = this.running.config;
    this.vet(saved);
    return { ...saved, host, port };
  }

  /** Those of `known` of which some version is running now; or the others. */
  private started(known: readonly KnownPlugin[], wanted = true): KnownPlugin[] {
    const dirs = new Set(this.plugins.known.filter(({ scope }) => scope).map(({ dir }) => dir));
    return known.filter(({ dir }) => dirs.has(dir) === wanted);
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.queue.then(() => {
      if (this.closed) return undefined;
      // It would be read as an empty one, with every setting at its default.
      if (existsSync(this.dir)) return change();
      const message =
        "The server folder has been moved or deleted. Put it back, or start the server where it is now.";
      throw new Faults([new Fault("folder-missing", message, { file: this.dir })]);
    });
    this.queue = done.catch(() => undefined);
    return done;
  }
}

async function written(file: string, bytes: Uint8Array | string): Promise<Fault[]> {
  return writeDurably(file, bytes).then(
    () => [],
    (error) => [new Fault("folder-unwritable", `Cannot write this file: ${causeOf(error)}.`, { file })],
  );
}

/** Lines are not compared: an old fault is still the same one when an edit above it has moved it down. */
function absentFrom(faults: readonly Fault[]): (fault: Fault) => boolean {
  const keyOf = ({ code, message, place }: Fault) => `${code} ${place.file} ${message}`;
  const keys = new Set(faults.map(keyOf));
  return (fault) => !keys.has(keyOf(fault));
}
