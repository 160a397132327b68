// Between the connection and the page: packets become state, and what the player does becomes packets.
import { settleAnswer } from "./answers.ts";
import { download } from "./download.ts";
import { settleDraft } from "./drafts.ts";
import { pageLanguage, runsOf } from "./languages.ts";
import { connection, onPacket, retryNow, send } from "./net/connection.ts";
import type { Incoming, MenuPacket, Outgoing, ScreenPacket } from "./net/protocol.ts";
import { clearScreen, screen, show } from "./screen.ts";
import { announce, waitForFocus } from "./speech/announce.ts";
import { playCue } from "./speech/cues.ts";
import { clearMessages, endReview, isMuted, tell } from "./speech/messages.ts";
import { playSound, setLoop, stopLoops } from "./speech/sounds.ts";
import { switchLanguage, t } from "./words.ts";

let isReturning = false;

export function startSession(): void {
  onPacket(receive);
  let before = connection.state;
  connection.watch((now) => {
    // The server starts again whatever is still to be played.
    if (now.phase !== "in") stopLoops();
    if (now.phase === "out") {
      waitForFocus();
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
export function act(packet: Outgoing, onceRead?: () => void): boolean {
  endReview();
  if (send(packet, onceRead)) return true;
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
    case "speak": {
      const { text, buffer = "misc", languages = {} } = packet;
      const runs = Object.hasOwn(languages, text)
        ? languages[text]!
        : [{ text, lang: pageLanguage.state.lang }];
      return tell({ buffer, runs });
    }
    case "chat": {
      const { convo, sender: name, message, lang } = packet;
      if (!isMuted("chats")) playCue("chat");
      return tell({ buffer: "chats", runs: runsOf(message, lang), sender: t(`sender-${convo}`, { name }) });
    }
    case "download":
      return void download(packet);
    case "play_sound":
      return playSound(packet.name, packet.url, packet);
    case "play_music":
    case "stop_music":
      return setLoop("music", packet.url);
    case "play_ambience":
    case "stop_ambience":
      return setLoop("ambience", packet.url);
    case "menu":
    case "request_input":
    case "document_editor":
      return arrive(packet);
  }
}

function arrive(packet: ScreenPacket): void {
  const before = screen.state;
  settleAnswer(packet);
  settleDraft(packet);
  show(packet, isReturning);
  const isNew = screen.state.serial !== before.serial;
  if (isNew) waitForFocus();
  const loss = isReturning && before.packet && lossOnReturn(before.packet, packet, isNew);
  if (loss) tell({ buffer: "misc", runs: runsOf(t(loss)) });
  if (isReturning && packet.type === "menu") reportKeptFocus(packet);
  isReturning = false;
}

/** A server that has restarted does not know the player's place, and would put them back at its own. */
function reportKeptFocus({ menu_id, selection_id }: MenuPacket): void {
  const { focus } = screen.state;
  if (focus !== undefined && focus !== selection_id) send({ type: "focus", menu_id, selection_id: focus });
}

/** The message for what did not outlast a dropped connection, as nothing half done outlasts a restart. */
function lossOnReturn(before: ScreenPacket, after: ScreenPacket, isNew: boolean): string | undefined {
  const isMenu = (packet: ScreenPacket) => packet.type === "menu" && packet.trail !== undefined;
  const holdsPiece = (packet: ScreenPacket) =>
    packet.type === "menu" && packet.items.some(({ look }) => look?.marks?.includes("selected"));
  if (!isMenu(after)) return undefined;
  if (isNew && !isMenu(before)) return "lost-dialog";
  return holdsPiece(before) && !holdsPiece(after) ? "lost-selection" : undefined;
}
