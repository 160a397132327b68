import type { YamlKey } from "../api/yaml-keys.ts";
import type { Fault, Report } from "../kernel/fault.ts";
import { Catalog } from "../locale/catalog.ts";
import { compose } from "../menus/compose.ts";
import { declaredIn, type MenuFile } from "../menus/files.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { ProviderTable } from "../menus/providers.ts";
import type { Content } from "./content.ts";
import { isReplaceable } from "./discovery.ts";
import type { KnownPlugin } from "./known-plugins.ts";

/** What the messages and menus are made from. */
export interface CompositionSources {
  shell: Content;
  known: readonly KnownPlugin[];
  ownContent: Content;
  /** From `menu:declare`. */
  generated: readonly MenuFile[];
  providers: ProviderTable;
  yamlKeys: ReadonlyMap<string, YamlKey<unknown>>;
}

/** The messages and menus of the running plugins. */
export interface Composition {
  catalog: Catalog;
  menus: MenuTree;
  faults: Fault[];
}

/** `later` hears of the faults that only show in use, such as a message that cannot be formatted. */
export function composeAll(sources: CompositionSources, later: Report): Composition {
  const { shell, known, ownContent, generated, providers, yamlKeys } = sources;
  const contentOf = (replaceable: boolean) =>
    known
      .filter((plugin) => plugin.scope && isReplaceable(plugin) === replaceable)
      .map(({ name, content }) => ({
        ...content,
        menus: [...content.menus, ...generated.filter(({ plugin }) => plugin === name)],
      }));
  const running = [shell, ...contentOf(false), ownContent, ...contentOf(true)];
  const off = known.filter((plugin) => !plugin.scope);
  const faults = running.flatMap((content) => [...content.menuFaults, ...content.messageFaults]);
  let sink: Report = (fault) => faults.push(fault);
  const report: Report = (fault) => sink(fault);

  const catalog = new Catalog(
    running.flatMap((content) => (content === ownContent ? [] : content.messages)),
    ownContent.messages,
    report,
  );
  const menus = compose(
    running.flatMap((content) => content.menus),
    {
      providers,
      messages: catalog.ids,
      declared: declaredMenus(sources),
      isOff: (name) => off.some((plugin) => plugin.name === name),
      isOffMenu: (id) => off.some(({ name }) => id.startsWith(`${name}_`)),
      isOffMessage: (id) => off.some(({ content }) => content.messages.some(({ places }) => places.has(id))),
    },
    yamlKeys,
    report,
  );
  sink = later;
  return { catalog, menus, faults };
}

/** The menus of every known plugin, running or not. */
export function declaredMenus({
  shell,
  known,
  ownContent,
  generated,
}: CompositionSources): Map<string, Set<string>> {
  const contents = [shell, ...known.map((plugin) => plugin.content), ownContent];
  return declaredIn([...contents.flatMap(({ menus }) => menus), ...generated]);
}

/** Messages for the time that plugins are starting and stopping, when any of these may have something to say. */
export function interimCatalog(contents: readonly Content[], ownContent: Content, report: Report): Catalog {
  const files = [...new Set(contents)].flatMap(({ messages }) => messages);
  return new Catalog(files, ownContent.messages, (fault) => fault.code !== "message-clash" && report(fault));
}
