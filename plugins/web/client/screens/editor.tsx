import { useState } from "preact/hooks";
import { editorClosed, keepDraft, originalOf, startingText } from "../drafts.ts";
import { pressOf } from "../keys/keyboard.ts";
import type { EditorPacket } from "../net/protocol.ts";
import { Dialog } from "../parts/dialog.tsx";
import { ReadOnlyText } from "../parts/read-only-text.tsx";
import { act } from "../session.ts";
import { announce } from "../speech/announce.ts";
import { inLanguage, t } from "../words.ts";
import { Frame } from "./frame.tsx";

type Ending = "save" | "cancel";

/** As a ref it runs before the field takes focus, which scrolls to wherever the caret is. */
const startAtTop = (field: HTMLTextAreaElement | null) => field?.setSelectionRange(0, 0);

export function Editor({ editor }: { editor: EditorPacket }) {
  const { dialog_id, source_content: source } = editor;
  const [text, setText] = useState(() => startingText(editor));
  const [asking, setAsking] = useState<Ending>();

  const isChanged = text !== originalOf(editor);
  const askToSave = () => (isChanged ? setAsking("save") : announce(t("editor-unchanged")));
  const askToCancel = () => setAsking("cancel");
  const stay = () => setAsking(undefined);

  function end(action: Ending): void {
    stay();
    const content = action === "save" ? text : undefined;
    if (act({ type: "document_editor", dialog_id, action, content })) editorClosed();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const press = pressOf(event);
    const isSave = press
      ? press.control && ["s", "enter"].includes(press.key)
      : event.metaKey && event.key === "s";
    if (!isSave) return;
    event.preventDefault();
    askToSave();
  }

  return (
    <Frame kind="editor" title={editor.prompt} back="back" onBack={askToCancel}>
      <div class="panes" onKeyDown={onKeyDown}>
        {source !== undefined && (
          <div class="field">
            <span id="source-label">{editor.source_label}</span>
            <ReadOnlyText text={source} lang={editor.source_lang} labelledBy="source-label" />
          </div>
        )}
        <div class="field">
          <label for="editor-text">{editor.content_label}</label>
          <textarea
            ref={startAtTop}
            id="editor-text"
            data-place=""
            {...inLanguage(editor.lang)}
            value={text}
            onInput={({ currentTarget: { value } }) => {
              setText(value);
              keepDraft(editor, value);
            }}
          />
        </div>
      </div>
      <div class="buttons">
        <button class="primary" aria-disabled={!isChanged} onClick={askToSave}>
          {t("save")}
        </button>
        <button onClick={askToCancel}>{t("cancel")}</button>
        <p class="hint">{t(isChanged ? "editor-changed" : "editor-unchanged")}</p>
      </div>
      {asking && (
        <Dialog
          title={t(
            asking === "save" ? "editor-ask-save" : isChanged ? "editor-ask-discard" : "editor-ask-close",
          )}
          onClose={stay}
          answers={[
            // Enter takes the answer that loses nothing.
            <button class="primary" autofocus={asking === "save" || !isChanged} onClick={() => end(asking)}>
              {t("yes")}
            </button>,
            <button autofocus={asking === "cancel" && isChanged} onClick={stay}>
              {t("no")}
            </button>,
          ]}
        />
      )}
    </Frame>
  );
}
