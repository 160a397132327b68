// Between the connection and the page: packets become state, and what the player does becomes packets.
import { settleDraft } from "./drafts.ts";
import { connection, onPacket, retryNow, send } from "./net/connection.ts";
import type { Incoming, Outgoing } from "./net/protocol.ts";
import { clearScreen, screen, show } from "./screen.ts";
import { announce } from "./speech/announce.ts";
import { playCue } from "./speech/cues.ts";
import { clearMessages, endReview, tell } from "./speech/messages.ts";
import { switchLanguage, t } from "./words.ts";

let isReturning = false;

export function startSession(): void {
  onPacket(receive);
  let before = connection.state;
  connection.watch((now) => {
    if (now.phase === "out") {
      clearScreen();
      clearMessages();
    } else if (now.phase === "returning" && now.notice && !before.notice) {
      announce(now.notice);
      playCue("offline");
    } else if (now.phase === "in" && before.phase === "returning" && screen.state.packet) {
      isReturning = true;
      announce(t("reconnected"));
      playCue("online");
    }
    before = now;
  });
  addEventListener("online", retryNow);
}

/** Sends what the player did, or tells them why not. Gives whether it went. */
export function act(packet: Outgoing): boolean {
  endReview();
  if (send(packet)) return true;
  announce(t("not-connected"));
  retryNow();
  return false;
}

function receive(packet: Incoming): void {
  switch (packet.type) {
    case "authorize_success":
    case "refresh_session_success":
    case "locale":
      return void switchLanguage(packet.locale, packet.lang);
    case "speak":
      return tell(packet.text, { buffer: packet.buffer });
    case "chat": {
      const { convo, sender: name, message, lang } = packet;
      playCue("chat");
      return tell(message, { buffer: "chats", lang, sender: t(`sender-${convo}`, { name }) });
    }
    case "play_sound":
      return playCue(packet.name);
    case "menu":
    case "request_input":
    case "document_editor":
      settleDraft(packet);
      show(packet, isReturning);
      isReturning = false;
  }
}
