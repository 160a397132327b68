import { Catalog } from "../locale/catalog.ts";
import { compose } from "../menus/compose.ts";
import { declaredIn } from "../menus/files.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { YamlKey } from "../menus/plugin-keys.ts";
import type { ProviderTable } from "../menus/providers.ts";
import type { Content } from "./content.ts";
import type { Fault, Report } from "./fault.ts";
import type { PluginSlot } from "./slots.ts";

/** What the messages and menus are made from. */
export interface Ingredients {
  shell: Content;
  slots: readonly PluginSlot[];
  ownContent: Content;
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
export function composeAll(ingredients: Ingredients, later: Report): Composition {
  const { shell, slots, ownContent, providers, yamlKeys } = ingredients;
  const running = [shell, ...slots.filter((slot) => slot.scope).map((slot) => slot.content)];
  const off = slots.filter((slot) => !slot.scope);
  const faults = [...running, ownContent].flatMap((content) => [
    ...content.menuFaults,
    ...content.messageFaults,
  ]);
  let sink: Report = (fault) => faults.push(fault);
  const report: Report = (fault) => sink(fault);

  const catalog = new Catalog(
    running.flatMap(({ messages }) => messages),
    ownContent.messages,
    report,
  );
  const menus = compose(
    [...running, ownContent].flatMap((content) => content.menus),
    {
      providers,
      messages: catalog.ids,
      declared: declaredMenus(ingredients),
      isOff: (name) => off.some((slot) => slot.name === name),
      isOffMessage: (id) => off.some(({ content }) => content.messages.some(({ places }) => places.has(id))),
    },
    yamlKeys,
    report,
  );
  sink = later;
  return { catalog, menus, faults };
}

/** The menus of every known plugin, running or not. */
export function declaredMenus({ shell, slots, ownContent }: Ingredients): Map<string, Set<string>> {
  return declaredIn([shell, ...slots.map((slot) => slot.content), ownContent].flatMap(({ menus }) => menus));
}

/** Messages for the time that plugins are starting and stopping, when any of these may have something to say. */
export function interimCatalog(contents: readonly Content[], ownContent: Content, report: Report): Catalog {
  const files = [...new Set(contents)].flatMap(({ messages }) => messages);
  return new Catalog(files, ownContent.messages, (fault) => fault.code !== "message-clash" && report(fault));
}
