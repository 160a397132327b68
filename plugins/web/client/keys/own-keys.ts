// The few keys that the client keeps for itself.
import { panel } from "../parts/panel.ts";
import { review, switchBuffer } from "../speech/messages.ts";
import { toggleVoice } from "../speech/narrator.ts";
import { typedBy } from "./keyboard.ts";

const OWN_KEYS: Record<string, () => void> = {
  ",": () => review(-1),
  ".": () => review(1),
  "<": () => review(-Infinity),
  ">": () => review(Infinity),
  "[": () => switchBuffer(-1),
  "]": () => switchBuffer(1),
  "/": () => document.getElementById("chat")?.focus(),
  "?": () => panel.set({ open: "keys" }),
};

/** The same marks as an Arabic keyboard types them. */
const ALIASES: Record<string, string> = { "،": ",", "؟": "?" };

/** Where a US keyboard has them, without and with Shift, for layouts that put letters of another script there. */
const PLACES: Record<string, string> = {
  Comma: ",<",
  Period: ".>",
  BracketLeft: "[",
  BracketRight: "]",
  Slash: "/?",
};

/** Takes one that is typed plainly, where the player is not writing. Gives whether it was one. */
export function takeOwnKey(event: KeyboardEvent): boolean {
  const character = typedBy(event) ?? "";
  const isOtherScript = /(?!\p{sc=Latin})\p{L}/u.test(character);
  return run(event, OWN_KEYS[ALIASES[character] ?? (isOtherScript ? markAt(event) : character)]);
}

/** With Alt they work in a text field too, and a screen reader's browse mode lets them through. */
export function takeKeyAnywhere(event: KeyboardEvent): void {
  const { key, code, altKey, ctrlKey, metaKey, target } = event;
  if (!altKey || metaKey || event.getModifierState("AltGraph")) return;
  if (ctrlKey)
    return void run(event, code === "KeyV" && !event.repeat && !typedBy(event) ? toggleVoice : undefined);
  // On a Mac, Option with a mark is how another mark is typed.
  const isWriting = target instanceof Element && target.matches("input, textarea:not([aria-readonly])");
  if (isWriting && /Mac|iP/.test(navigator.platform)) return;
  const isPlain = /^[ -~]$/.test(key);
  run(event, OWN_KEYS[ALIASES[key] ?? (isPlain ? key : markAt(event))]);
}

function markAt({ code, shiftKey }: KeyboardEvent): string {
  return PLACES[code]?.[Number(shiftKey)] ?? "";
}

function run(event: KeyboardEvent, action: (() => void) | undefined): boolean {
  if (!action) return false;
  event.preventDefault();
  event.stopPropagation();
  action();
  return true;
}
