// What is typed in a box is kept in the browser until the box is answered, so that it outlasts a reload.
import { connection, send } from "./net/connection.ts";
import type { BoxPacket, ScreenPacket } from "./net/protocol.ts";
import { keep, recall } from "./storage.ts";

interface Answer {
  id: string;
  text: string;
}

/** Also held here, for a browser that forbids storage. */
let unanswered: Answer | undefined;
let key = "";
connection.watch(({ phase, username }) => {
  key = `answer.${username}`;
  if (phase === "out") unanswered = undefined;
});

const latest = () => unanswered ?? recall<Answer>(key);

/** With no text, the box has been answered. */
export function keepAnswer(id: string, text?: string): void {
  unanswered = text ? { id, text } : undefined;
  keep(key, unanswered);
}

export function startingAnswer(box: BoxPacket): string {
  const answer = latest();
  return answer?.id === box.input_id ? answer.text : box.default_value;
}

/** Called with every screen that arrives. If the box has closed unanswered, the server keeps its text. */
export function settleAnswer(screen: ScreenPacket): void {
  const answer = latest();
  if (!answer || (screen.type === "request_input" && screen.input_id === answer.id)) return;
  if (send({ type: "editbox", input_id: answer.id, text: answer.text })) keepAnswer(answer.id);
}
