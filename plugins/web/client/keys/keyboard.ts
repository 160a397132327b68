// What a key means, on any keyboard layout. Nothing here touches the page.
import type { KeyPress } from "../net/protocol.ts";

export type Keystroke = Pick<
  KeyboardEvent,
  | "key"
  | "code"
  | "keyCode"
  | "ctrlKey"
  | "altKey"
  | "shiftKey"
  | "metaKey"
  | "isComposing"
  | "getModifierState"
>;

const NAMES: Record<string, string> = {
  " ": "space",
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
};
const PASSED_ON =
  /^(\P{C}|space|enter|backspace|delete|up|down|left|right|home|end|page(up|down)|f[123489]|contextmenu)$/u;
/** Copy, find, tabs, windows, zoom and the like. */
const BROWSER_WITH_CONTROL = /^([cdfhjklnpqrtw\d+=_-]|f4|page(up|down))$/;
const BROWSER_WITH_CONTROL_SHIFT = /^([cijknpqrtw\d+=_-]|delete|page(up|down))$/;
/** The browser's, and the page's own. */
const BROWSER_WITH_ALT = /^([def\d,.<>[\]/?]|up|down|left|right|home|space|f4)$/;

/** Whether an input method has the key. Safari ends a composition before the Enter that ends it, but marks that with 229. */
export function isComposing(event: Keystroke): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The character that a key types, if it is typing and not a shortcut. */
export function typedBy(event: Keystroke): string | undefined {
  const { key, ctrlKey, altKey, metaKey } = event;
  if (metaKey || [...key].length !== 1) return undefined;
  if (!ctrlKey && !altKey) return key;
  // AltGr comes as itself, as Control with Alt on Windows, or as Option on a Mac.
  const isAltGr =
    event.getModifierState("AltGraph") || (altKey && (ctrlKey || /\p{Script=Latin}/u.test(key)));
  return isAltGr && !/[a-z\d ]/i.test(key) ? key : undefined;
}

/** The key as the server should get it, or undefined if it is typing, the browser's or a screen reader's. */
export function pressOf(event: Keystroke): KeyPress | undefined {
  const { ctrlKey: control, altKey: alt, metaKey } = event;
  const isAltGr = event.getModifierState("AltGraph") || (alt && typedBy(event) !== undefined);
  if (metaKey || (control && alt) || isAltGr || isComposing(event)) return undefined;
  if (event.key === "F10" && event.shiftKey) return { key: "contextmenu", control, alt, shift: false };

  const key = nameOf(event);
  // On a French keyboard, Shift is how a digit is typed.
  const shift = event.shiftKey && !/^\d$/.test(event.key);
  const isBrowsers = control
    ? (shift ? BROWSER_WITH_CONTROL_SHIFT : BROWSER_WITH_CONTROL).test(key)
    : alt && BROWSER_WITH_ALT.test(key);
  return PASSED_ON.test(key) && !isBrowsers ? { key, control, alt, shift } : undefined;
}

/** A Latin letter is itself wherever the layout puts it. Any other on a letter or digit key is named by its place. */
function nameOf({ key, code }: Keystroke): string {
  const name = NAMES[key] ?? key.toLowerCase();
  const place = /^Digit(\d)$/.exec(code) ?? (/^[ -~]+$/.test(key) ? null : /^Key([A-Z])$/.exec(code));
  return place && !/^[a-z]$/.test(name) ? place[1]!.toLowerCase() : name;
}

/** Whether this is that key, by its DOM name, with nothing held and no input method at work. */
export function isBare(event: Keystroke, key: string): boolean {
  const isHeld = event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
  return event.key === key && !isHeld && !isComposing(event);
}
