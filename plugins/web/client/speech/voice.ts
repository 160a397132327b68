// The browser's own voice. `narrator.ts` decides what it says.
import { pageLanguage, runsOf } from "../languages.ts";
import type { Run } from "../net/protocol.ts";
import { settings } from "../settings.ts";

export const hasVoice = "speechSynthesis" in window;

export const voiceIsOn = () => hasVoice && settings.state.voice;

export function speakAloud(...lines: (string | readonly Run[])[]): void {
  for (const { text, lang } of lines.flatMap((line) => (typeof line === "string" ? runsOf(line) : line))) {
    const voice = voiceFor(lang);
    // Line by line, because some engines fall silent in the middle of a long utterance.
    for (const line of text.split("\n").filter((each) => each.trim())) {
      const utterance = new SpeechSynthesisUtterance(line);
      speechSynthesis.speak(
        Object.assign(utterance, { lang, rate: settings.state.voiceRate }, voice && { voice }),
      );
    }
  }
}

export function stopSpeaking(): void {
  if (hasVoice) speechSynthesis.cancel();
}

/** The browser's voices for the page's language, or all of them if it has none. */
export function voicesOnOffer(): SpeechSynthesisVoice[] {
  const all = speechSynthesis.getVoices();
  const suitable = all.filter(({ lang }) => isSameLanguage(lang, pageLanguage.state.lang));
  return suitable.length > 0 ? suitable : all;
}

/** The chosen voice reads what it can. For another language the browser picks one. */
function voiceFor(lang: string): SpeechSynthesisVoice | undefined {
  const { voiceName } = settings.state;
  const chosen = voiceName ? voicesOnOffer().find(({ voiceURI }) => voiceURI === voiceName) : undefined;
  return chosen && isSameLanguage(lang, pageLanguage.state.lang) ? chosen : undefined;
}

function isSameLanguage(a: string, b: string): boolean {
  return a.split(/[-_]/)[0] === b.split(/[-_]/)[0];
}
