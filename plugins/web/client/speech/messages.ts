import { runsOf } from "../languages.ts";
import type { Run, SpeechBuffer } from "../net/protocol.ts";
import { settings } from "../settings.ts";
import { Store } from "../store.ts";
import { t } from "../words.ts";
import { announce, waitForLastWords } from "./announce.ts";
import { playCue } from "./cues.ts";

/** For each buffer, so that a long game does not push out the chat. */
const KEPT_MESSAGES = 200;

export const KINDS = ["table", "chats", "activity", "misc"] as const;
export const BUFFERS = ["all", ...KINDS] as const;
export type Buffer = (typeof BUFFERS)[number];

export interface Message {
  id: number;
  buffer: SpeechBuffer;
  runs: Run[];
  /** Who wrote it, if it is chat. */
  sender?: string;
}

interface History {
  all: Message[];
  buffer: Buffer;
  /** The id of the message that the review keys last read. */
  reviewed: number | undefined;
}

export const messages = new Store<History>({ all: [], buffer: "all", reviewed: undefined });
let lastId = 0;

export const isMuted = (kind: SpeechBuffer) => settings.state.muted.includes(kind);

/** Keeps a message in the history, and says it unless its kind is muted. */
export function tell(news: Omit<Message, "id">): void {
  const message = { ...news, id: ++lastId };
  const { all } = messages.state;
  const dropped = all.filter(({ buffer }) => buffer === message.buffer).at(-KEPT_MESSAGES);
  messages.set({ all: [...all.filter((other) => other !== dropped), message] });
  if (isMuted(message.buffer)) return;
  waitForLastWords();
  read(message);
}

export function shownMessages({ all, buffer }: History): Message[] {
  return buffer === "all" ? all : all.filter((message) => message.buffer === buffer);
}

export function clearMessages(): void {
  messages.set({ all: [], buffer: "all", reviewed: undefined });
}

/** Reads an older (-1) or newer (1) message again, or the oldest or newest (±Infinity). The first step reads the newest. */
export function review(step: number): void {
  const shown = shownMessages(messages.state);
  const current = shown.findIndex(({ id }) => id === messages.state.reviewed);
  const index = Math.max(0, Math.min((current < 0 ? shown.length : current) + step, shown.length - 1));
  const message = shown[index];
  if (!message) return announce(t("messages-none"));
  if (index === current) playCue("edge");
  messages.set({ reviewed: message.id });
  read(message);
}

/** Makes the next review start from the newest message again. */
export function endReview(): void {
  if (messages.state.reviewed !== undefined) messages.set({ reviewed: undefined });
}

export function switchBuffer(step: 1 | -1): void {
  const buffer = BUFFERS.at((BUFFERS.indexOf(messages.state.buffer) + step) % BUFFERS.length)!;
  messages.set({ buffer, reviewed: undefined });
  announce(t(`buffer-${buffer}`));
}

function read({ sender, runs }: Message): void {
  announce(sender === undefined ? runs : [...runsOf(t("pair", { name: sender })), ...runs]);
}
