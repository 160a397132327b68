import type { User } from "menuhall";
import { partsOf, pressOf, WORDS, type Key } from "../model/keys.ts";

export function nameOfWord(user: User, word: string): string {
  return user.format(`keybinds-key-${word}`);
}

/** Those of `keys` that the player's client can send. */
export function withinReach(user: User, keys: readonly Key[]): Key[] {
  return keys.filter((key) => user.canSend(pressOf(key)));
}

/** For a label, which names no key that would do nothing. */
export function nameOfKeysInReach(user: User, keys: readonly Key[]): string {
  const usable = withinReach(user, keys);
  return keys.length > 0 && usable.length === 0
    ? user.format("keybinds-out-of-reach")
    : nameOfKeys(user, usable);
}

/** Keys as a player hears them: "F2 or Control+E". */
export function nameOfKeys(user: User, keys: readonly Key[]): string {
  if (keys.length === 0) return user.format("keybinds-unbound");
  return keys
    .map((key) =>
      partsOf(key)
        .map((part) => (WORDS.includes(part) ? nameOfWord(user, part) : part.toUpperCase()))
        .join("+"),
    )
    .reduce((first, second) => user.format("keybinds-either", { first, second }));
}
