import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { focusPlace } from "../focus.ts";
import { isBare, isComposing } from "../keys/keyboard.ts";
import { act } from "../session.ts";
import { BUFFERS, messages, shownMessages, type Buffer, type Message } from "../speech/messages.ts";
import { useStore } from "../store.ts";
import { t } from "../words.ts";
import { Phrase } from "./phrase.tsx";

/** Within this distance of its end, the history keeps up with new messages. */
const FOLLOW_PIXELS = 40;

/** All that has been said, and the chat box. It is no live region: `announce` has said it already. */
export function Messages() {
  const history = useStore(messages);
  const shown = shownMessages(history);
  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    const box = log.current!;
    const reviewed = box.querySelector<HTMLElement>(".reviewed");
    if (reviewed) box.scrollTop = reviewed.offsetTop - box.clientHeight / 2;
    else if (isFollowing.current) box.scrollTop = box.scrollHeight;
  });

  return (
    <aside
      class="card"
      aria-labelledby="messages"
      onKeyDown={(event) => isBare(event, "Escape") && focusPlace()}
    >
      <div class="messages-head">
        <h2 id="messages">{t("messages")}</h2>
        <select
          aria-label={t("buffer")}
          value={history.buffer}
          onChange={({ currentTarget }) => messages.set({ buffer: currentTarget.value as Buffer })}
        >
          {BUFFERS.map((buffer) => (
            <option value={buffer}>{t(`buffer-${buffer}`)}</option>
          ))}
        </select>
      </div>
      <div
        ref={log}
        class="log"
        role="document"
        aria-label={t("history")}
        tabIndex={0}
        onScroll={({ currentTarget: box }) =>
          (isFollowing.current = box.scrollHeight - box.scrollTop - box.clientHeight < FOLLOW_PIXELS)
        }
      >
        {shown.length === 0 && <p class="hint">{t("messages-none")}</p>}
        {shown.map((message) => (
          <p
            key={message.id}
            class={`from-${message.buffer}${message.id === history.reviewed ? " reviewed" : ""}`}
          >
            <Words {...message} />
          </p>
        ))}
      </div>
      <ChatBox />
    </aside>
  );
}

/** The newest message, shown for a moment where the history is out of sight. */
export function Toast() {
  const latest = useStore(messages).all.at(-1);
  return (
    latest && (
      <p key={latest.id} class="toast" aria-hidden="true">
        <Words {...latest} />
      </p>
    )
  );
}

function Words({ sender, text, lang }: Message) {
  return (
    <>
      {sender !== undefined && <bdi class="sender">{sender}</bdi>} <Phrase text={text} lang={lang} />
    </>
  );
}

function ChatBox() {
  const [message, setMessage] = useState("");
  const [convo, setConvo] = useState<"local" | "global">("local");
  return (
    <form
      class="chat"
      onSubmit={(event) => {
        event.preventDefault();
        if (message.trim() && act({ type: "chat", convo, message })) setMessage("");
      }}
    >
      <input
        id="chat"
        aria-label={t("chat")}
        placeholder={t("chat")}
        autocomplete="off"
        enterkeyhint="send"
        dir={message ? "auto" : undefined}
        value={message}
        onInput={({ currentTarget }) => setMessage(currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && isComposing(event) && event.preventDefault()}
      />
      <select
        aria-label={t("chat-to")}
        value={convo}
        onChange={({ currentTarget }) => setConvo(currentTarget.value as typeof convo)}
      >
        <option value="local">{t("chat-local")}</option>
        <option value="global">{t("chat-global")}</option>
      </select>
      <button>{t("send")}</button>
    </form>
  );
}
