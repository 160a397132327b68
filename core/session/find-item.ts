import type { Args } from "../api/entries.ts";
import type { Row } from "../api/rows.ts";
import type { User } from "../api/user.ts";
import { BACK, itemOf, type Item, type Menu, type MenuTree } from "../menus/menu.ts";
import { rowOf } from "../menus/rows.ts";
import type { Checkpoint, Screen } from "./screens.ts";

/** An item that a player may choose, and the way to it from one of their screens. */
export interface Target {
  screen: Screen;
  /** Every guard after the screen's own, down to the item's. */
  via: readonly Checkpoint[];
  menu: Menu;
  menuArgs: Args;
  item: Item;
  row: Row;
}

interface Spot extends Pick<Target, "screen" | "via" | "menu" | "menuArgs"> {
  /** Only the row in focus may be taken from here. */
  focused?: Row;
}

/** A row that the player was shown, as it is now, or undefined if it has gone since. */
export function targetOnScreen(
  tree: MenuTree,
  user: User,
  screen: Screen,
  shown: Pick<Row, "id" | "item">,
): Target | undefined {
  const menu = tree.get(screen.menu);
  const item = menu && itemOf(menu, shown.item);
  return item && step(tree, user, { screen, via: [], menu, menuArgs: screen.args }, item, shown.id);
}

/**
 * Finds `menu.item` by the shortest way that the player could walk: from the row in focus, or from any open
 * screen (the nearest first) through items that plainly open a menu. `menu.id` can also name an entry of a list.
 */
export function findTarget(
  tree: MenuTree,
  user: User,
  screens: readonly Screen[],
  reference: string,
  fromFocus: boolean,
): Target | undefined {
  const dot = reference.indexOf(".");
  const [menuId, itemId] = [reference.slice(0, dot), reference.slice(dot + 1)];
  const leadsThere = menusLeadingTo(tree, menuId);
  const top = screens.at(-1)!;
  const focused = top.shown.find((row) => row.id === top.focus);
  const start = (screen: Screen): Spot => ({
    screen,
    via: [],
    menu: tree.get(screen.menu)!,
    menuArgs: screen.args,
  });
  if (fromFocus && !focused) return undefined;
  const starts = fromFocus ? [{ ...start(top), focused }] : screens.toReversed().map(start);

  for (const first of starts) {
    const queue = leadsThere.has(first.menu.id) ? [first] : [];
    const seen = new Set([first.menu.id]);
    for (const spot of queue) {
      const items = spot.focused
        ? [itemOf(spot.menu, spot.focused.item) ?? []].flat()
        : withEscape(spot.menu);
      for (const item of items) {
        const isGoal = spot.menu.id === menuId && (item.id === itemId || spot.focused?.id === itemId);
        const isDoor =
          item.open !== undefined && !item.confirm && leadsThere.has(item.open) && !seen.has(item.open);
        if ((!isGoal && !isDoor) || (item.each && !spot.focused)) continue;
        const target = step(tree, user, spot, item, spot.focused?.id ?? item.id);
        if (target && isGoal) return target;
        if (!target || target.row.disabled) continue;
        const [menu, menuArgs] = [tree.get(item.open!)!, target.row.args];
        seen.add(menu.id);
        queue.push({
          screen: spot.screen,
          menu,
          menuArgs,
          via: [...target.via, { menu: menu.id, item: undefined, args: menuArgs }],
        });
      }
    }
  }
  return undefined;
}

function step(
  tree: MenuTree,
  user: User,
  { screen, via, menu, menuArgs }: Spot,
  item: Item,
  rowId: string,
): Target | undefined {
  const row = rowOf(tree, menu, item, user, menuArgs, rowId);
  return (
    row && {
      screen,
      menu,
      menuArgs,
      item,
      row,
      via: [...via, { menu: menu.id, item: item.id, args: menuArgs, row: row.id }],
    }
  );
}

function withEscape(menu: Menu): Item[] {
  const escape = itemOf(menu, BACK);
  return escape ? [...menu.items, escape] : menu.items;
}

const ancestors = new WeakMap<MenuTree, Map<string, Set<string>>>();

/** The menus from which some declared path reaches `goal`, so that no guard is run on a path that cannot. */
function menusLeadingTo(tree: MenuTree, goal: string): ReadonlySet<string> {
  const known = ancestors.get(tree) ?? new Map<string, Set<string>>();
  ancestors.set(tree, known);
  let found = known.get(goal);
  if (!found) {
    known.set(goal, (found = new Set([goal])));
    for (const id of found) {
      for (const menu of tree.values())
        if (withEscape(menu).some((item) => item.open === id)) found.add(menu.id);
    }
  }
  return found;
}
