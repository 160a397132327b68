import { isDeepStrictEqual } from "node:util";
import type { Args } from "../api/entries.ts";
import type { Query } from "../api/providers.ts";
import type { Row } from "../api/rows.ts";
import type { OpenMenu, User } from "../api/user.ts";
import { Cursor } from "../menus/cursor.ts";
import { itemOf, type Menu, type MenuTree } from "../menus/menu.ts";
import { mergeArgs, passes, plainRow, rowIfOpen } from "../menus/rows.ts";
import { MOST_SHARED_ROWS, sameLists, SharedCopies } from "../menus/shared.ts";
import { subjectFrom } from "../menus/subject.ts";

/** A guard on the way to a screen: a menu's or, with `item`, that item's. Held by name, so that a reload applies. */
export interface Checkpoint {
  readonly menu: string;
  readonly item: string | undefined;
  readonly args: Args;
  /** The id of the item's row, which must not be disabled. */
  row?: string;
  /** What the menu was about when it was first checked. */
  about?: unknown;
}

const outlines = new SharedCopies<readonly Row[]>();
const isSameChoice = (a: Row, b: Row) => a.id === b.id && a.item === b.item && a.kind === b.kind;

/** One open menu. It is a checkpoint itself, for its menu's guard. */
export class Screen extends Cursor implements OpenMenu, Checkpoint {
  readonly item = undefined;
  /** Set when the player did not choose their way here, and so should hear where they are. */
  announce = false;

  /** What each row was about when the player first had it, since they last chose anything here. */
  private firstShown: Map<string, unknown> | undefined;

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

  override show(rows: Row[]): readonly Row[] {
    if (this.moved) this.firstShown = undefined;
    for (const { id, about } of rows)
      if (about !== undefined && !this.firstShown?.has(id)) (this.firstShown ??= new Map()).set(id, about);
    return super.show(rows);
  }

  /** Once rows have been drawn, only their ids matter, unless choosing one speaks its words. Those are shared. */
  dropWords(): void {
    const { menu, shown } = this;
    if (shown.length > MOST_SHARED_ROWS || shown.some((row) => row.disabled || row.kind === "note")) return;
    this.shown =
      outlines.find(menu, (kept) => sameLists(kept, shown, isSameChoice)) ??
      outlines.keep(
        menu,
        shown.map(({ id, item, kind }) => ({ ...plainRow(id, id, kind), item })),
      );
  }

  /** Whether a row has come to be about something else, unheard, while it was on screen. It says so only once. */
  hasChanged({ id, about }: Row): boolean {
    const { firstShown } = this;
    this.firstShown = undefined;
    return !!firstShown?.has(id) && !isDeepStrictEqual(firstShown.get(id), about);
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

/** The row at a checkpoint as it is now, if it is of a kind that can change. `null` if it has gone. */
export function rowAt(
  { menu: menuId, item: itemId, args, row }: Checkpoint,
  tree: MenuTree,
  user: User,
): Row | null | undefined {
  const menu = row === undefined ? undefined : tree.get(menuId);
  const item = menu && itemOf(menu, itemId!);
  if (!item || !(item.disabled ?? item.each ?? item.about)) return undefined;
  return rowIfOpen(tree, menu, item, user, args, row!) ?? null;
}

function isAboutTheSame(checkpoint: Checkpoint, { about }: Menu, user: User): boolean {
  const isSame = (query: Query) => {
    const now = subjectFrom(about!(query), user) ?? null;
    if (checkpoint.about === undefined) checkpoint.about = now;
    return isDeepStrictEqual(checkpoint.about, now);
  };
  return !about || passes(isSame, user, checkpoint.args);
}

function isPassed(checkpoint: Checkpoint, tree: MenuTree, user: User): boolean {
  const { menu: menuId, item: itemId, args } = checkpoint;
  const menu = tree.get(menuId);
  if (!menu) return false;
  if (itemId === undefined) return passes(menu.when, user, args) && isAboutTheSame(checkpoint, menu, user);
  const item = itemOf(menu, itemId);
  return item !== undefined && (!item.when || passes(item.when, user, mergeArgs(args, item.args)));
}
