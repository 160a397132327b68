import type { SpeechBuffer } from "./net/protocol.ts";
import { keep, recall } from "./storage.ts";
import { Store } from "./store.ts";

/** What belongs to this browser, and not to the account. */
export interface Settings {
  theme: "system" | "light" | "dark";
  sounds: boolean;
  /** From 0 to 100. Music starts low, so that speech is heard over it. */
  volumes: Record<"effects" | "music" | "ambience", number>;
  /** Speak with the browser's own voice, for players who have no screen reader. */
  voice: boolean;
  voiceRate: number;
  /** The voice's URI, or empty for the browser's own choice. */
  voiceName: string;
  /** The kinds of message that go to the history unspoken. */
  muted: SpeechBuffer[];
  formatted: boolean;
}

export const settings = new Store<Settings>({
  theme: "system",
  sounds: true,
  volumes: { effects: 100, music: 30, ambience: 50 },
  voice: false,
  voiceRate: 1,
  voiceName: "",
  muted: [],
  formatted: false,
  ...recall<Partial<Settings>>("settings"),
});

settings.watch((state) => {
  keep("settings", state);
  document.documentElement.dataset.theme = state.theme;
});
