import { listOf, msg, Refusal, type Call, type Context, type Query } from "menuhall";
import type { Keymap } from "../model/keymap.ts";
import { isReserved, isTypeahead, parseKey, pressOf, type Key } from "../model/keys.ts";
import { nameOfKeys, nameOfKeysInReach, nameOfWord } from "./key-names.ts";

interface Chosen {
  keybind: string;
}

/** Options, then Keybinds: where a player rebinds, unbinds and resets. */
export function setUpOptions(ctx: Context, keymap: Keymap): void {
  const chosen = ({ args }: Query<Chosen>) => {
    const keybind = keymap.get(args.keybind);
    if (!keybind) throw new Refusal("item-gone");
    return keybind;
  };

  /** Sets the keys, once the player has agreed to take them from whatever has them. */
  async function assign(call: Call<Chosen>, keys: readonly Key[]): Promise<boolean> {
    const { user, ui } = call;
    for (const key of keys) {
      const rivals = keymap.rivals(user, chosen(call), key).map(({ name }) => user.format(name));
      if (rivals.length === 0) continue;
      const question = msg("keybinds-taken", { key: nameOfKeys(user, [key]), others: listOf(rivals) });
      if (!(await ui.confirm(question))) return false;
    }
    const keybind = chosen(call);
    keymap.assign(user, keybind, keys);
    user.speak("item-with-value", { text: user.format(keybind.name), value: nameOfKeys(user, keys) });
    return true;
  }

  async function askForKey(call: Call<Chosen>): Promise<Key | undefined> {
    const { user, ui } = call;
    const prompt = msg("keybinds-ask", { name: user.format(chosen(call).name) });
    for (let text; (text = await ui.input(prompt, { value: text }));) {
      const key = parseKey(text, (word) => nameOfWord(user, word));
      if (key && !isReserved(key)) return key;
      user.speak(key ? "keybinds-reserved" : "keybinds-not-a-key", { text });
    }
    return undefined;
  }

  ctx.list("all", ({ user }) =>
    keymap.all.map((keybind) => ({
      id: keybind.id,
      text: keybind.name,
      value: nameOfKeysInReach(user, keymap.keysOf(user, keybind)),
      args: { keybind: keybind.id },
    })),
  );
  ctx.vars<Chosen>("chosen", (query) => {
    const [{ user }, keybind] = [query, chosen(query)];
    const [keys, defaults] = [keymap.keysOf(user, keybind), keybind.keys].map((each) =>
      nameOfKeysInReach(user, each),
    );
    return { name: user.format(keybind.name), keys, defaults };
  });
  ctx.condition<Chosen>("exists", ({ args }) => keymap.get(args.keybind) !== undefined);
  ctx.condition<Chosen>("isBound", (query) => keymap.keysOf(query.user, chosen(query)).length > 0);
  ctx.condition<Chosen>("isChanged", (query) => keymap.isChanged(query.user, chosen(query)));
  ctx.condition("anyChanged", ({ user }) => keymap.isChanged(user));

  ctx.action<Chosen>("rebind", async (call) => {
    const key = await askForKey(call);
    if (!key || !(await assign(call, [key]))) return;
    const name = nameOfKeys(call.user, [key]);
    const keptBy = ctx.clientsThatKeep(pressOf(key));
    if (keptBy.includes("browser")) call.user.speak("keybinds-not-from-browser", { key: name });
    if (keptBy.includes("v11")) call.user.speak("keybinds-not-from-v11", { key: name });
    else if (isTypeahead(key)) call.user.speak("keybinds-typeahead", { key: name });
  });
  ctx.action<Chosen>("unbind", (call) => assign(call, []));
  ctx.action<Chosen>("reset", (call) => assign(call, chosen(call).keys));
  ctx.action("resetAll", ({ user }) => {
    keymap.resetAll(user);
    user.speak("keybinds-all-reset");
  });
}
