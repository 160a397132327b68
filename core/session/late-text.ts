// Text for a box that has closed under its writer: at a restart, a time-out or a plugin's unloading.
import { createHash, randomBytes } from "node:crypto";
import { withLf } from "../files/text.ts";
import type { ScreenInput } from "./client.ts";
import type { Session } from "./session.ts";

const HOOK = "client:lateText";
const REMEMBERED_BOXES = 20;
/** A box's id: its kind, its session's mark, a serial number, and the key that its text is kept under. */
const BOX_ID = /^(?:input|editor)_(\w{8})_\d+_(\w{12})$/;

interface Boxes {
  mark: string;
  count: number;
  /** The boxes that closed unanswered, each with the plugin that opened it. */
  interrupted: Map<string, string | undefined>;
}

const boxesBySession = new WeakMap<Session, Boxes>();

function boxesOf(session: Session): Boxes {
  if (!boxesBySession.has(session))
    boxesBySession.set(session, { mark: randomBytes(4).toString("hex"), count: 0, interrupted: new Map() });
  return boxesBySession.get(session)!;
}

/** The same for the same question, in any later run of the server. */
export const keyOfBox = (prompt: string) => createHash("sha256").update(prompt).digest("hex").slice(0, 12);

export function newBoxId(session: Session, kind: "input" | "editor", key: string): string {
  const boxes = boxesOf(session);
  return `${kind}_${boxes.mark}_${++boxes.count}_${key}`;
}

export function expectLateText(session: Session, id: string, plugin: string | undefined): void {
  const { interrupted } = boxesOf(session);
  interrupted.set(id, plugin);
  if (interrupted.size > REMEMBERED_BOXES) interrupted.delete(interrupted.keys().next().value!);
}

/** Hands it to the plugin that it was meant for or, while that will not take it, keeps it. */
export function keepLateText(session: Session, input: ScreenInput & { kind: "editor" | "answer" }): void {
  const { context, user } = session;
  const { id = "" } = input;
  if (input.kind === "editor" ? input.action === "cancel" : !input.text.trim()) return;
  const { mark, interrupted } = boxesOf(session);
  const [, from, key] = BOX_ID.exec(id) ?? [];
  const text = withLf(input.text);
  if (input.kind === "editor") {
    void context.hooks.emit(HOOK, { user, id, text, base: input.base });
    if (context.hooks.isHeardBy(HOOK, interrupted.get(id) ?? pluginIn(id))) return;
  } else if (!key) return;
  const wasAnswered = from === mark && !interrupted.has(id);
  if (!wasAnswered) keepText(session, key ?? id, text);
}

/** Keeps text until its question is asked again, and says so. */
export function keepText({ context, user }: Session, key: string, text: string): void {
  try {
    if (user.approved && context.keptTexts.put(user.id, key, text)) user.speak("shell-text-kept");
  } catch (error) {
    context.blame("menuhall", "keeping of unsaved text", error, user);
  }
}

/** Gives each plugin that is listening again the text that came for it meanwhile. */
export async function handOverKeptTexts({ context: { hooks, keptTexts }, user }: Session): Promise<void> {
  for (const id of keptTexts.keysOf(user.id)) {
    const text = hooks.isHeardBy(HOOK, pluginIn(id)) ? keptTexts.get(user.id, id) : undefined;
    if (text === undefined) continue;
    await hooks.emit(HOOK, { user, id, text });
    keptTexts.remove(user.id, id);
  }
}

const pluginIn = (id: string) => id.split(":")[0]!;
