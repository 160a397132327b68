import type { SpeechBuffer } from "../net/protocol.ts";
import { Store } from "../store.ts";
import { t } from "../words.ts";
import { announce } from "./announce.ts";
import { playCue } from "./cues.ts";

/** For each buffer, so that a long game does not push out the chat. */
const KEPT_MESSAGES = 200;

export const BUFFERS = ["all", "table", "chats", "activity", "misc"] as const;
export type Buffer = (typeof BUFFERS)[number];

export interface Message {
  id: number;
  buffer: SpeechBuffer;
  text: string;
  /** Who wrote it, if it is chat. */
  sender?: string;
  lang?: string;
}

interface History {
  all: Message[];
  buffer: Buffer;
  /** The id of the message that the review keys last read. */
  reviewed: number | undefined;
}

export const messages = new Store<History>({ all: [], buffer: "all", reviewed: undefined });
let lastId = 0;

/** Says something, and keeps it in the history. */
export function tell(text: string, details: Partial<Omit<Message, "id" | "text">> = {}): void {
  const message: Message = { ...details, id: ++lastId, text, buffer: details.buffer ?? "misc" };
  const { all } = messages.state;
  const dropped = all.filter(({ buffer }) => buffer === message.buffer).at(-KEPT_MESSAGES);
  messages.set({ all: [...all.filter((other) => other !== dropped), message] });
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

function read({ sender, text, lang }: Message): void {
  announce(sender === undefined ? text : t("pair", { name: sender, text }), lang);
}
