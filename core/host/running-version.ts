import type { Locales } from "../api/context.ts";
import { packageRoot } from "../files/folders.ts";
import { isInside } from "../files/paths.ts";
import { composeAll, declaredMenus, interimCatalog, type Composition } from "../folder/composition.ts";
import { doubtsIn, isEnabled, type Config } from "../folder/config.ts";
import { readBundledContent, type Content } from "../folder/content.ts";
import { isReplaceable, SHELL } from "../folder/discovery.ts";
import { requirementsOf, type KnownPlugin, type PluginSearch } from "../folder/known-plugins.ts";
import type { Fault, Report } from "../kernel/fault.ts";
import type { Hooks } from "../kernel/hooks.ts";
import { declaredItems } from "../menus/declared-items.ts";
import { Catalog } from "../locale/catalog.ts";
import { menuFileOf, SERVER, type MenuFile } from "../menus/files.ts";
import type { MenuTree } from "../menus/menu.ts";
import { localesOf } from "./locales.ts";
import { startFaults, type PluginRunner } from "./plugin-runner.ts";
import type { Registries } from "./registries.ts";
import { declarationSlips, unknownNames } from "./slips.ts";

/** All that a server has read from its folder. */
export interface FolderVersion extends PluginSearch {
  config: Config;
  ownContent: Content;
}

/** The version of the server folder that players have now: its settings, menus and messages. */
export class RunningVersion {
  catalog: Catalog;
  menus: MenuTree = new Map();
  /** The menus of every known plugin, running or not. */
  declaredMenus: ReadonlyMap<string, unknown> = new Map();
  /** The plugins that have stopped since `menus` was published, which still calls their old code. */
  readonly stopped = new Set<string>();
  faults: readonly Fault[] = [];
  /** Where a replaceable plugin has given way. These are no faults. */
  notes: readonly string[] = [];
  reloadMessages: () => Promise<void> = async () => undefined;
  readonly locales: Locales = localesOf(this);
  private readonly awaitingPublication: (() => void)[] = [];
  private generated: readonly MenuFile[] = [];
  private readonly shell = readBundledContent(SHELL, packageRoot);

  constructor(
    public version: FolderVersion,
    private readonly plugins: PluginRunner,
    private readonly registries: Registries,
    private readonly hooks: Pick<Hooks, "heard" | "emit" | "transform">,
    private readonly report: Report,
    private readonly onPublished: () => void,
  ) {
    this.catalog = new Catalog(this.shell.messages, [], report);
  }

  get config(): Config {
    return this.version.config;
  }

  /** The core's, each running plugin's, and last the owner's. */
  contents(): [plugin: string, content: Content][] {
    const plugins = this.plugins.known.filter(({ scope }) => scope);
    return [
      [SHELL, this.shell],
      ...plugins.map(({ name, content }): [string, Content] => [name, content]),
      [SERVER, this.version.ownContent],
    ];
  }

  /** Starts and stops plugins to match a version, and composes its menus. Players get them at `publish`. */
  async adopt(version: FolderVersion): Promise<Composition> {
    const { config, known, nameFaults, ownContent } = version;
    const { providers, yamlKeys, extensions } = this.registries;
    const sources = { shell: this.shell, known, ownContent, generated: this.generated, providers, yamlKeys };
    const speakers = [
      ...this.plugins.known.filter(({ scope }) => scope),
      ...known.filter(({ key }) => isEnabled(config, key)),
    ];
    const contents = [this.shell, ...speakers.map(({ content }) => content)];
    this.catalog = interimCatalog(contents, this.version.ownContent, this.report);
    this.declaredMenus = declaredMenus(sources);
    this.version = version;
    await this.plugins.adopt(known, config, this.stopped);
    sources.generated = this.generated = this.hooks
      .transform("menu:declare", [])
      .flatMap(({ plugin, file }) => {
        const dir = this.plugins.get(plugin)?.dir;
        return dir ? menuFileOf(plugin, dir, file) : [];
      });
    this.declaredMenus = declaredMenus(sources);
    const { faults, ...composition } = composeAll(sources, this.report);
    const all = [
      ...doubtsIn(config),
      ...nameFaults,
      ...known.flatMap(startFaults),
      ...unknownNames(known, this.hooks.heard, extensions.names()),
      ...declarationSlips(known, composition),
      ...faults,
    ];
    return { ...composition, ...withReplacementsNoted(all, known) };
  }

  /** Resolves once no plugin is in the middle of a restart. */
  async settled(): Promise<void> {
    if (this.stopped.size > 0) await new Promise<void>((resume) => this.awaitingPublication.push(resume));
  }

  /** Takes effect at once. The promise is for the plugins to have heard of it. */
  publish(composition: Composition): Promise<void> {
    Object.assign(this, composition);
    this.stopped.clear();
    for (const resume of this.awaitingPublication.splice(0)) resume();
    const heard = this.hooks.emit("menu:composed", { items: declaredItems(this.menus, this.catalog) });
    this.onPublished();
    return heard;
  }
}

/** A replaceable plugin that finds one of its names taken has done as it should. So has one that required such a plugin. */
function withReplacementsNoted(faults: Fault[], known: readonly KnownPlugin[]) {
  const gaveWay = ({ code, message, place }: Fault) => {
    const plugin = known.find((each) => isReplaceable(each) && isInside(each.dir, place.file));
    if (!plugin) return false;
    if (requirementsOf(known, plugin).some((each) => each.replaces || (isReplaceable(each) && each.failure)))
      return true;
    return code.endsWith("-clash") || (code === "database-migration" && message.includes("already exists"));
  };
  const notes = [
    ...known
      .filter(({ replaces }) => replaces)
      .map(({ name, dir }) => `${dir} takes the place of the bundled plugin ${name}.`),
    ...faults.filter(gaveWay).map(({ message, place }) => `${place.file} gives way. ${message}`),
  ];
  return { faults: faults.filter((fault) => !gaveWay(fault)), notes };
}
