// The few keys that the client keeps for itself, wherever the player is not typing.
import { openPanel } from "../parts/panels.tsx";
import { review, switchBuffer } from "../speech/messages.ts";
import { typedBy } from "./keyboard.ts";

const OWN_KEYS: Record<string, () => void> = {
  ",": () => review(-1),
  ".": () => review(1),
  "<": () => review(-Infinity),
  ">": () => review(Infinity),
  "[": () => switchBuffer(-1),
  "]": () => switchBuffer(1),
  "/": () => document.getElementById("chat")?.focus(),
  "?": () => openPanel("keys"),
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

/** Gives whether the key was one of them. */
export function takeOwnKey(event: KeyboardEvent): boolean {
  const character = typedBy(event) ?? "";
  const byPlace = /(?!\p{sc=Latin})\p{L}/u.test(character)
    ? PLACES[event.code]?.[Number(event.shiftKey)]
    : undefined;
  const run = OWN_KEYS[ALIASES[character] ?? byPlace ?? character];
  if (!run) return false;
  event.preventDefault();
  run();
  return true;
}
