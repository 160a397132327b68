import type { Account } from "../../accounts/account.ts";
import type { ChatLine, SoundOptions, SpeechBuffer } from "../../api/user.ts";
import type { Sound } from "../../folder/sounds.ts";
import type { Translator } from "../../locale/catalog.ts";
import { nameOfLanguage } from "../../locale/text.ts";
import type { ItemView } from "../../menus/render.ts";
import { MOST_SHARED_ROWS, sameLists, type SharedCopies } from "../../menus/shared.ts";
import type {
  BoxView,
  EditorView,
  Farewell,
  LoopKind,
  MenuView,
  ScreenInput,
  View,
} from "../../session/client.ts";
import { frameOf } from "../frame.ts";
import type { Packet } from "../packets.ts";
import type { Dialect, Line, ScreenPacket, Traits } from "./dialect.ts";

/** As much of a menu as its client was sent. */
export type SentItem = Pick<ItemView, "id" | "text"> & Partial<ItemView>;
export type SentMenu = Omit<MenuView, "items"> & { items: SentItem[] };

/** A menu's packet, ready for any client of one kind. */
export interface SentPacket {
  view: SentMenu;
  position: number;
  frame: Buffer;
}

const LARGEST_SHARED_BYTES = 32_768;

/** Stands for a question that has closed. No menu has this id. */
const CLOSED = "";

/** The v11 protocol as every client has it. It remembers what the client was sent, to read its answers by. */
export abstract class CommonDialect implements Dialect {
  /** The fields of a menu's packet that depend on the kind of client. */
  protected abstract menuFields(view: SentMenu): object;
  /** Where packets are shared. Undefined if this one depends on more than its view. */
  protected abstract packetsFor(view: SentMenu): SharedCopies<SentPacket> | undefined;

  protected menu: SentMenu | undefined;
  protected wireId: string | undefined;
  /** The box that came after the last menu. */
  protected box: BoxView | undefined;
  protected isBoxAnswered = false;
  private renames = 0;

  constructor(
    protected readonly line: Line,
    readonly abilities: Traits,
  ) {}

  get holdsUnsentText(): boolean {
    const { box } = this;
    return !this.isBoxAnswered && (box?.kind === "editor" || (box?.kind === "input" && box.multiline));
  }

  isEcho(_packet: Packet): boolean {
    return false;
  }

  read(packet: ScreenPacket): ScreenInput | undefined {
    if (packet.type === "editbox") {
      const id = packet.input_id ?? undefined;
      this.isBoxAnswered ||= (id ?? this.box?.id) === this.box?.id;
      return { kind: "answer", id, text: packet.text ?? "", link: packet.link ?? undefined };
    }
    if (packet.type === "document_editor") {
      this.isBoxAnswered ||= packet.action !== "draft" && packet.dialog_id === this.box?.id;
      const { dialog_id: id, action, content, base } = packet;
      return { kind: "editor", id, action, text: content ?? "", base: base ?? undefined };
    }
    const menu = this.menuBehind(packet.menu_id);
    if (packet.type === "focus") return { kind: "focus", menu: menu!, item: packet.selection_id };
    if (packet.type === "escape") return { kind: "escape", menu, item: packet.menu_item_id ?? undefined };
    if (packet.type === "menu")
      return {
        kind: "select",
        menu,
        item: packet.selection_id ?? this.itemAt(packet.menu_id, packet.selection),
      };
    const { key, control, alt, shift } = packet;
    return {
      kind: "key",
      menu,
      item: packet.menu_item_id ?? this.itemAt(packet.menu_id, packet.menu_index),
      press: { key: key.toLowerCase(), control: !!control, alt: !!alt, shift: !!shift },
    };
  }

  show(view: View, onlyIfChanged: boolean): boolean {
    if (view.kind === "menu") this.showMenu(view, onlyIfChanged);
    else {
      this.box = view;
      this.isBoxAnswered = false;
      this.line.send(this.boxPacket(view));
    }
    return true;
  }

  speak(text: string, buffer?: SpeechBuffer): void {
    this.line.send({ type: "speak", text, buffer });
  }

  chat(line: ChatLine): void {
    this.line.send(this.chatPacket(line));
  }

  play(sound: Sound, options?: SoundOptions): void {
    const { name, url } = this.sourceOf(sound);
    if (name) this.line.send({ type: "play_sound", name, url, ...options });
  }

  loop(kind: LoopKind, sound: Sound | undefined): void {
    const { name, url } = sound ? this.sourceOf(sound) : {};
    if (!name) this.line.send({ type: `stop_${kind}` });
    else
      this.line.send(
        kind === "music"
          ? { type: "play_music", name, url, looping: true }
          : { type: "play_ambience", loop: name, url },
      );
  }

  giveSound(item: ItemView, sound: Sound): void {
    ({ name: item.sound, url: item.sound_url } = this.sourceOf(sound));
  }

  admit(packet: object, _translator: Translator): void {
    this.line.send(packet);
  }

  greet(_languages: readonly string[]): void {}

  confirmRegistration(_account: Account, _translator: Translator): void {}

  localeChanged(): void {}

  dismiss(message: string, farewell: Farewell): number {
    // With `speak` alone, a v11 login form would hang.
    this.speak(message);
    this.line.send(this.disconnectPacket(message, farewell));
    return 0;
  }

  /** With no name, this client has nothing to play. */
  protected sourceOf({ standIn }: Sound): { name?: string; url?: string } {
    return { name: standIn };
  }

  protected disconnectPacket(message: string, _farewell: Farewell): object {
    return { type: "disconnect", reconnect: false, show_message: true, return_to_login: true, message };
  }

  protected chatPacket({ convo, sender, message, locale }: ChatLine): object {
    return { type: "chat", convo, sender, message, language: nameOfLanguage(locale, "en") };
  }

  protected boxPacket(view: BoxView): object {
    if (view.kind === "editor") return editorPacket(view);
    const [prompt, default_value, multiline] =
      view.kind === "page" ? [view.title, view.text, true] : [view.prompt, view.value, view.multiline];
    const read_only = view.kind === "page";
    return { type: "request_input", input_id: view.id, prompt, default_value, multiline, read_only };
  }

  protected showMenu(view: SentMenu, onlyIfChanged: boolean): void {
    const last = this.menu?.id === view.id ? this.menu : undefined;
    if (onlyIfChanged && last && !this.box && !view.moveFocus && !view.announce && this.isSame(last, view))
      return;
    const isRenamed = this.needsFreshId(view, last);
    if (isRenamed) this.wireId = `${view.id}~${++this.renames}`;
    else if (!last || !last.columns !== !view.columns) this.wireId = this.wireIdOf(view);
    const position = view.moveFocus || isRenamed ? view.items.findIndex(({ id }) => id === view.focus) : -1;
    this.box = undefined;
    // A board is seldom the same for two players.
    const isShared = !isRenamed && !view.columns && view.items.length <= MOST_SHARED_ROWS;
    const packets = isShared ? this.packetsFor(view) : undefined;
    const known = packets?.find(
      this.wireId!,
      (kept) => kept.position === position && this.isSamePacket(kept.view, view),
    );
    const sent = known ?? { view, position, frame: frameOf(this.menuPacket(view, position)) };
    if (!known && sent.frame.length <= LARGEST_SHARED_BYTES) packets?.keep(this.wireId!, sent);
    this.menu = sent.view;
    this.sendMenu(view, sent.frame);
  }

  protected sendMenu(_view: SentMenu, frame: Buffer): void {
    this.line.sendMenu(frame);
  }

  private menuPacket(view: SentMenu, position: number): object {
    return {
      type: "menu",
      menu_id: this.wireId,
      // All four go every time: one client resets those that are left out, and another inherits them.
      escape_behavior: "escape_event",
      multiletter_enabled: view.typeahead,
      grid_enabled: view.columns !== undefined,
      grid_width: view.columns ?? 1,
      position: position < 0 ? undefined : position,
      selection_id: position < 0 ? undefined : view.focus,
      ...this.menuFields(view),
    };
  }

  private isSamePacket(a: SentMenu, b: SentMenu): boolean {
    return (
      a.id === b.id &&
      a.isQuestion === b.isQuestion &&
      a.announce === b.announce &&
      a.ownEscape === b.ownEscape &&
      this.isSame(a, b)
    );
  }

  protected wireIdOf(view: SentMenu): string {
    return view.id;
  }

  /** Of two questions running, the second must not take an answer that was meant for the first. */
  protected needsFreshId(view: SentMenu, last: SentMenu | undefined): boolean {
    return view.isQuestion && view.announce && last !== undefined && !this.box;
  }

  /** Whether the client would get the same packet. It runs at every refresh, so it serialises nothing. */
  protected isSame(a: SentMenu, b: SentMenu): boolean {
    return a.columns === b.columns && a.typeahead === b.typeahead && sameLists(a.items, b.items, soundsAlike);
  }

  /** A menu is the same one under any of its wire ids. A question has only its latest. */
  private menuBehind(wireId: string | null | undefined): string | undefined {
    if (wireId === null || wireId === undefined) return undefined;
    if (wireId === this.wireId) return this.menu?.id;
    return this.menu?.isQuestion && !this.box ? CLOSED : wireId.split("~", 1)[0];
  }

  /** A row number counts only with no id beside it, and only for the very menu that the client has. */
  private itemAt(wireId: string | null | undefined, row: number | null | undefined): string | undefined {
    return row && wireId === this.wireId ? this.menu?.items[row - 1]?.id : undefined;
  }
}

function soundsAlike(a: SentItem, b: SentItem): boolean {
  return a.id === b.id && a.text === b.text && a.sound === b.sound;
}

function editorPacket({ id, prompt, text, label, source }: EditorView): object {
  return {
    type: "document_editor",
    dialog_id: id,
    prompt,
    content: text,
    content_label: label,
    source_content: source?.text,
    source_label: source?.label,
  };
}
