// With the built-in voice on, the page does a screen reader's job: focus, states, values and typing are spoken.
import { isBare } from "../keys/keyboard.ts";
import { settings } from "../settings.ts";
import { t } from "../words.ts";
import { announce } from "./announce.ts";
import { describe, inLanguageOf, stateOf, textIn } from "./describe.ts";
import { hasVoice, speakAloud, stopSpeaking, voiceIsOn } from "./voice.ts";

type Field = HTMLInputElement | HTMLTextAreaElement;

const CARET_KEYS = /^(Arrow(Left|Right|Up|Down)|Home|End|Page(Up|Down))$/;

let lastHeading: Element | null | undefined;
/** What a field held before the edit under way. */
let before = "";

export function startNarrator(): void {
  const follow = <Name extends keyof WindowEventMap>(
    name: Name,
    listener: (target: HTMLElement, event: WindowEventMap[Name]) => void,
  ) =>
    addEventListener(
      name,
      (event) => voiceIsOn() && event.target instanceof HTMLElement && listener(event.target, event),
      true,
    );
  // Any key or touch cuts speech short. Control does nothing else.
  follow("pointerdown", stopSpeaking);
  follow("keydown", (target, event) => {
    stopSpeaking();
    if (isField(target) && CARET_KEYS.test(event.key)) followCaret(target, event);
  });
  follow("focusin", sayFocus);
  follow("beforeinput", (target) => isField(target) && (before = target.value));
  follow("input", (target, event) => isField(target) && echo(target, event as InputEvent));
  // These wait for the page's own handlers, so that a new speed or voice is the one that is heard.
  const sayState = (target: HTMLElement) => setTimeout(() => voiceIsOn() && speakAloud(...stateOf(target)));
  follow("change", (target) => isField(target) || sayState(target));
  new MutationObserver((changes) => {
    for (const { target } of changes) if (target === document.activeElement) sayState(target as HTMLElement);
  }).observe(document, { subtree: true, attributeFilter: ["aria-pressed"] });
}

export function toggleVoice(): void {
  if (!hasVoice) return announce(t("voice-none"));
  const voice = !settings.state.voice;
  settings.set({ voice });
  stopSpeaking();
  speakAloud(t(voice ? "voice-on" : "voice-off"));
  lastHeading = undefined;
  if (voice && document.activeElement !== document.body) sayFocus(document.activeElement as HTMLElement);
}

function sayFocus(element: HTMLElement): void {
  const heading = element.closest("dialog, .scene")?.querySelector("h1, h2");
  if (heading && heading !== lastHeading) speakAloud(textIn(heading));
  lastHeading = heading;
  speakAloud(...describe(element));
}

function isField(element: HTMLElement): element is Field {
  return element.matches("textarea, input:not([type=checkbox], [type=range])");
}

function echo(field: Field, { inputType = "", data }: InputEvent): void {
  if (!inputType.startsWith("delete"))
    return spell(field, inputType === "insertLineBreak" ? "\n" : (data ?? ""));
  const start = field.selectionStart ?? 0;
  spell(field, before.slice(start, start + before.length - field.value.length));
}

function followCaret(field: Field, event: KeyboardEvent): void {
  // Where a line wraps is not known, so Up and Down go by whole lines.
  if (field instanceof HTMLTextAreaElement && (isBare(event, "ArrowUp") || isBare(event, "ArrowDown"))) {
    event.preventDefault();
    const start = lineStart(field.value, field.selectionStart);
    const target =
      event.key === "ArrowUp"
        ? lineStart(field.value, start - 1)
        : field.value.indexOf("\n", start) + 1 || start;
    field.setSelectionRange(target, target);
  }
  setTimeout(() => {
    const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    const rest = field.value.slice(start);
    const isSideways = /Left|Right/.test(event.key);
    if (start !== end) spell(field, field.value.slice(start, end));
    else if (!isSideways) spell(field, field.value.slice(lineStart(field.value, start)).split("\n", 1)[0]!);
    else spell(field, (event.ctrlKey || event.altKey ? /\S+/ : /./su).exec(rest)?.[0] ?? "");
  });
}

function lineStart(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
}

/** Says a piece of a field's text, with a name for whatever a voice would pass over. */
function spell(field: Field, text: string): void {
  if (field.type === "password" && text) speakAloud(t("voice-hidden"));
  else if (text.trim()) speakAloud(inLanguageOf(field, text));
  else speakAloud(t(text === "" ? "voice-blank" : text.includes("\n") ? "voice-new-line" : "voice-space"));
}
