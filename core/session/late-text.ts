// Text for a box that has closed under its writer: at a restart, a time-out or a plugin's unloading.
import { createHash, randomBytes } from "node:crypto";
import type { KeptText } from "../accounts/kept-texts.ts";
import { withLf } from "../files/text.ts";
import type { ScreenInput } from "./client.ts";
import type { Flow, Session } from "./session.ts";

const HOOK = "client:lateText";
const REMEMBERED_BOXES = 20;
/** A box's id: its kind, its session's mark, a serial number, and the key that its text is kept under. */
const BOX_ID = /^(?:input|editor)_(\w{8})_\d+_(\w{12})$/;

interface Boxes {
  mark: string;
  count: number;
  /** The boxes that closed unanswered, each with the plugin that opened it. */
  interrupted: Map<string, string | undefined>;
  /** A hash of what each of the latest boxes was answered with. */
  answers: Map<string, string>;
  /** The ids of the kept texts that a plugin is dealing with now. */
  offered: Set<number>;
}

const boxesBySession = new WeakMap<Session, Boxes>();

function boxesOf(session: Session): Boxes {
  if (!boxesBySession.has(session))
    boxesBySession.set(session, {
      mark: randomBytes(4).toString("hex"),
      count: 0,
      interrupted: new Map(),
      answers: new Map(),
      offered: new Set(),
    });
  return boxesBySession.get(session)!;
}

/** The same for the same question about the same thing, in any later run of the server. */
export function keyOfBox(prompt: string, flow: Flow | undefined): string {
  const args = Object.entries(flow?.args ?? {}).filter(([, value]) =>
    ["string", "number"].includes(typeof value),
  );
  const question = JSON.stringify([prompt, flow?.name, args, flow?.choices]);
  return hashOf(question);
}

const hashOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

export function newBoxId(session: Session, kind: "input" | "editor", key: string): string {
  const boxes = boxesOf(session);
  return `${kind}_${boxes.mark}_${++boxes.count}_${key}`;
}

export function expectLateText(session: Session, id: string, plugin: string | undefined): void {
  remember(boxesOf(session).interrupted, id, plugin);
}

/** Another device may yet come with other text for this box. */
export function noteAnswer(session: Session, id: string, text: string): void {
  remember(boxesOf(session).answers, id, hashOf(text));
}

function remember<T>(boxes: Map<string, T>, id: string, value: T): void {
  boxes.set(id, value);
  if (boxes.size > REMEMBERED_BOXES) boxes.delete(boxes.keys().next().value!);
}

/** Hands it to the plugin that it was meant for or, while that will not take it, keeps it. */
export function keepLateText(session: Session, input: ScreenInput & { kind: "editor" | "answer" }): void {
  const { id = "" } = input;
  if (input.kind === "editor" ? input.action === "cancel" : !input.text.trim()) return;
  const { mark, interrupted, answers } = boxesOf(session);
  const [, from, key] = BOX_ID.exec(id) ?? [];
  const text = withLf(input.text);
  const base = input.kind === "editor" ? input.base : undefined;
  if (input.kind === "editor") {
    void offer(session, { key: id, text, base });
    if (session.context.hooks.isHeard(HOOK, interrupted.get(id) ?? pluginIn(id))) return;
  } else if (!key) return;
  const wasAnswered = from === mark && !interrupted.has(id);
  const isOtherAnswer = answers.has(id) && answers.get(id) !== hashOf(input.text);
  if (!wasAnswered || isOtherAnswer) keepText(session, key ?? id, text, base);
}

/** Keeps text until its question is asked again, and says so. */
export function keepText(session: Session, key: string, text: string, base?: string): void {
  if (store(session, key, text, base)) session.user.speak("shell-text-kept");
}

function store({ context, user }: Session, key: string, text: string, base?: string): KeptText | undefined {
  try {
    return user.approved ? context.keptTexts.put(user.id, key, text, base) : undefined;
  } catch (error) {
    return void context.blame("menuhall", "keeping of unsaved text", error, user);
  }
}

/** Gives each plugin that is listening again the text that came for it meanwhile, oldest first. */
export async function handOverKeptTexts(session: Session): Promise<void> {
  const { hooks, keptTexts } = session.context;
  const waiting = keptTexts.find(session.user.id, (key) => hooks.isHeard(HOOK, pluginIn(key)));
  for (const kept of waiting.filter(({ id }) => !boxesOf(session).offered.has(id)).reverse())
    await offer(session, { ...kept, base: kept.base ?? undefined }, kept);
}

/** The plugin has the text from then on, unless it asks the server to go on keeping it. */
async function offer(
  session: Session,
  { key, text, base }: { key: string; text: string; base?: string },
  kept?: KeptText,
): Promise<void> {
  const { context, user } = session;
  const { offered } = boxesOf(session);
  let isNeeded = false;
  const keep = () => {
    isNeeded = true;
    kept ??= store(session, key, text, base);
    if (kept) offered.add(kept.id);
    return () => void (isNeeded = false);
  };
  if (kept) offered.add(kept.id);
  await context.hooks.emit(HOOK, { user, id: key, text, base, keep });
  if (!kept) return;
  offered.delete(kept.id);
  if (isNeeded) user.speak("shell-text-kept");
  else context.keptTexts.remove(kept);
}

const pluginIn = (id: string) => id.split(":")[0]!;
