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

/** How a sound is played. */
export interface SoundOptions {
  /** From 0 to 100, which is the default. */
  volume?: number;
  /** From -100, the left, to 100. */
  pan?: number;
  /** From 0 to 200. At 100 it is as recorded, and at 200 an octave higher. */
  pitch?: number;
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
  /** Where they are connected from: an IPv4 address, or an IPv6 /64. Undefined while they are not. */
  readonly address: string | undefined;
  /** The player's menus, from `main_menu` to the one on screen. */
  readonly screens: readonly OpenMenu[];
  /**
   * Says something in the player's language.
   * @example user.speak("mail-sent", { subject })
   */
  speak(text: Text, variables?: Variables, buffer?: SpeechBuffer): void;
  /**
   * Plays a file in a plugin's `sounds/`, named as `plugin/file`; or one that v11 clients ship, such as `notify.ogg`.
   * @example user.play("board/pin.wav", { pan: -50 })
   */
  play(sound: string, options?: SoundOptions): void;
  /** Loops a sound as music, through any reconnection, until its plugin unloads. `undefined` stops it. */
  music(sound: string | undefined): void;
  /** Likewise for a background that plays beside the music, such as rain. */
  ambience(sound: string | undefined): void;
  /**
   * Whether they have a role that a plugin declares. Admins and owners have every role.
   * @example user.has("board.moderator")
   */
  has(role: string): boolean;
  chat(line: ChatLine): void;
  /**
   * Has their client save a file of the server's. The link works once, for a minute, for this player alone.
   * Gives false if their client cannot download.
   */
  download(file: string): boolean;
  /** Logs them out, with these as the last words that they hear. */
  logOut(why: Text): void;
  /** Whether the client that the player has now can send a key. Name no key that it cannot. */
  canSend(press: KeyPress): boolean;
  /** What `speak` would say. */
  format(text: Text, variables?: Variables): string;
}
