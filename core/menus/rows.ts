import { Refusal } from "../locale/refusal.ts";
import { literal, type Text, type Variable, type Variables } from "../locale/text.ts";
import type { User } from "../session/user.ts";
import type { Args, Entry, Look } from "./entry.ts";
import { RESERVED_IDS, type Item, type Menu, type MenuTree } from "./menu.ts";
import type { Providers } from "./providers.ts";

/** An item as one player is about to get it, before it is put into words. */
export interface Row {
  readonly id: string;
  /** The id of the YAML item that it comes from. Entries of one list share it. */
  readonly item: string;
  /** An entry of a list; an item of its own; or words only, such as an empty list's. */
  readonly kind: "entry" | "item" | "note";
  readonly args: Args;
  /** Whether choosing it opens a menu. */
  readonly opens: boolean;
  /** Plain text, which wins over `text`. */
  label?: string;
  text: Text;
  vars?: Variables;
  lang?: string;
  value?: Variable;
  checked?: boolean;
  disabled?: Text;
  sound?: string;
  look?: Look;
  /** The name of a key that does the same, such as "Control+M". */
  key?: string;
}

/** A menu on its way to one player, as the `menu:render` transform gets it. Change it freely. */
export interface MenuLayout {
  readonly user: User;
  readonly menu: string;
  readonly args: Args;
  /** Reorder, reword or drop these. A row that no YAML item made cannot be chosen. */
  rows: Row[];
  /** Makes the menu a grid this wide, which has no Back item and no pages. */
  columns: number | undefined;
  typeahead: boolean;
}

export const NO_ARGS: Args = Object.freeze({});
const NO_TEXT = literal("");

export function mergeArgs(outer: Args, inner: Args | undefined): Args {
  if (!inner) return outer;
  // Spreading two objects into one is several times slower in Node 20, and a long list does this for every entry.
  return outer === NO_ARGS ? inner : Object.assign({}, outer, inner);
}

/** A guard that throws has been logged under its plugin, and counts as failed even beneath a `not`. */
export function passes(guard: Providers["condition"] | undefined, user: User, args: Args): boolean {
  try {
    return !guard || guard({ user, args });
  } catch {
    return false;
  }
}

/** The rows of a menu that `user` may see now. */
export function rowsOfMenu(tree: MenuTree, menu: Menu, user: User, args: Args): Row[] {
  const rows: Row[] = [];
  for (const item of menu.items) addRows(rows, tree, menu, item, user, args, undefined);
  return rows;
}

/** One row as it is now, or undefined if it has gone or is no longer allowed. */
export function rowOf(
  tree: MenuTree,
  menu: Menu,
  item: Item,
  user: User,
  args: Args,
  id: string,
): Row | undefined {
  const rows: Row[] = [];
  addRows(rows, tree, menu, item, user, args, id);
  return rows[0];
}

function addRows(
  rows: Row[],
  tree: MenuTree,
  menu: Menu,
  item: Item,
  user: User,
  menuArgs: Args,
  only: string | undefined,
): void {
  const args = mergeArgs(menuArgs, item.args);
  if (!passes(item.when, user, args)) return;
  const targetGuard = item.open ? tree.get(item.open)?.when : undefined;
  try {
    if (!item.each) {
      if (passes(targetGuard, user, args)) rows.push(makeRow(item.id, item, undefined, user, args));
      return;
    }
    const start = rows.length;
    const entries = item.each({ user, args });
    const taken = only || entries.length === 0 ? undefined : idsTaken(rows);
    for (const entry of entries) {
      // An entry may share its id with another item: a document can be called "back".
      const clashes = taken ? taken.has(entry.id) || fixedIdsOf(menu).has(entry.id) : entry.id !== only;
      const id = clashes ? `${item.id}:${entry.id}` : entry.id;
      if (only ? id !== only : clashes && taken?.has(id)) continue;
      const entryArgs = mergeArgs(args, entry.args);
      if (!passes(targetGuard, user, entryArgs)) continue;
      rows.push(makeRow(id, item, entry, user, entryArgs));
      if (only) return;
      taken?.add(id);
    }
    if (rows.length === start && item.empty && !only)
      rows.push(plainRow(`${item.id}:empty`, item.empty, "note", args));
  } catch (error) {
    // The provider's error is already in the log. The rest of the menu still works.
    user.speak(error instanceof Refusal ? error.text : "error-apology");
  }
}

/** The ids of the entries so far. Those of other rows are among the menu's fixed ones. */
function idsTaken(rows: readonly Row[]): Set<string> {
  const ids = new Set<string>();
  for (const { id, kind } of rows) if (kind !== "item") ids.add(id);
  return ids;
}

const fixedIds = new WeakMap<Menu, ReadonlySet<string>>();

/** The ids that no entry may have in this menu, whether or not their items are shown. */
function fixedIdsOf(menu: Menu): ReadonlySet<string> {
  let ids = fixedIds.get(menu);
  if (!ids) fixedIds.set(menu, (ids = new Set([...RESERVED_IDS, ...menu.items.map(({ id }) => id)])));
  return ids;
}

function makeRow(id: string, item: Item, entry: Entry | undefined, user: User, args: Args): Row {
  const query = { user, args };
  const isDisabled = item.disabled && (item.disabled.when?.(query) ?? true);
  return {
    id,
    item: item.id,
    kind: entry ? "entry" : "item",
    args,
    opens: item.open !== undefined,
    label: entry && (entry.label ?? (entry.text || item.text ? undefined : entry.id)),
    text: entry?.text ?? item.text ?? NO_TEXT,
    vars: item.vars?.(query),
    lang: entry?.lang,
    value: entry?.value ?? item.value?.(query),
    checked: entry?.checked ?? item.toggle?.(query),
    disabled: entry?.disabled ?? (isDisabled ? item.disabled?.reason : undefined),
    sound: entry?.sound ?? item.sound,
    look: entry?.look,
    key: undefined,
  };
}

/** A row that no YAML item made: Back, a page turn, a choice in a dialog. All rows have one shape, for speed. */
export function plainRow(id: string, text: Text, kind: Row["kind"] = "item", args = NO_ARGS): Row {
  return {
    id,
    item: id,
    kind,
    args,
    opens: false,
    label: undefined,
    text,
    vars: undefined,
    lang: undefined,
    value: undefined,
    checked: undefined,
    disabled: undefined,
    sound: undefined,
    look: undefined,
    key: undefined,
  };
}

export function entryRow(
  id: string,
  { label, text, args, lang, value, checked, disabled, sound, look }: Entry,
): Row {
  const row = plainRow(id, text ?? literal(id), "entry", args);
  return Object.assign(row, { label, lang, value, checked, disabled, sound, look });
}

/** The variables of a row's messages. */
export function variablesOf(row: Row): Args {
  return row.vars ? { ...row.args, ...row.vars } : row.args;
}
