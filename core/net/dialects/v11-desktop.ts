import type { KeyPress, SpeechBuffer } from "../../api/user.ts";
import type { Sound } from "../../folder/sounds.ts";
import { nameOfLanguage } from "../../locale/text.ts";
import type {
  BoxView,
  EditorView,
  Farewell,
  LoopKind,
  PageView,
  ScreenInput,
  View,
} from "../../session/client.ts";
import type { Packet, PacketOf } from "../packets.ts";
import type { SentItem, SentMenu } from "./common.ts";
import type { Line, ScreenPacket, Traits } from "./dialect.ts";
import { fits, piecesOf, shortened } from "./v11-desktop-sizes.ts";
import { V11_TRAITS, V11Dialect, v11Sends } from "./v11.ts";

/** On Linux one Enter sends its selection twice, about 3 ms apart. So does a double click anywhere. */
const ECHO_MILLISECONDS = 50;
/** The viewer is modal. Keys that come from the menu this long after it was sent mean that it never opened. */
const VIEWER_MILLISECONDS = 2000;
/** After a logout the client closes itself in half a second. If the socket closes first, it shows an error. */
const LOGOUT_MILLISECONDS = 2000;

const canSend = (press: KeyPress) => /^\d$/.test(press.key) || v11Sends(press);
const TRAITS: Traits = { ...V11_TRAITS, name: "desktop", hasViewer: true, canSend };

/** PlayPalace's desktop client, and the scripts that play it. */
export class DesktopDialect extends V11Dialect {
  private lastSelection: { packet: PacketOf<"menu">; time: number } | undefined;
  /** A page that is too large for one packet, offered as a menu of its parts. */
  private inParts: { page: PageView; parts: string[]; reading?: number } | undefined;
  /** The page on screen, in all its forms. */
  private page: PageView | undefined;
  private viewerSent: number | undefined;
  private viewerWorks = true;

  /** A script repeats itself as fast as the application's echo, and knows questions by their plain ids. */
  constructor(
    line: Line,
    private readonly isApplication: boolean,
  ) {
    super(line, TRAITS);
  }

  override isEcho(packet: Packet): boolean {
    if (!this.isApplication) return false;
    const [last, time] = [this.lastSelection, performance.now()];
    const isEcho =
      packet.type === "menu" && !!last && time - last.time < ECHO_MILLISECONDS && isTwin(packet, last.packet);
    this.lastSelection = packet.type === "menu" && !isEcho ? { packet, time } : undefined;
    return isEcho;
  }

  /** Its `/inlang` and `/langsub` throw without this. */
  override greet(codes: readonly string[]): void {
    if (!this.isApplication) return;
    const languages = Object.fromEntries(
      codes.map((code) => [code.toLowerCase(), nameOfLanguage(code, "en")]),
    );
    this.line.send({ type: "update_options_lists", games: [], languages });
  }

  /** The application ignores `stop_music`, and `clear_ui` would close a box. But new music ends the old, so it gets one click. */
  override loop(kind: LoopKind, sound: Sound | undefined): void {
    if (this.isApplication && kind === "music" && !sound?.standIn)
      this.line.send({ type: "play_music", name: "menuclick.ogg", looping: false });
    else super.loop(kind, sound);
  }

  override speak(text: string, buffer?: SpeechBuffer): void {
    for (const piece of piecesOf(text)) super.speak(piece, buffer);
  }

  override show(whole: View, onlyIfChanged: boolean): boolean {
    this.page = whole.kind === "page" ? whole : undefined;
    const view = this.page ? this.fromStart(this.page) : whole;
    if (view.kind === "menu" && !this.menu && this.viewerSent !== undefined) this.drawFocusToMenu();
    this.inParts = this.viewerSent = undefined;
    if (view.kind === "menu") return super.show(shortened(view), onlyIfChanged);
    if (view.kind === "page" && view.notice && this.isApplication) this.say("shell-notice");
    if (fits(this.boxPacket(view))) return super.show(view, false);
    if (view.kind === "page") {
      this.inParts = { page: view, parts: piecesOf(view.text) };
      this.offerParts();
      return true;
    }
    const alone = view.kind === "editor" && { ...view, source: undefined };
    const canShow = alone && fits(this.boxPacket(alone));
    this.say(canShow ? "shell-source-too-long" : "shell-text-too-long");
    return canShow && super.show(alone, false);
  }

  override read(packet: ScreenPacket): ScreenInput | undefined {
    const input = super.read(packet);
    if (input && "menu" in input && this.hasViewerFailed()) return this.showPlainInstead();
    if (!input || !this.inParts) return input;
    if (input.kind === "answer" && this.box) return this.offerParts();
    return this.readInPlaceOf(this.inParts.page, input, (item, index) => this.showPart(item, index));
  }

  /** With `show_message`, a logout would be an error box. */
  override dismiss(message: string, farewell: Farewell): number {
    if (farewell !== "logout" || !this.isApplication) return super.dismiss(message, farewell);
    this.speak(message);
    this.line.send({ type: "disconnect", reconnect: false });
    return LOGOUT_MILLISECONDS;
  }

  protected override boxPacket(view: BoxView): object {
    if (view.kind === "editor") return super.boxPacket(withFreeShortcuts(view));
    if (view.kind === "input" || !view.formatted) return super.boxPacket(view);
    this.viewerSent = performance.now();
    return { ...super.boxPacket(view), content_format: "markdown" };
  }

  protected override needsFreshId(view: SentMenu, last: SentMenu | undefined): boolean {
    if (super.needsFreshId(view, last) || (last && confusesClient(last.items, view.items))) return true;
    // Given the menu that it has already, the application would leave an unanswered box open.
    const closesBox = !!last && !!this.box && !this.isBoxAnswered;
    return this.isApplication && (closesBox || (view.isQuestion && view.announce));
  }

  /**
   * The application starts with focus in its history, and the viewer hands it back there, where a player would not
   * hear the menu after a login alert. A box that a menu closes at once is the only way to move it.
   */
  private drawFocusToMenu(): void {
    if (this.isApplication)
      this.line.send({ type: "request_input", input_id: "", prompt: "", read_only: true });
  }

  /** The client cannot be told where to put its caret, so it is given only the rest of the page. */
  private fromStart(page: PageView): PageView {
    const formatted = this.viewerWorks ? page.formatted : undefined;
    return { ...page, text: formatted?.markdown ?? page.text.slice(page.start), start: 0, formatted };
  }

  private offerParts(): undefined {
    const { page, parts, reading = 0 } = this.inParts!;
    const items = parts.map((_, index) => ({
      id: `part_${index + 1}`,
      text: this.line.translator.format("shell-part", { part: index + 1, parts: parts.length }),
    }));
    this.viewerSent = undefined;
    this.showInPlaceOf(page, "parts", items, items[reading]!.id);
  }

  private showPart({ text: title }: SentItem, index: number): void {
    const { page, parts } = Object.assign(this.inParts!, { reading: index });
    super.show({ ...page, title, text: parts[index]! }, false);
  }

  /** A build of wx with no WebView throws instead of opening it. At a login alert, Options would be out of reach. */
  private hasViewerFailed(): boolean {
    const waited = performance.now() - (this.viewerSent ?? Infinity);
    return this.isApplication && !this.isBoxAnswered && waited > VIEWER_MILLISECONDS;
  }

  private showPlainInstead(): undefined {
    this.viewerWorks = false;
    this.viewerSent = undefined;
    this.say("shell-viewer-failed");
    this.show(this.page!, false);
  }

  private say(message: string): void {
    this.speak(this.line.translator.format(message));
  }
}

function isTwin(a: PacketOf<"menu">, b: PacketOf<"menu">): boolean {
  return a.menu_id === b.menu_id && a.selection === b.selection && a.selection_id === b.selection_id;
}

/** A label's first letter becomes its Alt shortcut, and S and C belong to Save and Cancel. Numbers are free. */
function withFreeShortcuts(view: EditorView): EditorView {
  const { label, source } = view;
  if (![label, source?.label].some((each) => /^[sc]/i.test(each ?? ""))) return view;
  if (!source) return { ...view, label: `1. ${label}` };
  return { ...view, source: { ...source, label: `1. ${source.label}` }, label: `2. ${label}` };
}

/** Under one menu id, the client mislabels items that moved, and misses an id that changed under the same text. */
function confusesClient(before: readonly SentItem[], after: readonly SentItem[]): boolean {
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
