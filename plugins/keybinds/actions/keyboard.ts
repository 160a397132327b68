import type { Context, FoundItem, KeyPress, MenuLayout, Ui, User, WithPlayer } from "menuhall";
import type { Situation } from "../api.ts";
import { isLive, type Keybind } from "../model/keybind.ts";
import type { Keymap } from "../model/keymap.ts";
import { isTypeahead, keyOf, type Key } from "../model/keys.ts";
import { nameOfKeys, withinReach } from "./key-names.ts";

const HELP = "keybinds.help";

/** Keys at work: firing them, listing those that work now, and telling them beside their items. */
class Keyboard {
  constructor(
    private readonly ctx: Context,
    private readonly keymap: Keymap,
  ) {}

  async press(press: WithPlayer & KeyPress): Promise<true | undefined> {
    const found = this.resolve(press, keyOf(press), this.situationOf(press.user));
    await found?.item.choose();
    return found && true;
  }

  async offerKeysHere(player: WithPlayer): Promise<void> {
    const { user, ui } = player;
    const situation = this.situationOf(user);
    const typeahead = ui.layout()?.typeahead;
    const entries = this.keymap.all.flatMap((keybind) => {
      const keys = withinReach(user, this.keymap.keysOf(user, keybind)).filter((key) => {
        const found = !(typeahead && isTypeahead(key)) && this.resolve(player, key, situation);
        return found && found.keybind === keybind && !found.item.disabled;
      });
      if (keys.length === 0 || keybind.id === HELP) return [];
      return { id: keybind.id, text: keybind.name, value: nameOfKeys(user, keys) };
    });
    if (entries.length === 0) return user.speak("keybinds-none-here");
    const chosen = await ui.choose("keybinds-here", entries);
    if (!chosen) return;
    const keybind = this.keymap.get(chosen.id);
    const item = keybind && isLive(keybind, this.situationOf(user)) && itemOf(ui, keybind);
    // Not awaited, or F1 would count as busy for as long as the chosen action takes.
    if (item) void item.choose();
    else user.speak("item-gone");
  }

  /** Entries of a list get no hint, which would be heard again on every one. */
  addHints({ user, menu, rows }: MenuLayout): void {
    const byItem = this.keymap.inMenu(menu);
    if (!byItem) return;
    let situation: Situation | undefined;
    for (const row of rows) {
      const keybinds = row.kind === "item" && byItem.get(row.item);
      if (!keybinds) continue;
      const keys = keybinds
        .filter((keybind) => isLive(keybind, (situation ??= this.situationOf(user))))
        .flatMap((keybind) => withinReach(user, this.keymap.keysOf(user, keybind)));
      if (keys.length > 0) row.key = nameOfKeys(user, keys);
    }
  }

  private situationOf(user: User): Situation {
    return this.ctx.transform("keybinds:situation", { user, active: false });
  }

  /** What a key would do now. A disabled item counts last, so that its reason is spoken if nothing else applies. */
  private resolve({ user, ui }: WithPlayer, key: Key, situation: Situation) {
    const found = this.keymap.withKey(user, key).flatMap((keybind) => {
      const item = isLive(keybind, situation) && itemOf(ui, keybind);
      return item ? { keybind, item } : [];
    });
    return found.find(({ item }) => !item.disabled) ?? found[0];
  }
}

function itemOf(ui: Ui, { actions, requiresFocus }: Keybind): FoundItem | undefined {
  const items = actions.flatMap((action) => ui.find(action, { focused: requiresFocus }) ?? []);
  return items.find((item) => !item.disabled) ?? items[0];
}

export function setUpKeyboard(ctx: Context, keymap: Keymap): void {
  const keyboard = new Keyboard(ctx, keymap);
  ctx.on("client:key", (press) => keyboard.press(press));
  ctx.on("menu:render", (layout) => keyboard.addHints(layout));
  ctx.action("help", (call) => keyboard.offerKeysHere(call));
}
