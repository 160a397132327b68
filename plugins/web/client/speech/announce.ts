import { openDialog } from "../focus.ts";
import { runsOf, textOf } from "../languages.ts";
import type { Run } from "../net/protocol.ts";
import { speakAloud, voiceIsOn } from "./voice.ts";

/** A screen reader drops what it is saying when focus moves, so news waits for any screen that comes with it. */
const GATHER_MILLISECONDS = 80;
const AFTER_FOCUS_MILLISECONDS = 250;
const LINGER_MILLISECONDS = 7000;

let waiting: (readonly Run[])[] = [];
let timer: number | undefined;
let focusSettles = 0;
let lastSaid = "";

/** Has something said, by the player's screen reader or else by the built-in voice. */
export function announce(words: string | readonly Run[]): void {
  waiting.push(typeof words === "string" ? runsOf(words) : words);
  timer ??= setTimeout(sayWaiting, GATHER_MILLISECONDS);
}

/** Holds news back while focus, which is about to move, is spoken. */
export function waitForFocus(): void {
  focusSettles = performance.now() + AFTER_FOCUS_MILLISECONDS;
}

function sayWaiting(): void {
  const wait = focusSettles - performance.now();
  timer = wait > 0 ? setTimeout(sayWaiting, wait) : undefined;
  if (timer) return;
  if (voiceIsOn()) speakAloud(...waiting);
  else addToLiveRegion(waiting);
  waiting = [];
}

/** Lines that come together go in one node: a browser reports several nodes in no fixed order. */
function addToLiveRegion(lines: readonly (readonly Run[])[]): void {
  const span = ({ text, lang }: Run) =>
    Object.assign(document.createElement("span"), { textContent: text, lang });
  const node = document.createElement("p");
  node.append(...lines.flatMap((runs) => ["\n", ...runs.map(span)]).slice(1));
  // Most screen readers speak a new node even if it repeats the last. VoiceOver needs it to differ too.
  const text = lines.map(textOf).join();
  if (text === lastSaid) node.append("\u00a0");
  lastSaid = text === lastSaid ? "" : text;
  // All that is outside a modal dialog is silent, so each has a region of its own.
  (openDialog()?.querySelector(".live") ?? document.querySelector("#app > .live"))?.append(node);
  setTimeout(() => node.remove(), LINGER_MILLISECONDS);
}
