import type { YamlNode } from "../files/yaml.ts";
import { RESERVED_IDS, type Item } from "./menu.ts";
import type { Names } from "./names.ts";
import type { ItemSource } from "./schema.ts";

/** What is wrong with an item whose keys are each valid alone. */
export function mistakeIn(source: ItemSource): string | undefined {
  const { id, each, text, label, run, open } = source;
  if (!id && !each) return "An item needs an id.";
  if (id && RESERVED_IDS.has(id)) return `The id "${id}" belongs to an item that every menu gets by itself.`;
  if (!each && !text && !label) return "An item needs text (a message id) or a label (plain text).";
  if (text && label) return "An item has text or a label, not both.";
  if (run && open) return "An item runs an action or opens a menu, not both.";
  if (source.before && source.after) return "An item goes before another or after it, not both.";
  if (source.empty && !each) return "Only a list (each) can be empty.";
  if (source.toggle && !run) return "A toggle needs an action (run) that switches it.";
  return undefined;
}

/** Resolves an item that has passed its schema. Leave it out unless `names` is still complete afterwards. */
export function resolveItem(
  id: string,
  node: YamlNode,
  source: ItemSource,
  plugin: string,
  names: Names,
): Item {
  const reason = names.text(node.at("disabled", "reason"));
  return {
    id,
    origin: { plugin, ...node.place() },
    args: source.args,
    text: names.text(node.at("text")) ?? names.label(node.at("label")),
    when: names.guard(node.at("when")),
    run: names.provider("action", node.at("run")),
    runName: source.run,
    open: names.menu(node.at("open")),
    confirm: names.text(node.at("confirm")),
    about: names.provider("value", node.at("about")),
    filtered: source.filtered === true,
    each: names.provider("list", node.at("each")),
    empty: names.text(node.at("empty")),
    toggle: names.guard(node.at("toggle")),
    value: names.provider("value", node.at("value")),
    vars: names.provider("vars", node.at("vars")),
    disabled: reason ? { when: names.guard(node.at("disabled", "when")), reason } : undefined,
    sound: source.sound,
  };
}

/** An item with the owner's change laid over it. A changed guard adds to the plugin's, and never lifts it. */
export function changeItem(item: Item, change: Item): Item {
  const [own, added] = [item.when, change.when];
  return {
    ...item,
    text: change.text ?? item.text,
    confirm: change.confirm ?? item.confirm,
    sound: change.sound ?? item.sound,
    when: own && added ? (query) => own(query) && added(query) : (own ?? added),
  };
}

/** An item on its way into a menu. */
export interface Placement extends Pick<ItemSource, "before" | "after"> {
  item: Item;
}

/** Puts items beside their anchors, even when one's anchor is another of them. With no anchor there, at the end. */
export function place(items: Item[], placements: readonly Placement[]): void {
  const waiting = [...placements];
  const anchorsOf = ({ before, after }: Placement) => [before ?? after ?? []].flat();
  const lastAfter = new Map<Item, Item>();
  while (waiting.length > 0) {
    const isFree = (placement: Placement) =>
      !waiting.some(({ item }) => anchorsOf(placement).includes(item.id));
    const [next] = waiting.splice(Math.max(0, waiting.findIndex(isFree)), 1) as [Placement];
    const [anchor] = anchorsOf(next).flatMap((id) => items.find((item) => item.id === id) ?? []);
    if (!anchor) items.push(next.item);
    else if (next.before) items.splice(items.indexOf(anchor), 0, next.item);
    else {
      // Several items after one anchor keep the order that they were written in.
      items.splice(items.indexOf(lastAfter.get(anchor) ?? anchor) + 1, 0, next.item);
      lastAfter.set(anchor, next.item);
    }
  }
}
