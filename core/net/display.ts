import { BACK } from "../menus/menu.ts";
import type { ItemView } from "../menus/render.ts";
import type { EditorView, InputView, MenuView, PageView, ScreenInput, View } from "../session/client.ts";
import type { PacketOf } from "./packets.ts";
import { plainItem, withItems } from "./plain-items.ts";

/** `menuhall` asked for our subprotocol. The other two are PlayPalace's v11 clients, each with its quirks. */
export type Dialect = "menuhall" | "web" | "desktop";

export interface Sender {
  dialect: Dialect;
  /** Fields that are undefined are left out, as v11 clients need. A string is JSON already. */
  send(packet: object | string): void;
}

type ScreenPacket = PacketOf<"menu" | "escape" | "focus" | "keybind" | "editbox" | "document_editor">;

/** A v11 client gets no more of an item than its id, text and sound. */
type SentItem = Pick<ItemView, "id" | "text"> & Partial<ItemView>;
type SentMenu = Omit<MenuView, "items"> & { items: SentItem[] };

const PARAGRAPHS = "paragraphs";
/** A grid has no Back item, and only under this id does the v11 web client give touch players a way to send Escape. */
const MENU_WITH_ACTIONS_BUTTON = "turn_menu";

/** Turns views into packets and packets back into input. It remembers what the client has, to read its answers by. */
export class Display {
  private menu: SentMenu | undefined;
  private wireId: string | undefined;
  private renames = 0;
  private boxIsOpen = false;
  /** A page that is being shown as a menu of paragraphs. */
  private page: PageView | undefined;

  constructor(private readonly sender: Sender) {}

  show(view: View, onlyIfChanged: boolean): void {
    // The v11 web client strips the line breaks from a box.
    this.page =
      view.kind === "page" && this.sender.dialect === "web" && view.text.trim().includes("\n")
        ? view
        : undefined;
    if (view.kind === "menu") return this.showMenu(view, onlyIfChanged);
    if (this.page) return this.showMenu(paragraphsOf(this.page), false);
    const isOurs = this.sender.dialect === "menuhall";
    this.boxIsOpen = true;
    this.sender.send(view.kind === "editor" ? editorPacket(view, isOurs) : boxPacket(view, isOurs));
  }

  /** Undefined if the packet needs nothing from the session. */
  read(packet: ScreenPacket): ScreenInput | undefined {
    if (packet.type === "editbox") {
      return {
        kind: "answer",
        id: packet.input_id ?? undefined,
        text: packet.text ?? "",
        link: packet.link ?? undefined,
      };
    }
    if (packet.type === "document_editor") {
      return { kind: "editor", id: packet.dialog_id, action: packet.action, text: packet.content ?? "" };
    }
    if (packet.type === "focus") return { kind: "focus", menu: packet.menu_id, item: packet.selection_id };
    // A menu that was renamed on the wire is still the same menu.
    const menu =
      packet.menu_id && packet.menu_id === this.wireId ? this.menu?.id : packet.menu_id?.split("~", 1)[0];
    const input: ScreenInput =
      packet.type === "escape"
        ? { kind: "escape", menu, item: packet.menu_item_id ?? undefined }
        : packet.type === "menu"
          ? {
              kind: "select",
              menu,
              item: packet.selection_id ?? this.itemAt(packet.menu_id, packet.selection),
            }
          : {
              kind: "key",
              menu,
              item: packet.menu_item_id ?? this.itemAt(packet.menu_id, packet.menu_index),
              press: {
                key: packet.key.toLowerCase(),
                control: !!packet.control,
                alt: !!packet.alt,
                shift: !!packet.shift,
              },
            };
    return this.page && (menu ?? PARAGRAPHS) === PARAGRAPHS ? this.readParagraphs(this.page, input) : input;
  }

  /** A row number counts only with no id beside it, and only for the very menu that the client has. */
  private itemAt(wireId: string | null | undefined, row: number | null | undefined): string | undefined {
    return row && wireId === this.wireId ? this.menu?.items[row - 1]?.id : undefined;
  }

  private readParagraphs({ id }: PageView, input: ScreenInput): ScreenInput | undefined {
    const item =
      input.kind === "select" ? this.menu?.items.find((each) => each.id === input.item) : undefined;
    if (
      input.kind === "escape" ||
      item?.id === BACK ||
      (input.kind === "key" && input.press.key === "backspace")
    ) {
      return { kind: "answer", id, text: "" };
    }
    if (!item) return input;
    this.sender.send({ type: "speak", text: item.text });
    return undefined;
  }

  private showMenu(view: SentMenu, onlyIfChanged: boolean): void {
    const { dialect } = this.sender;
    const last = this.menu?.id === view.id ? this.menu : undefined;
    if (
      onlyIfChanged &&
      last &&
      !this.boxIsOpen &&
      !view.moveFocus &&
      !view.announce &&
      isSame(last, view, dialect)
    )
      return;
    const isRenamed = last && dialect === "desktop" && confusesDesktop(last.items, view.items);
    if (isRenamed) this.wireId = `${view.id}~${++this.renames}`;
    else if (dialect === "web") this.wireId = view.columns ? MENU_WITH_ACTIONS_BUTTON : view.id;
    else if (!last) this.wireId = view.id;
    const position =
      view.moveFocus || isRenamed ? view.items.findIndex((item) => item.id === view.focus) : -1;
    this.boxIsOpen = false;

    const packet = {
      type: "menu",
      menu_id: this.wireId,
      // All four go every time: one client resets those that are left out, and another inherits them.
      escape_behavior: "escape_event",
      multiletter_enabled: view.typeahead,
      grid_enabled: view.columns !== undefined,
      grid_width: view.columns ?? 1,
      position: position < 0 ? undefined : position,
      selection_id: position < 0 ? undefined : view.focus,
    };
    if (dialect === "menuhall") {
      const { items, title, trail, announce, ownEscape } = (this.menu = view);
      const extras = {
        items,
        title,
        trail,
        announce: announce || undefined,
        own_escape: ownEscape || undefined,
      };
      return this.sender.send(Object.assign(packet, extras));
    }
    // Only what was sent is kept, since every player holds on to it.
    const items = view.items.map(plainItem);
    this.menu = { ...view, items };
    if (view.announce) this.sender.send({ type: "speak", text: view.title });
    this.sender.send(withItems(packet, items));
  }
}

/** Whether the client would get the same packet. It runs at every refresh, so it serialises nothing. */
function isSame(a: SentMenu, b: SentMenu, dialect: Dialect): boolean {
  if (a.columns !== b.columns || a.typeahead !== b.typeahead || !sameLists(a.items, b.items, soundsAlike))
    return false;
  return (
    dialect !== "menuhall" ||
    (a.title === b.title && sameLists(a.trail, b.trail, Object.is) && sameLists(a.items, b.items, looksAlike))
  );
}

function sameLists<T>(a: readonly T[] = [], b: readonly T[] = [], isAlike: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((each, index) => isAlike(each, b[index]!));
}

function soundsAlike(a: SentItem, b: SentItem): boolean {
  return a.id === b.id && a.text === b.text && a.sound === b.sound;
}

/** An item's label, value, state and key are all in its text, and need no second look. */
function looksAlike(a: SentItem, b: SentItem): boolean {
  return (
    a.kind === b.kind &&
    a.disabled === b.disabled &&
    a.lang === b.lang &&
    !a.look === !b.look &&
    a.look?.glyph === b.look?.glyph &&
    a.look?.tone === b.look?.tone &&
    a.look?.shade === b.look?.shade &&
    sameLists(a.look?.marks, b.look?.marks, Object.is)
  );
}

/** Under one menu id, the desktop client mislabels items that moved, and misses an id that changed under the same text. */
function confusesDesktop(before: readonly SentItem[], after: readonly SentItem[]): boolean {
  if (before.length === after.length && before.every((item, index) => item.id === after[index]!.id))
    return false;
  const oldIndex = new Map(before.map((item, index) => [item.id, index]));
  const oldTexts = new Set(before.map((item) => item.text));
  let furthest = -1;
  return after.some(({ id, text }) => {
    const index = oldIndex.get(id);
    if (index === undefined) return oldTexts.has(text);
    const movedUp = index < furthest;
    furthest = index;
    return movedUp;
  });
}

function paragraphsOf({ title, text, back }: PageView): SentMenu {
  const lines = text.split("\n").filter((line) => line.trim());
  const items = [
    ...lines.map((line, index) => ({ id: `paragraph_${index + 1}`, text: line })),
    { id: BACK, text: back },
  ];
  const focus = items[0]?.id;
  return {
    kind: "menu",
    id: PARAGRAPHS,
    title,
    trail: undefined,
    announce: true,
    items,
    focus,
    moveFocus: true,
    columns: undefined,
    typeahead: true,
    ownEscape: false,
  };
}

function boxPacket(view: InputView | PageView, isOurs: boolean): object {
  const box = { type: "request_input", input_id: view.id };
  if (view.kind === "input") {
    const { prompt, value, multiline, secret, maxLength } = view;
    return {
      ...box,
      prompt,
      default_value: value,
      multiline,
      read_only: false,
      ...(isOurs && { secret, max_length: maxLength }),
    };
  }
  const { title, text, lang, markdown, links, images } = view;
  return {
    ...box,
    prompt: title,
    default_value: text,
    multiline: true,
    read_only: true,
    ...(isOurs && { lang, markdown, links, images }),
  };
}

function editorPacket(
  { id, prompt, text, original, label, lang, source }: EditorView,
  isOurs: boolean,
): object {
  return {
    type: "document_editor",
    dialog_id: id,
    prompt,
    content: text,
    content_label: label,
    source_content: source?.text,
    source_label: source?.label,
    ...(isOurs && { lang, source_lang: source?.lang, original: original === text ? undefined : original }),
  };
}
