import type { Args, Entry } from "../api/entries.ts";
import type { Providers } from "../api/providers.ts";
import type { Row } from "../api/rows.ts";
import type { User } from "../api/user.ts";
import { Refusal } from "../locale/refusal.ts";
import { literal, Phrase, type Text } from "../locale/text.ts";
import { RESERVED_IDS, type Item, type Menu, type MenuTree } from "./menu.ts";
import { subjectFrom } from "./subject.ts";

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

/** Asked of each entry that a player may see, in order. Only those that it takes are made into rows. */
export type OnPage = (id: string) => boolean;

/** The rows of a menu that `user` may see now. */
export function rowsOfMenu(tree: MenuTree, menu: Menu, user: User, args: Args, isOnPage?: OnPage): Row[] {
  const builder = new RowBuilder(tree, menu, user, args, isOnPage);
  for (const item of menu.items) builder.add(item);
  return builder.rows;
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
  const builder = new RowBuilder(tree, menu, user, args);
  builder.add(item, id);
  return builder.rows[0];
}

/** The same, for a menu that may have shut since the player chose. A menu's providers may count on its guard. */
export function rowIfOpen(...[tree, menu, item, user, args, id]: Parameters<typeof rowOf>): Row | undefined {
  return passes(menu.when, user, args) ? rowOf(tree, menu, item, user, args, id) : undefined;
}

class RowBuilder {
  readonly rows: Row[] = [];
  private entryIds: Set<string> | undefined;

  constructor(
    private readonly tree: MenuTree,
    private readonly menu: Menu,
    private readonly user: User,
    private readonly args: Args,
    private readonly isOnPage?: OnPage,
  ) {}

  /** Adds an item's rows or, of a list, the one with the id `only`. */
  add(item: Item, only?: string): void {
    const { rows, user } = this;
    const args = mergeArgs(this.args, item.args);
    if (!passes(item.when, user, args)) return;
    try {
      if (!item.each) {
        if (passes(this.guardBehind(item), user, args))
          rows.push(makeRow(item.id, item, undefined, user, args));
        return;
      }
      const entries = item.each({ user, args });
      if (only) this.addEntry(item, entries, args, only);
      else if (this.addEntries(item, entries, args) === 0 && item.empty)
        rows.push(plainRow(`${item.id}:empty`, item.empty, "note", args));
    } catch (error) {
      // The provider's error is already in the log. The rest of the menu still works.
      user.speak(error instanceof Refusal ? error.text : "error-apology");
    }
  }

  /** Gives how many the player may see, on whatever page. */
  private addEntries(item: Item, entries: readonly Entry[], args: Args): number {
    if (entries.length === 0) return 0;
    const { user } = this;
    const [guard, fixed, taken] = [
      this.guardBehind(item),
      fixedIdsOf(this.menu),
      (this.entryIds ??= new Set()),
    ];
    const isAllowed = (entry: Entry) => !guard || passes(guard, user, mergeArgs(args, entry.args));
    let count = 0;
    for (const entry of entries) {
      if (!item.filtered && !isAllowed(entry)) continue;
      count++;
      if ((this.isOnPage && !this.isOnPage(entry.id)) || (item.filtered && !isAllowed(entry))) continue;
      // An entry may share its id with another item: a document can be called "back".
      const id = taken.has(entry.id) || fixed.has(entry.id) ? `${item.id}:${entry.id}` : entry.id;
      if (!taken.has(id)) this.rows.push(makeRow(id, item, entry, user, mergeArgs(args, entry.args)));
      taken.add(id);
    }
    return count;
  }

  private addEntry(item: Item, entries: readonly Entry[], args: Args, id: string): void {
    const ownId = id.startsWith(`${item.id}:`) ? id.slice(item.id.length + 1) : id;
    const isAllowed = (entry: Entry) =>
      passes(this.guardBehind(item), this.user, mergeArgs(args, entry.args));
    const entry = entries.find((each) => (each.id === id || each.id === ownId) && isAllowed(each));
    if (entry) this.rows.push(makeRow(id, item, entry, this.user, mergeArgs(args, entry.args)));
  }

  /** An item is hidden while the menu that it opens is closed. */
  private guardBehind({ open }: Item): Item["when"] {
    return open ? this.tree.get(open)?.when : undefined;
  }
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
    about: item.about && subjectFrom(item.about(query), user),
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
    about: undefined,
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

/** A text that takes the variables of a row. */
export function withVariables(text: Text, row: Row): Phrase {
  return new Phrase((reader) => reader.format(text, variablesOf(row) as never));
}
