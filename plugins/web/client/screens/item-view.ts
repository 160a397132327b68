import { isTouch } from "../device.ts";
import { runsOf } from "../languages.ts";
import type { Item, MenuPacket, Run } from "../net/protocol.ts";

/** What `Menu` gives to whichever component draws its items. */
export interface ItemViewProps {
  menu: MenuPacket;
  focus: string | undefined;
  /** The attributes and handlers that make an element an item. */
  propsOf(item: Item): {
    id: string;
    role: "option";
    "aria-selected": boolean;
    tabIndex: number;
    "data-place": string | undefined;
    onFocus(): void;
    onClick(event: MouseEvent): void;
    onPointerDown(event: PointerEvent): void;
    onContextMenu(event: MouseEvent): void;
  };
}

/** Orca leaves out a list's name if it is the very name of the item that opened it, as it often would be. */
export function nameOfList(title: string): string {
  return /[.!?؟]$/.test(title) ? title : `${title}.`;
}

/** All that there is to hear of an item. Where there is no keyboard, that leaves out its key. */
export function heardOf({ text, label, lang, key }: Item): Run[] {
  const runs = runsOf(text, text === label ? lang : undefined);
  const start = key && isTouch() ? text.lastIndexOf(key) : -1;
  if (start <= 0) return runs;
  let left = text.slice(0, start).replace(/[\s(（[]+$/, "").length;
  const kept = runs.map((run) => {
    const part = run.text.slice(0, Math.max(left, 0));
    left -= run.text.length;
    return { ...run, text: part };
  });
  return kept.filter((run) => run.text);
}
