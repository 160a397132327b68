import type { Item, MenuPacket } from "../net/protocol.ts";

/** What `Menu` gives to whichever component draws its items. */
export interface ItemViewProps {
  menu: MenuPacket;
  focus: string | undefined;
  /** The attributes and handlers that make an element an item. */
  propsOf(item: Item): {
    id: string;
    tabIndex: number;
    "data-place": string | undefined;
    onFocus(): void;
    onClick(): void;
    onContextMenu(event: MouseEvent): void;
  };
}
