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
}

let sending: number | undefined;
let unsent: Draft | undefined;
/** Whether Save or Cancel has gone out on the present line, so that the next screen is the answer to it. */
let isClosing = false;

/** Whether a draft whose editor has gone is on its way to the server. */
let isHandingOver = false;

let key = "";
connection.watch(({ phase, username }) => {
  key = `draft.${username}`;
  if (phase !== "in") isClosing = isHandingOver = false;
  if (phase === "out") unsent = undefined;
});

/** A text field turns every line end into LF, which must not count as a change. */
const asTyped = (text: string) => text.replace(/\r\n?/g, "\n");

export const originalOf = (editor: EditorPacket) => asTyped(editor.original ?? editor.content);

/** What an editor should open with: this browser's draft of it, or else the server's text. */
export function startingText(editor: EditorPacket): string {
  return draftOf(editor)?.text ?? asTyped(editor.content);
}

export function keepDraft(editor: EditorPacket, text: string): void {
  unsent = { id: editor.dialog_id, original: originalOf(editor), text };
  keep(key, unsent);
  sending ??= setTimeout(() => {
    sending = undefined;
    if (unsent) sendDraft(unsent);
  }, SEND_MILLISECONDS);
}

export function editorClosed(): void {
  unsent = undefined;
  isClosing = true;
}

/** Called with every screen that arrives, before it is drawn. */
export function settleDraft(screen: ScreenPacket): void {
  if (isClosing) keep(key, undefined);
  isClosing = false;
  if (screen.type === "document_editor") {
    const draft = draftOf(screen);
    if (draft && draft.text !== screen.content) sendDraft(draft);
  } else if (screen.type === "menu" && screen.trail && !isHandingOver) {
    // Menus lie beneath every editor, so this one has gone, as after a restart. The server keeps its text.
    const orphan = unsent ?? recall<Draft>(key);
    if (!orphan) return;
    isHandingOver = true;
    sendDraft(orphan, () => {
      isHandingOver = false;
      keep(key, undefined);
    });
  }
}

function draftOf(editor: EditorPacket): Draft | undefined {
  const draft = unsent ?? recall<Draft>(key);
  return draft?.id === editor.dialog_id && draft.original === originalOf(editor) ? draft : undefined;
}

function sendDraft({ id, text }: Draft, onceRead?: () => void): void {
  if (send({ type: "document_editor", dialog_id: id, action: "draft", content: text }, onceRead))
    unsent = undefined;
}
