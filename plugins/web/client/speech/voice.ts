import { settings } from "../settings.ts";

export const hasVoice = "speechSynthesis" in window;

export const voiceIsOn = () => hasVoice && settings.state.voice;

export function speakAloud(text: string, lang = document.documentElement.lang): void {
  // Line by line, because some engines fall silent in the middle of a long utterance.
  for (const line of text.split("\n").filter((each) => each.trim())) {
    const utterance = new SpeechSynthesisUtterance(line);
    speechSynthesis.speak(Object.assign(utterance, { lang, rate: settings.state.voiceRate }));
  }
}

/** Makes the page read itself as a screen reader would: whatever takes focus is spoken, and any key cuts it short. */
export function followFocusAloud(): void {
  let lastHeading = "";
  const hush = () => voiceIsOn() && speechSynthesis.cancel();
  addEventListener("keydown", hush, true);
  addEventListener("pointerdown", hush, true);
  addEventListener("focusin", ({ target }) => {
    if (!voiceIsOn() || !(target instanceof HTMLElement)) return;
    const heading = target.closest("dialog, main")?.querySelector("h1, h2")?.textContent ?? lastHeading;
    if (heading !== lastHeading) speakAloud(heading);
    lastHeading = heading;
    speakAloud(wordsOf(target), target.closest<HTMLElement>("[lang]")?.lang);
  });
}

function wordsOf(element: HTMLElement): string {
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement)
    return element.labels?.[0]?.textContent ?? element.ariaLabel ?? "";
  return element.querySelector(".heard")?.textContent ?? element.ariaLabel ?? element.innerText;
}
