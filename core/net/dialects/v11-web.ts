import type { PageView, ScreenInput, View } from "../../session/client.ts";
import type { SentMenu } from "./common.ts";
import type { Line, ScreenPacket, Traits } from "./dialect.ts";
import { V11_TRAITS, V11Dialect, v11Sends } from "./v11.ts";

/** A grid has no Back item, and only under this id does the client give touch players a way to send Escape. */
const MENU_WITH_ACTIONS_BUTTON = "turn_menu";

/** A page with more lines than this has several in each item. */
const MAX_PARAGRAPHS = 5000;

const TRAITS: Traits = { ...V11_TRAITS, name: "web", hasViewer: false, canSend: v11Sends };

/** PlayPalace's web client. */
export class V11WebDialect extends V11Dialect {
  /** The client strips the line breaks from a box, so a page that has any is a menu of paragraphs. */
  private page: PageView | undefined;

  constructor(line: Line) {
    super(line, TRAITS);
  }

  override show(view: View, onlyIfChanged: boolean): boolean {
    this.page = view.kind === "page" && view.text.trim().includes("\n") ? view : undefined;
    if (!this.page) return super.show(view, onlyIfChanged);
    const lines = this.page.text.split("\n").filter((line) => line.trim());
    const size = Math.ceil(lines.length / MAX_PARAGRAPHS);
    const items = Array.from({ length: Math.ceil(lines.length / size) }, (_, index) => ({
      id: `paragraph_${index + 1}`,
      text: lines.slice(index * size, (index + 1) * size).join(" "),
    }));
    const before = this.page.text
      .slice(0, this.page.start)
      .split("\n")
      .filter((line) => line.trim());
    this.showInPlaceOf(this.page, "paragraphs", items, items[Math.floor(before.length / size)]?.id);
    return true;
  }

  override read(packet: ScreenPacket): ScreenInput | undefined {
    const input = super.read(packet);
    return input && this.page ? this.readInPlaceOf(this.page, input, ({ text }) => this.speak(text)) : input;
  }

  protected override wireIdOf(view: SentMenu): string {
    return view.columns ? MENU_WITH_ACTIONS_BUTTON : view.id;
  }
}
