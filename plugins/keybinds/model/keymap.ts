import type { Declaration, Preference, User } from "menuhall";
import { canMeet, resolveKeybind, type Keybind, type KeybindsSource } from "./keybind.ts";
import type { Key } from "./keys.ts";

/** A player's own keys, by keybind. An empty list is an unbound one. */
export type Overrides = Readonly<Record<string, readonly Key[] | undefined>>;

/** Every keybind on the server, and which keys each has for each player. */
export class Keymap {
  /** In the order declared, less those in the state `never`. */
  all: readonly Keybind[] = [];
  private byItem = new Map<string, Map<string, Keybind[]>>();

  constructor(private readonly overrides: Preference<Overrides>) {}

  load(files: readonly Declaration<KeybindsSource>[], gamePlugins: ReadonlySet<string>): void {
    const loaded: Keybind[] = [];
    for (const file of files) {
      for (const index of file.value.keys()) {
        const keybind = resolveKeybind(file, index, gamePlugins);
        if (!keybind) continue;
        const twin = loaded.find(({ id }) => id === keybind.id);
        if (twin) {
          file.report("keybind-clash", `"${twin.id}" is already declared, at ${twin.where}.`, index, "id");
          continue;
        }
        for (const other of loaded.filter((other) => canMeet(keybind, other))) {
          const key = keybind.keys.find((key) => other.keys.includes(key));
          if (!key) continue;
          const message = `${keybind.id} has the key ${key}, and so has ${other.id}, at ${other.where}.`;
          file.report("keybind-clash", `${message} Both can be active at once.`, index, "key");
        }
        loaded.push(keybind);
      }
    }
    this.all = loaded.filter(({ state }) => state !== "never");
    this.byItem = indexByItem(this.all);
  }

  get(id: string): Keybind | undefined {
    return this.all.find((keybind) => keybind.id === id);
  }

  /** The keybinds that name items of a menu, by item. */
  inMenu(menu: string): ReadonlyMap<string, readonly Keybind[]> | undefined {
    return this.byItem.get(menu);
  }

  keysOf(user: User, keybind: Keybind): readonly Key[] {
    return this.overrides.get(user)[keybind.id] ?? keybind.keys;
  }

  /** Whether a player has changed this keybind or, with none given, any. */
  isChanged(user: User, keybind?: Keybind): boolean {
    const overrides = this.overrides.get(user);
    return keybind ? overrides[keybind.id] !== undefined : Object.keys(overrides).length > 0;
  }

  /** The keybinds that a key would try. A player's own choice beats a default that came along later. */
  withKey(user: User, key: Key): Keybind[] {
    return this.all
      .filter((keybind) => this.keysOf(user, keybind).includes(key))
      .sort((a, b) => Number(this.isChanged(user, b)) - Number(this.isChanged(user, a)));
  }

  /** The keybinds that would be in the way if a player gave this one a key. */
  rivals(user: User, keybind: Keybind, key: Key): Keybind[] {
    return this.withKey(user, key).filter((other) => other.id !== keybind.id && canMeet(keybind, other));
  }

  /** Gives a keybind these keys, and takes them from its rivals. */
  assign(user: User, keybind: Keybind, keys: readonly Key[]): void {
    const overrides = { ...this.overrides.get(user) };
    for (const rival of keys.flatMap((key) => this.rivals(user, keybind, key)))
      overrides[rival.id] = this.keysOf(user, rival).filter((key) => !keys.includes(key));
    if (keys.join() === keybind.keys.join()) delete overrides[keybind.id];
    else overrides[keybind.id] = keys;
    this.overrides.set(user, overrides);
  }

  resetAll(user: User): void {
    this.overrides.set(user, {});
  }
}

function indexByItem(keybinds: readonly Keybind[]): Map<string, Map<string, Keybind[]>> {
  const menus = new Map<string, Map<string, Keybind[]>>();
  for (const keybind of keybinds) {
    for (const action of keybind.actions) {
      const dot = action.indexOf(".");
      const [menu, item] = [action.slice(0, dot), action.slice(dot + 1)];
      const items = menus.get(menu) ?? new Map<string, Keybind[]>();
      menus.set(menu, items.set(item, [...(items.get(item) ?? []), keybind]));
    }
  }
  return menus;
}
