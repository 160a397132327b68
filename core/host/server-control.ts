import { existsSync } from "node:fs";
import type { ServerControl } from "../api/server.ts";
import { version } from "../files/folders.ts";
import {
  configSchema,
  isEnabled,
  needingRestart,
  parseConfig,
  readConfig,
  settingsOf,
} from "../folder/config.ts";
import { withSetting } from "../folder/edit-settings.ts";
import { fingerprintOf } from "../folder/fingerprint.ts";
import { pluginNamed } from "../folder/known-plugins.ts";
import { changesBetween, hasField, settingsForm } from "../folder/settings-form.ts";
import { causeOf, Fault, Faults } from "../kernel/fault.ts";
import type { Hooks } from "../kernel/hooks.ts";
import type { Sessions } from "../session/sessions.ts";
import { IN_MEMORY } from "../storage/database.ts";
import { makeBackup } from "./backup.ts";
import type { ErrorReporter } from "./errors.ts";
import { schemaOf, type PluginRunner } from "./plugin-runner.ts";
import type { Reloader } from "./reloader.ts";
import type { RunningVersion } from "./running-version.ts";

export interface ControlParts {
  dir: string;
  /** The file of the database that is open. */
  database: string;
  running: RunningVersion;
  plugins: PluginRunner;
  reloader: Reloader;
  errors: ErrorReporter;
  hooks: Hooks;
  sessions: Pick<Sessions, "writersFor">;
  startedAt: number;
  /** Undefined if whoever started the server cannot start it again. */
  onRestart: (() => void) | undefined;
}

/** `ctx.server`. */
export function serverControl(parts: ControlParts): ServerControl {
  const { dir, database, running, plugins, reloader, errors, hooks, sessions, startedAt, onRestart } = parts;

  async function settings(name?: string) {
    if (name === undefined)
      return settingsForm(configSchema.omit({ plugins: true }), running.config.source.value);
    const plugin = pluginNamed(plugins.known, name);
    return settingsForm(await schemaOf(plugin), settingsOf(running.config, plugin.key).value);
  }

  async function reload(): Promise<string[]> {
    // A plugin whose code is as it was goes on running, so that its players notice nothing.
    const stale = plugins.known
      .filter(({ source }) => source !== "bundled")
      .map(
        ({ dir, scope, code }) =>
          [dir, scope && code.fingerprint === fingerprintOf(dir) ? "content" : "code"] as const,
      );
    await reloader
      .reload({ settings: true, ownContent: true, plugins: new Map(stale) })
      .catch((error: unknown) => {
        const faults =
          error instanceof Faults
            ? error.faults
            : [error instanceof Fault ? error : new Fault("command-failed", causeOf(error))];
        const saved = readConfig(dir, () => undefined);
        throw new Faults(
          faults.map(
            ({ code, message, place }) => new Fault(code, plugins.withoutSecrets(message, saved), place),
          ),
        );
      });
    return needingRestart(readConfig(dir), running.config);
  }

  return {
    version,
    startedAt,
    settings,
    reload,
    faults: () =>
      errors.recent.map(({ time, message }) => ({ time, message: plugins.withoutSecrets(message) })),
    writers: (plugin) =>
      plugin
        ? sessions.writersFor(plugin)
        : [...new Set(plugins.known.flatMap(({ name }) => sessions.writersFor(name)))],

    async backup(file) {
      // One without it would look whole, and in time push out those that are.
      if (database !== IN_MEMORY && !existsSync(database))
        throw new Fault("database-open", "The database has been moved or deleted.", { file: database });
      await makeBackup(dir, file, hooks);
    },

    async changeSettings(name, before, after) {
      const [form, changes] = [await settings(name), changesBetween(before, after)];
      const stray = changes.find(({ keys }) => !hasField(form, keys));
      if (stray)
        throw new Fault(
          "settings-uneditable",
          `${stray.keys.join(".")} can be changed only in menuhall.yaml.`,
        );
      const under = name === undefined ? [] : ["plugins", pluginNamed(plugins.known, name).key];
      const edit = (saved: string, file: string) => {
        // A plain "false" has to become a map, and must go on meaning that the plugin is off.
        const isOff = under.length > 0 && !isEnabled(parseConfig(saved, file), under[1]!);
        const start = isOff ? withSetting(saved, [...under, "enabled"], false, file) : saved;
        return changes.reduce(
          (text, { keys, value }) => withSetting(text, [...under, ...keys], value, file),
          start,
        );
      };
      if (changes.length > 0) await reloader.editSettings(edit, name);
      return changes.map(({ keys }) => keys.join("."));
    },

    async restart() {
      if (!onRestart) throw new Fault("command-failed", "Only a server that is running can restart.");
      await reload();
      onRestart();
    },
  };
}
