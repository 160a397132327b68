import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isComposing } from "../keys/keyboard.ts";
import { connection } from "../net/connection.ts";
import { act } from "../session.ts";
import { announce } from "../speech/announce.ts";
import { useStore } from "../store.ts";
import { named, t } from "../words.ts";
import { option, word } from "./phrase.tsx";

export function ChatBox() {
  const [message, setMessage] = useState("");
  const [convo, setConvo] = useState<"local" | "global">("local");
  /** The lines that the server is not yet known to have read. A connection can be dead for a while before it drops. */
  const onTheirWay = useRef<string[]>([]);
  const { phase } = useStore(connection);
  useLayoutEffect(() => {
    const lines = onTheirWay.current.splice(0);
    if (phase !== "returning" || lines.length === 0) return;
    setMessage([...lines, message].join(" ").trim());
    announce(t("chat-unsure"));
  }, [phase]);

  function submit(): void {
    if (!message.trim() || !act({ type: "chat", convo, message }, () => onTheirWay.current.shift())) return;
    onTheirWay.current.push(message);
    setMessage("");
  }

  return (
    <form
      class="chat"
      role="none"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <input
        id="chat"
        {...named("chat")}
        placeholder={t("chat")}
        autocomplete="off"
        enterkeyhint="send"
        dir={message ? "auto" : undefined}
        value={message}
        onInput={({ currentTarget }) => setMessage(currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && isComposing(event) && event.preventDefault()}
      />
      <select
        {...named("chat-to")}
        value={convo}
        onChange={({ currentTarget }) => setConvo(currentTarget.value as typeof convo)}
      >
        {option("local", "chat-local")}
        {option("global", "chat-global")}
      </select>
      <button>{word("send")}</button>
    </form>
  );
}
