import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { editorClosed, keepDraft, originalOf, rivalText, startingText } from "../drafts.ts";
import { pressOf } from "../keys/keyboard.ts";
import { inLanguage } from "../languages.ts";
import type { EditorPacket } from "../net/protocol.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Phrase, word } from "../parts/phrase.tsx";
import { ReadOnlyText } from "../parts/read-only-text.tsx";
import { act } from "../session.ts";
import { announce } from "../speech/announce.ts";
import { t } from "../words.ts";
import { Frame } from "./frame.tsx";

type Ending = "save" | "cancel";

/** As a ref it runs before the field takes focus, which scrolls to wherever the caret is. */
const startAtTop = (field: HTMLTextAreaElement | null) => field?.setSelectionRange(0, 0);

export function Editor({ editor }: { editor: EditorPacket }) {
  const { dialog_id, source_content: source } = editor;
  const [text, setText] = useState(() => rivalText(editor) ?? startingText(editor));
  const [asking, setAsking] = useState<Ending>();
  /** Another device's text, while the player is asked which they want. */
  const [theirs, setTheirs] = useState<string>();
  const isEnding = useRef(false);

  const isChanged = text !== originalOf(editor);
  const askToSave = () => (isChanged ? setAsking("save") : announce(t("editor-unchanged")));
  const askToCancel = () => setAsking("cancel");
  const stay = () => {
    isEnding.current = false;
    setAsking(undefined);
  };
  // The editor comes again after a reconnection, with whatever another device has written meanwhile.
  useLayoutEffect(() => {
    if (isEnding.current) stay();
    const [own, starting] = [rivalText(editor), startingText(editor)];
    // The field must not change behind the question, or Orca in Firefox leaves the question to read it.
    setText(own ?? starting);
    setTheirs(own === undefined ? undefined : starting);
  }, [editor]);

  function settle(chosen: string): void {
    setText(chosen);
    keepDraft(editor, chosen);
    setTheirs(undefined);
  }

  const keepBoth = () => settle(`${theirs}\n\n${text}`);

  function end(action: Ending): void {
    if (isEnding.current) return;
    const content = action === "save" ? text : undefined;
    isEnding.current = act({ type: "document_editor", dialog_id, action, content });
    // The question stays until the next screen comes, or the editor would be announced once more on the way.
    if (isEnding.current) editorClosed();
    else stay();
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
            <Phrase text={editor.source_label ?? ""} />
            <ReadOnlyText text={source} lang={editor.source_lang} label={editor.source_label ?? ""} />
          </div>
        )}
        <div class="field">
          <label for="editor-text">
            <Phrase text={editor.content_label} />
          </label>
          <textarea
            ref={startAtTop}
            id="editor-text"
            aria-label={t("pair", { name: editor.prompt, text: editor.content_label })}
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
          {word("save")}
        </button>
        <button onClick={askToCancel}>{word("cancel")}</button>
        <p class="hint">{word(isChanged ? "editor-changed" : "editor-unchanged")}</p>
      </div>
      {theirs !== undefined && (
        <Dialog
          title={t("editor-ask-which")}
          onClose={keepBoth}
          answers={[
            // It may open under somebody who is typing, so the first answer and Escape lose nothing.
            <button class="primary" onClick={keepBoth}>
              {word("editor-both")}
            </button>,
            <button onClick={() => settle(theirs)}>{word("editor-elsewhere")}</button>,
            <button onClick={() => settle(text)}>{word("editor-here")}</button>,
          ]}
        />
      )}
      {asking && (
        <Dialog
          title={t(
            asking === "save" ? "editor-ask-save" : isChanged ? "editor-ask-discard" : "editor-ask-close",
          )}
          onClose={stay}
          answers={[
            // Enter takes the answer that loses nothing.
            <button class="primary" onClick={() => end(asking)}>
              {word("yes")}
            </button>,
            <button data-first={asking === "cancel" && isChanged ? "" : undefined} onClick={stay}>
              {word("no")}
            </button>,
          ]}
        />
      )}
    </Frame>
  );
}
