import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { focusPlace } from "../focus.ts";
import { isBare } from "../keys/keyboard.ts";
import { takeOwnKey } from "../keys/own-keys.ts";
import { BUFFERS, messages, shownMessages, type Buffer } from "../speech/messages.ts";
import { useStore } from "../store.ts";
import { named, t } from "../words.ts";
import { ChatBox } from "./chat-box.tsx";
import { Icon } from "./icon.tsx";
import { readByLine, TitleLine } from "./lines.tsx";
import { option, Phrase, word } from "./phrase.tsx";

/** Within this distance of its end, the history keeps up with new messages. */
const FOLLOW_PIXELS = 40;

/** All that has been said, and the chat box. It is no live region or log, which Orca would mistake for the real one. */
export function Messages() {
  const history = useStore(messages);
  const shown = shownMessages(history);
  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  // On a phone, only the newest messages show until it is opened.
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    const box = log.current!;
    const observer = new ResizeObserver(() => isFollowing.current && (box.scrollTop = box.scrollHeight));
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = log.current!;
    const reviewed = box.querySelector<HTMLElement>(".reviewed");
    if (reviewed) box.scrollTop = reviewed.offsetTop - box.clientHeight / 2;
    else if (isFollowing.current || getComputedStyle(box).overflowY === "hidden")
      box.scrollTop = box.scrollHeight;
  });

  return (
    <div
      class={isOpen ? "card messages open" : "card messages"}
      onKeyDown={(event) => {
        if (isBare(event, "Escape")) focusPlace();
        else if (event.target === log.current) takeOwnKey(event);
      }}
    >
      <div class="messages-head">
        <h2>{word("messages")}</h2>
        <select
          {...named("buffer")}
          value={history.buffer}
          onChange={({ currentTarget }) => messages.set({ buffer: currentTarget.value as Buffer })}
        >
          {BUFFERS.map((buffer) => option(buffer, `buffer-${buffer}`))}
        </select>
      </div>
      <div
        ref={log}
        class="lines log"
        role="article"
        {...named("history")}
        {...readByLine("last")}
        onScroll={({ currentTarget: box }) =>
          (isFollowing.current = box.scrollHeight - box.scrollTop - box.clientHeight < FOLLOW_PIXELS)
        }
      >
        <TitleLine title={t("history")} />
        {shown.length === 0 && <p class="hint">{word("messages-none")}</p>}
        {shown.map(({ id, buffer, sender, runs }) => (
          <p key={id} class={`from-${buffer}${id === history.reviewed ? " reviewed" : ""}`}>
            {sender !== undefined && <Phrase class="sender" text={sender} />} <Phrase runs={runs} />
          </p>
        ))}
      </div>
      <button
        class="round unfold"
        {...named("messages")}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="unfold" />
      </button>
      <ChatBox />
    </div>
  );
}
