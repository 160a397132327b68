import type { Page } from "../api/ui.ts";
import type { ChatLine, KeyPress, SoundOptions, SpeechBuffer } from "../api/user.ts";
import type { Sound } from "../folder/sounds.ts";
import type { ItemView } from "../menus/render.ts";

export interface MenuView {
  kind: "menu";
  id: string;
  /** Worked out only if the client shows them, or the title is to be spoken. */
  title: string | undefined;
  trail: string[] | undefined;
  /** Whether the title is a question or news, and so must be heard even in a client that shows no titles. */
  announce: boolean;
  /** Whether it is a dialog, whose answer must not land on the next one. */
  isQuestion: boolean;
  items: ItemView[];
  /** Where the player is thought to be, and whether to move them there. */
  focus: string | undefined;
  moveFocus: boolean;
  columns: number | undefined;
  typeahead: boolean;
  /** Whether Escape does something other than go back. */
  ownEscape: boolean;
  keepAwake?: boolean;
}

export interface InputView {
  kind: "input";
  id: string;
  prompt: string;
  value: string;
  multiline: boolean;
  secret: boolean;
  maxLength: number;
  lang?: string;
  source?: { text: string; label: string; lang?: string };
}

export interface PageView extends Omit<Page, "markdown" | "line"> {
  kind: "page";
  id: string;
  title: string;
  /** Where in `text`, which is plain, reading begins. */
  start: number;
  /** `elements` has all of it, and `line` is that of the one to begin at. `markdown` has only the part from there on. */
  formatted: { elements: string; line: number | undefined; markdown: string } | undefined;
}

export interface EditorView {
  kind: "editor";
  id: string;
  prompt: string;
  text: string;
  /** What the editor was opened with. After a reconnect, `text` is what had been typed. */
  original: string;
  label: string;
  lang: string | undefined;
  source: { text: string; label: string; lang?: string } | undefined;
}

export type BoxView = InputView | PageView | EditorView;

/** What is on a player's screen, in their language and in no client's format. */
export type View = MenuView | BoxView;

/** What a player did to the screen. A `menu` or `id` names the view that they did it to, if the client said. */
export type ScreenInput =
  | { kind: "select"; menu: string | undefined; item: string | undefined }
  | { kind: "escape"; menu: string | undefined; item?: string }
  | { kind: "focus"; menu: string; item: string }
  | { kind: "key"; menu: string | undefined; item: string | undefined; press: KeyPress }
  | { kind: "answer"; id: string | undefined; text: string; link?: string }
  | { kind: "editor"; id: string; action: "save" | "cancel" | "draft"; text: string; base?: string };

/** What a player can do whatever is on screen. */
export type AsideInput =
  | { kind: "chat"; convo: "local" | "global"; message: string }
  | { kind: "command"; name: string; text: string }
  | { kind: "online"; detailed: boolean };

/** What a client can do, for code that must not care which it is. */
export interface Abilities {
  readonly showsTitles: boolean;
  /** Whether it offers a page's links itself. */
  readonly followsLinks: boolean;
  /** Whether Markdown opens in a viewer that only the server can turn off. */
  readonly hasViewer: boolean;
  canSend(press: KeyPress): boolean;
}

/** A file that one client may fetch, once. `key` goes in the request's Authorization header. */
export interface Download {
  url: string;
  key: string;
  name: string;
}

export type LoopKind = "music" | "ambience";

/** Puts things in the form that one client takes. */
export interface Output {
  readonly abilities: Abilities;
  /** With `onlyIfChanged`, a menu that the client has is not sent again. False, once the player knows why, if it cannot be shown. */
  show(view: View, onlyIfChanged: boolean): boolean;
  speak(text: string, buffer?: SpeechBuffer): void;
  chat(line: ChatLine): void;
  play(sound: Sound, options?: SoundOptions): void;
  /** With no sound, stops it. */
  loop(kind: LoopKind, sound: Sound | undefined): void;
  /** Gives an item its focus sound, in the form that this client takes. */
  giveSound(item: ItemView, sound: Sound): void;
  localeChanged(): void;
  /** Only a client that can fetch a file has this. */
  download?(offer: Download): void;
}

/** Why a client is leaving. A device that is merely `sent-away` keeps its tokens. */
export type Farewell = "logout" | "removed" | "sent-away";

/** A session's end of a connection. */
export interface Client {
  readonly dialect: Output;
  /** Its address or, for IPv6, its /64. */
  readonly network: string;
  /** The account's tokens have ended, but this device stays logged in. */
  renewTokens(): void;
  /** Sends the player back to the login form. */
  dismiss(message: string, farewell: Farewell): void;
}
