import type { Account } from "../../accounts/account.ts";
import type { Translator } from "../../locale/catalog.ts";
import type { Abilities, Farewell, Output, ScreenInput } from "../../session/client.ts";
import type { Packet, PacketOf } from "../packets.ts";

export type ScreenPacket = PacketOf<"menu" | "escape" | "focus" | "keybind" | "editbox" | "document_editor">;

/** What a dialect needs of its connection. */
export interface Line {
  /** Fields that are undefined are left out, as v11 clients need. */
  send(packet: object): void;
  /** Sends what `frameOf` has made of a menu. */
  sendMenu(frame: Buffer): void;
  /** For the player's language. */
  readonly translator: Translator;
}

/** What all clients of one kind have in common. */
export interface Traits extends Abilities {
  /** For the log. */
  readonly name: string;
  /** Whether `register` also logs in. A client without that logs in under an unknown name to make the account. */
  readonly hasRegistration: boolean;
}

/** One kind of client: how it is spoken to, and how its packets are read. Nothing else knows which a player has. */
export interface Dialect extends Output {
  readonly abilities: Traits;
  /** Whether the player may have written something long that would be lost with the connection. */
  readonly holdsUnsentText: boolean;

  /** Whether a packet only echoes the one before, and must pass unnoticed. It is asked of every packet. */
  isEcho(packet: Packet): boolean;
  /** Undefined if the packet needs nothing from the session. */
  read(packet: ScreenPacket): ScreenInput | undefined;

  /** Sends a packet of tokens. */
  admit(packet: object, translator: Translator): void;
  /** Follows the tokens at a login, with the server's language codes. */
  greet(languages: readonly string[]): void;
  /** Answers a `register` that does not log in. */
  confirmRegistration(account: Account, translator: Translator): void;
  /** Sends the player away. Gives how many milliseconds the socket must stay open afterwards. */
  dismiss(message: string, farewell: Farewell): number;
}
