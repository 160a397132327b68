import type { Account } from "../accounts/account.ts";
import type { Text, Variables } from "../locale/text.ts";
import type { Args } from "./entries.ts";

/** The histories that a client sorts speech into. */
export type SpeechBuffer = "table" | "chats" | "activity" | "misc";

/** A key that a player pressed in a menu. `key` is in lower case: "m", "f1", "space". */
export interface KeyPress {
  key: string;
  control: boolean;
  alt: boolean;
  shift: boolean;
}

/** A line of chat, as one recipient gets it. */
export interface ChatLine {
  convo: "local" | "global";
  sender: string;
  message: string;
  /** The language that the sender plays in. */
  locale: string;
}

/** A menu that a player has open. */
export interface OpenMenu {
  readonly menu: string;
  readonly args: Args;
  /** The id of the item that the player was last known to be on. */
  readonly focus: string | undefined;
}

/**
 * A player who is logged in. It stays the same object across a dropped connection, its account fields are
 * always current, and once the player has gone its methods do nothing.
 */
export interface User extends Account {
  /** False while the connection is down, and after the player has left. */
  readonly connected: boolean;
  /** The player's menus, from `main_menu` to the one on screen. */
  readonly screens: readonly OpenMenu[];
  /**
   * Says something in the player's language.
   * @example user.speak("mail-sent", { subject })
   */
  speak(text: Text, variables?: Variables, buffer?: SpeechBuffer): void;
  /** Plays a sound that the client ships, such as `notify.ogg`. */
  play(sound: string): void;
  chat(line: ChatLine): void;
  /** Whether the client that the player has now can send a key. Name no key that it cannot. */
  canSend(press: KeyPress): boolean;
  /** What `speak` would say. */
  format(text: Text, variables?: Variables): string;
}
