import { fold, type KeyPress } from "menuhall";

/** A key with its modifiers, in the one spelling that is stored and compared: "ctrl+alt+shift+m". */
export type Key = string;

const MODIFIERS = ["ctrl", "alt", "shift"];
const ARROWS = ["up", "down", "left", "right"];
const MOVERS = [...ARROWS, "home", "end", "pageup", "pagedown"];

/** The parts of a key that are words, each with a message `keybinds-key-WORD`. */
export const WORDS: readonly string[] = [
  ...MODIFIERS,
  ...MOVERS,
  ...["space", "enter", "backspace", "delete", "insert", "contextmenu"],
];

const ALIASES = new Map([
  ["control", "ctrl"],
  ["option", "alt"],
  ["return", "enter"],
  ["del", "delete"],
  ["applications", "contextmenu"],
  [" ", "space"],
  ["ctl", "ctrl"],
  ["spacebar", "space"],
  ["ins", "insert"],
  ["pgup", "pageup"],
  ["pgdn", "pagedown"],
  ["plus", "+"],
  ["minus", "-"],
  ...ARROWS.flatMap((arrow) => [`arrow${arrow}`, `${arrow}arrow`].map((name) => [name, arrow] as const)),
]);

/** Case, accents and spaces do not matter in a key's name. */
function foldName(word: string): string {
  return fold(word).replace(/\s/g, "");
}

/**
 * Reads a key as a person writes it: "Ctrl+M", "shift-control-F5", "control up arrow". Undefined if it is not one.
 * `localName` gives each of `WORDS` in the writer's language, which is understood too.
 */
export function parseKey(text: string, localName: (word: string) => string = String): Key | undefined {
  const nameOf = (written: string) => {
    // A letter keeps its accent, or Ñ would be bound as N.
    const part =
      [...written.trim().normalize("NFC")].length === 1 ? written.trim().toLowerCase() : foldName(written);
    return (
      ALIASES.get(part) ?? WORDS.find((word) => word === part || foldName(localName(word)) === part) ?? part
    );
  };
  const parts: string[] = [];
  let rest = text.trim();
  for (
    let match;
    (match = /^([^\s+-]+)(?:\s*[+-]\s*|\s+)(?=\S)/.exec(rest)) && MODIFIERS.includes(nameOf(match[1]!));
  ) {
    parts.push(nameOf(match[1]!));
    rest = rest.slice(match[0].length);
  }
  const main = nameOf(rest);
  const isMain =
    /^([!-~]|f([1-9]|1[0-2]))$/.test(main) || (WORDS.includes(main) && !MODIFIERS.includes(main));
  if (!isMain) return undefined;
  return [...MODIFIERS.filter((modifier) => parts.includes(modifier)), main].join("+");
}

export function keyOf({ key, control, alt, shift }: KeyPress): Key {
  return `${control ? "ctrl+" : ""}${alt ? "alt+" : ""}${shift ? "shift+" : ""}${ALIASES.get(key) ?? key}`;
}

/** The modifiers, then the key itself. */
export function partsOf(key: Key): string[] {
  return key.split(/\+(?!$)/);
}

/** Whether every client needs this key to move through a menu or to choose from it. */
export function isReserved(key: Key): boolean {
  return key === "enter" || MOVERS.includes(key);
}

/** Whether a menu with type-ahead keeps this key in the client. */
export function isTypeahead(key: Key): boolean {
  return /^(shift\+)?[a-z0-9]$/.test(key);
}

export function pressOf(key: Key): KeyPress {
  const parts = partsOf(key);
  const has = (modifier: string) => parts.includes(modifier);
  return { key: parts.at(-1)!, control: has("ctrl"), alt: has("alt"), shift: has("shift") };
}
