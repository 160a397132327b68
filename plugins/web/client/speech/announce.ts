import { openDialog } from "../focus.ts";
import { runsOf, textOf } from "../languages.ts";
import type { Run } from "../net/protocol.ts";
import { speakAloud, voiceIsOn } from "./voice.ts";

/** A screen reader drops what it is saying when focus moves, so news waits for any screen that comes with it. */
const GATHER_MILLISECONDS = 80;
const AFTER_FOCUS_MILLISECONDS = 400;
/** A busy browser reports changes that are closer than this together, and in no fixed order. */
const BETWEEN_NEWS_MILLISECONDS = 500;
const LINGER_MILLISECONDS = 7000;

let waiting: (readonly Run[])[] = [];
let timer: number | undefined;
let quietUntil = 0;
let lastSaid = "";
let lastSaidAt = -Infinity;

/** Has something said, by the player's screen reader or else by the built-in voice. */
export function announce(words: string | readonly Run[]): void {
  waiting.push(typeof words === "string" ? runsOf(words) : words);
  timer ??= setTimeout(sayWaiting, GATHER_MILLISECONDS);
}

/** Holds news back while focus, which is about to move, is spoken. */
export function waitForFocus(): void {
  quietUntil = Math.max(quietUntil, performance.now() + AFTER_FOCUS_MILLISECONDS);
}

/** Holds news back until what was said last has reached the screen reader. Answers to keys do not wait. */
export function waitForLastWords(): void {
  quietUntil = Math.max(quietUntil, lastSaidAt + BETWEEN_NEWS_MILLISECONDS);
}

function sayWaiting(): void {
  const wait = quietUntil - performance.now();
  timer = wait > 0 ? setTimeout(sayWaiting, wait) : undefined;
  if (timer) return;
  if (voiceIsOn()) speakAloud(...waiting);
  else addToLiveRegion(waiting);
  waiting = [];
  lastSaidAt = performance.now();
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
