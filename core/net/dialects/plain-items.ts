import type { ItemView } from "../../menus/render.ts";

/** All that a v11 client gets of an item, and the same as JSON. */
export interface PlainItem extends Pick<ItemView, "id" | "text" | "sound"> {
  json: string;
}

const KEPT_ITEMS = 5000;
const LONGEST_KEPT = 200;

/** Most items read the same for everybody, so they are shared. They are found by their words, so none can be stale. */
const byText = new Map<string, PlainItem>();

export function plainItem({ id, text, sound }: Pick<ItemView, "id" | "text"> & Partial<ItemView>): PlainItem {
  const known = byText.get(text);
  if (known?.id === id && known.sound === sound) return known;
  const item = { id, text, sound, json: JSON.stringify({ id, text, sound }) };
  if (byText.size >= KEPT_ITEMS) byText.clear();
  if (text.length <= LONGEST_KEPT) byText.set(text, item);
  return item;
}

/** The JSON of a packet, with these as its `items`. */
export function withItems(packet: object, items: readonly PlainItem[]): string {
  let list = "";
  for (const { json } of items) list = list ? `${list},${json}` : json;
  return `${JSON.stringify(packet).slice(0, -1)},"items":[${list}]}`;
}
