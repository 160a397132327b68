import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { keepAnswer, noteSent, startingAnswer } from "../answers.ts";
import { isTouch } from "../device.ts";
import { isComposing } from "../keys/keyboard.ts";
import { languageOf, runsOf } from "../languages.ts";
import type { BoxPacket } from "../net/protocol.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Phrase, word } from "../parts/phrase.tsx";
import { ReadOnlyText } from "../parts/read-only-text.tsx";
import { act } from "../session.ts";
import { t } from "../words.ts";
import { Frame } from "./frame.tsx";

/** The length is shown once this much of the limit is used. It is not enforced here, which would cut pasted text short. */
const NEAR_LIMIT = 0.8;

export function Input({ box }: { box: BoxPacket }) {
  const { input_id, multiline, max_length: limit = Infinity } = box;
  const [text, setText] = useState(() => startingAnswer(box));
  const [isAsking, setAsking] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  // A key replaces a line that the server has suggested, but goes on from the player's own text.
  useLayoutEffect(() => {
    const element = form.current!.querySelector<HTMLInputElement>("[data-place]")!;
    if (text !== box.default_value) element.setSelectionRange(text.length, text.length);
    else if (!multiline) element.select();
  }, []);

  const stay = () => setAsking(false);
  function answer(given: string): void {
    if (!act({ type: "editbox", input_id, text: given })) return stay();
    if (given) noteSent(given);
    else keepAnswer(input_id);
  }
  const cancel = () =>
    multiline && text.trim() && text !== box.default_value ? setAsking(true) : answer("");
  const hasHint = multiline && !isTouch();
  const field = {
    "data-place": "",
    "aria-label": box.prompt,
    "aria-describedby": hasHint ? "input-hint" : undefined,
    "aria-invalid": text.length > limit || undefined,
    // A field has one language for its name and its text. While it is empty, only the name is heard.
    lang: text ? box.lang : languageOf(runsOf(box.prompt)),
    dir: text ? ("auto" as const) : undefined,
    value: text,
    onInput({ currentTarget: { value } }: { currentTarget: { value: string } }) {
      setText(value);
      if (!box.secret) keepAnswer(input_id, value);
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter" || (multiline && !event.ctrlKey && !event.metaKey)) return;
      if (!event.isComposing) event.preventDefault();
      if (!isComposing(event) && !event.repeat) answer(text);
    },
  };

  return (
    <Frame kind="input" title={box.prompt} back="back" onBack={cancel}>
      <form
        ref={form}
        class="fields"
        role="none"
        onSubmit={(event) => {
          event.preventDefault();
          answer(text);
        }}
      >
        {box.source && (
          <div class="field">
            <Phrase text={box.source.label} />
            <ReadOnlyText {...box.source} lang={box.source.lang} />
          </div>
        )}
        {multiline ? (
          <textarea {...field} rows={10} />
        ) : box.secret ? (
          <input {...field} type="password" autocomplete="off" />
        ) : (
          <input {...field} autocomplete="off" />
        )}
        <div class="buttons">
          <button class="primary">{word("ok")}</button>
          <button type="button" onClick={cancel}>
            {word("cancel")}
          </button>
          {hasHint && (
            <p id="input-hint" class="hint">
              {word("input-hint")}
            </p>
          )}
          {text.length > limit * NEAR_LIMIT && <bdi class="hint">{`${text.length}/${limit}`}</bdi>}
        </div>
      </form>
      {isAsking && (
        <Dialog
          title={t("editor-ask-discard")}
          onClose={stay}
          answers={[
            <button class="primary" onClick={() => answer("")}>
              {word("yes")}
            </button>,
            <button data-first="" onClick={stay}>
              {word("no")}
            </button>,
          ]}
        />
      )}
    </Frame>
  );
}
