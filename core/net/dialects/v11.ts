import type { Account } from "../../accounts/account.ts";
import type { KeyPress } from "../../api/user.ts";
import type { Translator } from "../../locale/catalog.ts";
import { BACK } from "../../menus/menu.ts";
import { SharedCopies } from "../../menus/shared.ts";
import type { PageView, ScreenInput } from "../../session/client.ts";
import { isBack } from "../../session/dialogs.ts";
import { CommonDialect, type SentItem, type SentMenu, type SentPacket } from "./common.ts";

const packets = new SharedCopies<SentPacket>();

/** Whether both of PlayPalace's clients send this key to the server. */
export function v11Sends({ key, control, alt, shift }: KeyPress): boolean {
  if (/^[mp]$/.test(key)) return !alt;
  if (/^\d$/.test(key)) return !shift;
  if (/^(up|down|left|right)$/.test(key)) return control;
  if (key === "enter") return control || alt || shift;
  return /^([a-z]|space|backspace|f[135])$/.test(key);
}

export const V11_TRAITS = { hasRegistration: false, showsTitles: false, followsLinks: false };

/** What PlayPalace's two clients share. They drop any packet that has a field unknown to them. */
export abstract class V11Dialect extends CommonDialect {
  /** They look for one of two English words in the reply, whatever its language. */
  override confirmRegistration({ approved }: Account, translator: Translator): void {
    const text = translator.format(approved ? "registration-done" : "registration-pending");
    const marker = approved ? "Registered successfully." : "Awaiting approval.";
    this.speak(/successfully|approval/.test(text) ? text : `${text} ${marker}`);
  }

  protected menuFields(view: SentMenu): object {
    return { items: view.items.map(({ id, text, sound }) => ({ id, text, sound })) };
  }

  protected packetsFor(): SharedCopies<SentPacket> {
    return packets;
  }

  protected override sendMenu(view: SentMenu, frame: Buffer): void {
    if (view.announce) this.speak(view.title!);
    super.sendMenu(view, frame);
  }

  /** Shows a menu in the place of a page that the client cannot take as it is. */
  protected showInPlaceOf(page: PageView, id: string, items: SentItem[], focus = items[0]?.id): void {
    this.showMenu(
      {
        kind: "menu",
        id,
        title: page.title,
        trail: undefined,
        announce: true,
        isQuestion: false,
        items: [...items, { id: BACK, text: this.line.translator.format("back") }],
        focus,
        moveFocus: true,
        columns: undefined,
        typeahead: true,
        ownEscape: false,
      },
      false,
    );
  }

  /** Reads input to such a menu. Going back closes the page, and any other item goes to `choose`. */
  protected readInPlaceOf(
    page: PageView,
    input: ScreenInput,
    choose: (item: SentItem, index: number) => void,
  ): ScreenInput | undefined {
    const { id, items } = this.menu!;
    if (!("menu" in input) || (input.menu ?? id) !== id) return input;
    const index = input.kind === "select" ? items.findIndex((item) => item.id === input.item) : -1;
    if (isBack(input) || items[index]?.id === BACK) return { kind: "answer", id: page.id, text: "" };
    return index < 0 ? input : void choose(items[index]!, index);
  }
}
