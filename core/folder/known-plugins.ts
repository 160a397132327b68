import type { Config } from "./config.ts";
import { readBundledContent, readContent, type Content } from "./content.ts";
import { discover, type FoundPlugin } from "./discovery.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { Fault, suggest, type Report } from "../kernel/fault.ts";
import { orderPlugins } from "../kernel/order.ts";
import type { Plugin } from "../api/context.ts";
import { literal, type Text } from "../locale/text.ts";
import type { Scope } from "../kernel/scope.ts";

/** One version of a plugin, and how it stands. It is running while it has a scope. */
export interface KnownPlugin extends FoundPlugin {
  /** Read even while it is off, so that a reference into it can be told from a slip. */
  content: Content;
  /** Filled when first needed. Versions that differ only in their content share it. */
  code: { plugin?: Plugin; fingerprint?: string };
  /** The names around the cycle that it is part of. */
  cycle: string[] | undefined;
  scope?: Scope;
  /** `isOwn` means that the cause lies in its own files or in these settings, not in what it requires. */
  failure?: { faults: readonly Fault[]; isOwn: boolean; settings?: unknown };
}

/** What to read again of a plugin that is already known: its menus and messages, or all of it. */
export type Staleness = ReadonlyMap<string, "content" | "code">;

export interface PluginSearch {
  known: readonly KnownPlugin[];
  /** Names that lead to no plugin, or to two. */
  nameFaults: readonly Fault[];
}

/** Finds every plugin, in order. An `earlier` one stays as it was read, unless `stale` has its folder. */
export function findPlugins(
  serverDir: string,
  config: Config,
  earlier: readonly KnownPlugin[] = [],
  stale: Staleness = new Map(),
): PluginSearch {
  const nameFaults: Fault[] = [];
  const report: Report = (fault) => nameFaults.push(fault);
  const known = discover(serverDir, config, report).map((found): Omit<KnownPlugin, "cycle"> => {
    const old = earlier.find(({ dir }) => dir === found.dir);
    const read = () => (found.source === "bundled" ? readBundledContent : readContent)(found.name, found.dir);
    if (!old || stale.get(found.dir) === "code")
      return {
        ...found,
        content: read(),
        code: { fingerprint: found.source === "bundled" ? undefined : fingerprintOf(found.dir) },
      };
    return { ...old, scope: undefined, content: stale.has(found.dir) ? read() : old.content };
  });
  const { ordered, cycles } = orderPlugins(known, requiresOf);
  return { known: ordered.map((plugin) => ({ ...plugin, cycle: cycles.get(plugin.name) })), nameFaults };
}

export function namesOf(plugins: readonly { name: string }[]): string[] {
  return plugins.map(({ name }) => name);
}

/** Looks up a name that somebody typed. A package also goes by the package's name. */
export function pluginNamed(known: readonly KnownPlugin[], name: string): KnownPlugin {
  const plugin = known.find((each) => each.name === name) ?? known.find(({ key }) => key === name);
  if (plugin) return plugin;
  throw new Fault("plugin-unknown", `There is no plugin "${name}".${suggest(name, namesOf(known))}`);
}

/** The names under `requires` in a plugin's manifest. */
export function requiresOf({ manifest }: FoundPlugin): string[] {
  return Object.keys(manifest?.requires ?? {});
}

/** Every plugin that one needs, directly or through others, in order. */
export function requirementsOf<Found extends FoundPlugin>(all: readonly Found[], plugin: Found): Found[] {
  const names = new Set(requiresOf(plugin));
  for (const name of names) {
    for (const found of all) if (found.name === name) requiresOf(found).forEach((next) => names.add(next));
  }
  return all.filter(({ name }) => name !== plugin.name && names.has(name));
}

/** Every plugin that needs one, directly or through others, in order. */
export function dependantsOf(all: readonly KnownPlugin[], plugin: KnownPlugin): KnownPlugin[] {
  return all.filter((other) => requirementsOf(all, other).includes(plugin));
}

/** The roles that a plugin declares. One with no name of its own goes by its key. */
export function rolesOf({ name, manifest }: FoundPlugin): { id: string; text: Text }[] {
  return Object.entries(manifest?.roles ?? {}).map(([key, role]) => ({
    id: `${name}.${key}`,
    text: role?.text ?? literal(role?.label ?? key),
  }));
}
