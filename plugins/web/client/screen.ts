import { markScreen } from "./languages.ts";
import type { MenuPacket, ScreenPacket } from "./net/protocol.ts";
import { Store } from "./store.ts";

interface Screen {
  packet: ScreenPacket | undefined;
  /** Counts screens, but not redraws of one. Each new one is built afresh, so that a screen reader names it. */
  serial: number;
  /** The titles of the menus beneath. */
  trail: string[];
  /** The id of the menu item in focus. */
  focus: string | undefined;
}

export const screen = new Store<Screen>({ packet: undefined, serial: 0, trail: [], focus: undefined });

/** The trail of whatever opens over the last menu. Questions and boxes come without one. */
let menusOpen: string[] = [];

/** `isReturn` marks the first screen after a dropped connection, when the client knows the player's place best. */
export function show(packet: ScreenPacket, isReturn: boolean): void {
  const before = screen.state;
  const isRedraw = before.packet !== undefined && isSameScreen(before.packet, packet, isReturn);
  const menu = packet.type === "menu" ? packet : undefined;
  if (menu?.trail) menusOpen = [...menu.trail, menu.title];
  markScreen(packet.languages, menu?.trail ? [] : menusOpen);
  const kept = menu && isRedraw ? followFocus(before.packet as MenuPacket, menu, before.focus) : undefined;
  screen.set({
    packet,
    serial: before.serial + (isRedraw ? 0 : 1),
    trail: menu?.trail ?? menusOpen,
    focus: (isReturn ? kept : undefined) ?? menu?.selection_id ?? kept ?? menu?.items[0]?.id,
  });
}

export function clearScreen(): void {
  menusOpen = [];
  const { packet, serial } = screen.state;
  screen.set({ packet: undefined, serial: serial + (packet ? 1 : 0), trail: [], focus: undefined });
}

function titleOf(packet: ScreenPacket): string {
  return packet.type === "menu" ? packet.title : packet.prompt;
}

function isSameScreen(before: ScreenPacket, after: ScreenPacket, isReturn: boolean): boolean {
  if (before.type !== "menu" || after.type !== "menu")
    return idOf(before) === idOf(after) && titleOf(before) === titleOf(after);
  return (
    before.menu_id === after.menu_id &&
    before.trail?.length === after.trail?.length &&
    before.grid_enabled === after.grid_enabled &&
    (isReturn ? !!after.trail || before.title === after.title : !after.announce)
  );
}

function idOf(packet: ScreenPacket): string {
  if (packet.type === "menu") return `menu ${packet.menu_id}`;
  return packet.type === "request_input" ? `box ${packet.input_id}` : `editor ${packet.dialog_id}`;
}

/** Focus stays on its item wherever that has moved. If it has gone, whatever is now in its place takes over. */
function followFocus(before: MenuPacket, after: MenuPacket, focus: string | undefined): string | undefined {
  if (after.items.some(({ id }) => id === focus)) return focus;
  const index = before.items.findIndex(({ id }) => id === focus);
  return (after.items[index] ?? after.items.at(-1))?.id;
}
