import type { Args } from "../api/entries.ts";
import type { Providers } from "../api/providers.ts";
import type { Place } from "../kernel/fault.ts";
import type { Text } from "../locale/text.ts";

export const MAIN_MENU = "main_menu";

/** The ids of the items that the core adds. */
export const BACK = "back";
export const NEXT_PAGE = "next_page";
export const PREVIOUS_PAGE = "previous_page";
export const RESERVED_IDS: ReadonlySet<string> = new Set([BACK, NEXT_PAGE, PREVIOUS_PAGE]);

/** A player must always be able to leave, so nothing may stand before these. */
export const isWayOut = (menu: string, item: string) =>
  item === BACK || (menu === MAIN_MENU && item === "logout");

/** Which plugin declared something, and where. */
export interface Origin extends Place {
  plugin: string;
}

/** An item as declared, with every name in it resolved. */
export interface Item {
  /** A list that was given no id goes by its name. */
  id: string;
  origin: Origin;
  args: Args | undefined;
  text: Text | undefined;
  when: Providers["condition"] | undefined;
  run: Providers["action"] | undefined;
  runName: string | undefined;
  open: string | undefined;
  confirm: Text | undefined;
  about: Providers["value"] | undefined;
  each: Providers["list"] | undefined;
  filtered: boolean;
  empty: Text | undefined;
  toggle: Providers["condition"] | undefined;
  value: Providers["value"] | undefined;
  vars: Providers["vars"] | undefined;
  disabled: { when: Providers["condition"] | undefined; reason: Text } | undefined;
  sound: string | undefined;
}

/** A menu with every plugin's additions and the owner's changes. */
export interface Menu {
  id: string;
  origin: Origin;
  title: Text;
  when: Providers["condition"] | undefined;
  vars: Providers["vars"] | undefined;
  about: Providers["value"] | undefined;
  typeahead: boolean;
  /** Stands in for Back, under the id `back`. */
  escape: Item | undefined;
  items: Item[];
}

export type MenuTree = ReadonlyMap<string, Menu>;

export function itemOf(menu: Menu, id: string): Item | undefined {
  if (id === BACK) return menu.escape;
  for (const item of menu.items) if (item.id === id) return item;
  return undefined;
}
