import { speakAloud, voiceIsOn } from "./voice.ts";

/** A screen reader drops what it is saying when focus moves, so news waits for the screen that came with it. */
const AFTER_FOCUS_MILLISECONDS = 120;
const LINGER_MILLISECONDS = 7000;

let lastSaid = "";

/** Has something said, by the player's screen reader or else by the built-in voice. */
export function announce(text: string, lang?: string): void {
  if (voiceIsOn()) speakAloud(text, lang);
  else setTimeout(() => addToLiveRegion(text, lang), AFTER_FOCUS_MILLISECONDS);
}

function addToLiveRegion(text: string, lang: string | undefined): void {
  // Each line is a new node, which most screen readers speak even if it repeats. VoiceOver needs it to differ too.
  lastSaid = text === lastSaid ? `${text}\u00a0` : text;
  const line = Object.assign(document.createElement("p"), { textContent: lastSaid }, lang && { lang });
  // All that is outside a modal dialog is silent, so each has a region of its own.
  (document.querySelector("dialog[open] .live") ?? document.querySelector("#app > .live"))?.append(line);
  setTimeout(() => line.remove(), LINGER_MILLISECONDS);
}
