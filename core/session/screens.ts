import { Cursor } from "../menus/cursor.ts";
import type { Args } from "../api/entries.ts";
import { itemOf, type MenuTree } from "../menus/menu.ts";
import { mergeArgs, passes } from "../menus/rows.ts";
import type { OpenMenu, User } from "../api/user.ts";

/** A guard on the way to a screen: a menu's or, with `item`, that item's. Held by name, so that a reload applies. */
export interface Checkpoint {
  readonly menu: string;
  readonly item: string | undefined;
  readonly args: Args;
}

/** One open menu. It is a checkpoint itself, for its menu's guard. */
export class Screen extends Cursor implements OpenMenu, Checkpoint {
  readonly item = undefined;
  /** Set when the player did not choose their way here, and so should hear where they are. */
  announce = false;

  constructor(
    readonly menu: string,
    readonly args: Args,
    /** The guards between the screen beneath and this one. */
    readonly via: readonly Checkpoint[],
    focus?: string,
  ) {
    super(focus);
  }

  isAllowed(tree: MenuTree, user: User): boolean {
    return allPass(this.via, tree, user) && isPassed(this, tree, user);
  }

  shows(menu: string, args: Args): boolean {
    const keys = Object.keys(args);
    return (
      menu === this.menu &&
      keys.length === Object.keys(this.args).length &&
      keys.every((key) => args[key] === this.args[key])
    );
  }
}

export function allPass(checkpoints: readonly Checkpoint[], tree: MenuTree, user: User): boolean {
  for (const checkpoint of checkpoints) if (!isPassed(checkpoint, tree, user)) return false;
  return true;
}

function isPassed({ menu: menuId, item: itemId, args }: Checkpoint, tree: MenuTree, user: User): boolean {
  const menu = tree.get(menuId);
  if (!menu) return false;
  if (itemId === undefined) return passes(menu.when, user, args);
  const item = itemOf(menu, itemId);
  return item !== undefined && (!item.when || passes(item.when, user, mergeArgs(args, item.args)));
}
