import type { User } from "menuhall";
import { partsOf, WORDS, type Key } from "./keys.ts";

export function nameOfWord(user: User, word: string): string {
  return user.format(`keybinds-key-${word}`);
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
