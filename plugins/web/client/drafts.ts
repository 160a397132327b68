// The editor's text is kept in the browser from each keystroke until the server is known to have it.
import { connection, send } from "./net/connection.ts";
import type { EditorPacket, ScreenPacket } from "./net/protocol.ts";
import { keep, recall } from "./storage.ts";

/** How often the server gets the text while someone types, which also keeps their lock alive. */
const SEND_MILLISECONDS = 2000;

interface Draft {
  id: string;
  original: string;
  text: string;
  /** The last text that the server is known to have had. Left out once that is `text` itself. */
  base?: string;
  /** A later text that has gone out, and that the server may have too. */
  sent?: string;
}

let sending: number | undefined;
let unsent: Draft | undefined;
/** Whether Save or Cancel has gone out on the present line, so that the next screen is the answer to it. */
let isClosing = false;

/** Whether a draft whose editor has gone is on its way to the server. */
let isHandingOver = false;

let onServer = "";
/** Only one text is on its way at a time, so that whichever the server has after a drop is known for ours. */
let onItsWay: string | undefined;

let key = "";
connection.watch(({ phase, username }) => {
  key = `draft.${username}`;
  if (phase !== "in") isClosing = isHandingOver = false;
  if (phase === "out") unsent = undefined;
});

const latest = () => unsent ?? recall<Draft>(key);

/** A text field turns every line end into LF, which must not count as a change. */
const asTyped = (text: string) => text.replace(/\r\n?/g, "\n");

export const originalOf = (editor: EditorPacket) => asTyped(editor.original ?? editor.content);

/** What an editor should hold: the server's text, unless this browser has gone on from that. */
export function startingText(editor: EditorPacket): string {
  const [draft, content] = [draftOf(editor), asTyped(editor.content)];
  return draft?.base === content ? draft.text : content;
}

/** This browser's text, if it was never sent and another device has written or saved something else since. */
export function rivalText(editor: EditorPacket): string | undefined {
  const draft = latest();
  const isUnsent = draft?.id === editor.dialog_id && draft.base !== undefined;
  return isUnsent && draft.text !== startingText(editor) ? draft.text : undefined;
}

export function keepDraft(editor: EditorPacket, text: string): void {
  unsent = { id: editor.dialog_id, original: originalOf(editor), text, base: onServer, sent: onItsWay };
  keep(key, unsent);
  sendSoon();
}

export function editorClosed(): void {
  unsent = undefined;
  isClosing = true;
}

/** Called with every screen that arrives, before it is drawn. */
export function settleDraft(screen: ScreenPacket): void {
  if (isClosing) keep(key, undefined);
  isClosing = false;
  onItsWay = undefined;
  const last = latest();
  // Menus lie beneath every editor.
  const hasGone =
    screen.type === "document_editor"
      ? screen.dialog_id !== last?.id
      : screen.type === "menu" && screen.trail;
  if (last && hasGone && !isHandingOver) handOver(last);
  if (screen.type === "document_editor") {
    onServer = asTyped(screen.content);
    if (draftOf(screen)?.sent === onServer) hasArrived(screen.dialog_id, onServer);
    const draft = draftOf(screen);
    if (draft && startingText(screen) !== onServer) sendDraft(draft);
    else unsent = undefined;
  }
}

/** The server keeps the text of an editor that has gone, as after a restart or a move on another device. */
function handOver({ id, text, base = text }: Draft): void {
  isHandingOver = true;
  const forget = () => {
    isHandingOver = false;
    if (recall<Draft>(key)?.id === id) keep(key, undefined);
  };
  if (send({ type: "document_editor", dialog_id: id, action: "draft", content: text, base }, forget))
    unsent = undefined;
}

function draftOf(editor: EditorPacket): Draft | undefined {
  const draft = latest();
  return draft?.id === editor.dialog_id && draft.original === originalOf(editor) ? draft : undefined;
}

function sendSoon(): void {
  sending ??= setTimeout(() => {
    sending = undefined;
    if (unsent && onItsWay === undefined) sendDraft(unsent);
  }, SEND_MILLISECONDS);
}

function sendDraft(draft: Draft): void {
  const { id, text } = draft;
  const onceRead = () => hasArrived(id, text);
  if (!send({ type: "document_editor", dialog_id: id, action: "draft", content: text }, onceRead)) return;
  onItsWay = text;
  unsent = undefined;
  keep(key, { ...draft, sent: text });
}

function hasArrived(id: string, text: string): void {
  onServer = text;
  onItsWay = undefined;
  const stored = recall<Draft>(key);
  if (stored?.id === id)
    keep(key, { ...stored, base: stored.text === text ? undefined : text, sent: undefined });
  if (!unsent) return;
  unsent = { ...unsent, base: text, sent: undefined };
  sendSoon();
}
