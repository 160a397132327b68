// What is typed in a box is kept in the browser until the server has moved on, so that it outlasts a reload.
import { connection, send } from "./net/connection.ts";
import type { BoxPacket, ScreenPacket } from "./net/protocol.ts";
import { keep, recall } from "./storage.ts";

interface Answer {
  id: string;
  text: string;
}

/** Also held here, for a browser that forbids storage. */
let unanswered: Answer | undefined;
/** The answer that has gone out on the present line. The next screen is the reply to it. */
let sent: string | undefined;
let key = "";
connection.watch(({ phase, username }) => {
  key = `answer.${username}`;
  if (phase !== "in") sent = undefined;
  if (phase === "out") unanswered = undefined;
});

const latest = () => unanswered ?? recall<Answer>(key);

/** With no text, there is nothing to keep. */
export function keepAnswer(id: string, text?: string): void {
  unanswered = text ? { id, text } : undefined;
  keep(key, unanswered);
}

export function startingAnswer(box: BoxPacket): string {
  const answer = latest();
  return answer?.id === box.input_id ? answer.text : box.default_value;
}

export function noteSent(text: string): void {
  sent = text;
}

/** Called with every screen that arrives. If the box has closed with no answer of ours, the server keeps its text. */
export function settleAnswer(screen: ScreenPacket): void {
  const [answer, given] = [latest(), sent];
  const box = screen.type === "request_input" ? screen : undefined;
  sent = undefined;
  if (!answer || box?.input_id === answer.id) return;
  if (given === undefined) {
    if (send({ type: "editbox", input_id: answer.id, text: answer.text })) keepAnswer(answer.id);
    return;
  }
  // What was typed after the answer had gone was meant for the next box.
  const isOpenForIt = box && !box.secret && !box.default_value && answer.text.startsWith(given);
  keepAnswer(box?.input_id ?? "", isOpenForIt ? answer.text.slice(given.length) : undefined);
}
