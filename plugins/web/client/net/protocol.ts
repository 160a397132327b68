// The packets of `menuhall.v1` that this client uses. docs/protocol.md describes them.

export const SUBPROTOCOL = "menuhall.v1";

export type SpeechBuffer = "table" | "chats" | "activity" | "misc";

/** A stretch of text in one language. */
export interface Run {
  text: string;
  lang: string;
}

interface Marked {
  /** The parts of each of the packet's texts that is not wholly in the page's language. */
  languages?: Record<string, Run[]>;
}

export interface Item {
  id: string;
  /** Everything that there is to hear. The fields after it are its parts, for drawing. */
  text: string;
  label: string;
  kind: "action" | "menu" | "toggle" | "note";
  value?: string;
  checked?: boolean;
  disabled?: string;
  key?: string;
  lang?: string;
  sound?: string;
  sound_url?: string;
  look?: {
    glyph?: string;
    tile?: "card" | "die";
    tone?: "light" | "dark" | "red";
    shade?: "light" | "dark" | "water" | "steel";
    marks?: ("selected" | "last" | "target" | "danger")[];
  };
}

export interface MenuPacket extends Marked {
  type: "menu";
  menu_id: string;
  title: string;
  /** The titles of the menus beneath. A question has none. */
  trail?: string[];
  announce?: true;
  own_escape?: true;
  keep_awake?: true;
  items: Item[];
  selection_id?: string;
  multiletter_enabled: boolean;
  grid_enabled: boolean;
  grid_width: number;
}

export interface Picture {
  src: string;
  alt: string;
}

export interface BoxPacket extends Marked {
  type: "request_input";
  input_id: string;
  prompt: string;
  default_value: string;
  multiline: boolean;
  read_only: boolean;
  secret?: boolean;
  max_length?: number;
  lang?: string;
  /** Text to refer to while typing. */
  source?: { text: string; label: string; lang?: string };
  /** Where in `default_value` reading begins. */
  start?: number;
  /** The formatted view as JSON, and the `line` of the element at which reading begins. */
  elements?: string;
  start_line?: number;
  notice?: boolean;
  links?: { target: string; label: string }[];
  images?: Picture[];
}

export interface EditorPacket extends Marked {
  type: "document_editor";
  dialog_id: string;
  prompt: string;
  content: string;
  /** What the editor was opened with, if `content` has moved on from it. */
  original?: string;
  content_label: string;
  lang?: string;
  source_content?: string;
  source_label?: string;
  source_lang?: string;
}

export type ScreenPacket = MenuPacket | BoxPacket | EditorPacket;

export interface Tokens {
  username: string;
  session_token: string;
  session_expires_at: number;
  refresh_token: string;
}

export interface Disconnect {
  type: "disconnect";
  message: string;
  reconnect: boolean;
  retry_after?: number;
  forget?: boolean;
}

export type Incoming =
  | ScreenPacket
  | Disconnect
  | (Tokens & { type: "authorize_success" | "refresh_session_success"; locale: string; lang: string })
  | { type: "refresh_session_failure"; message: string }
  | { type: "locale"; locale: string; lang: string }
  | (Marked & { type: "speak"; text: string; buffer?: SpeechBuffer })
  | { type: "chat"; convo: "local" | "global"; sender: string; message: string; lang?: string }
  | ({ type: "play_sound"; name: string; url?: string } & SoundOptions)
  | { type: "play_music" | "play_ambience"; url?: string }
  | { type: "stop_music" | "stop_ambience"; url?: undefined }
  | { type: "download"; url: string; key: string; name: string }
  | { type: "pong" };

export interface SoundOptions {
  volume?: number;
  pan?: number;
  pitch?: number;
}

export interface KeyPress {
  key: string;
  control: boolean;
  alt: boolean;
  shift: boolean;
}

export type Greeting =
  | { type: "authorize"; session_token: string }
  | { type: "refresh_session"; refresh_token: string }
  | {
      type: "authorize" | "register";
      username: string;
      password: string;
      locale: string;
      owner_code?: string;
    };

export type Outgoing =
  | Greeting
  | { type: "ping" }
  | { type: "menu" | "focus"; menu_id: string; selection_id: string }
  | { type: "escape"; menu_id: string; menu_item_id?: string }
  | (KeyPress & { type: "keybind"; menu_id: string; menu_item_id?: string })
  | { type: "editbox"; input_id: string; text: string; link?: string }
  | {
      type: "document_editor";
      dialog_id: string;
      action: "save" | "cancel" | "draft";
      content?: string;
      base?: string;
    }
  | { type: "chat"; convo: "local" | "global"; message: string };
