import { once } from "node:events";
import { WebSocket } from "ws";
import { SUBPROTOCOL } from "../net/dialects/index.ts";
import { FormFiller } from "./form-filler.ts";

/** A packet as it crossed the wire. */
export interface TestPacket {
  type: string;
  [field: string]: unknown;
}

/** An item as the client got it. */
export interface TestItem {
  id: string;
  text: string;
  [field: string]: unknown;
}

/** What a scripted player has on screen. */
export interface TestScreen {
  kind: "menu" | "input" | "page" | "editor" | "none";
  /** The id of the menu or the box. */
  id: string;
  /** A box's prompt. Menus have a title only for the `menuhall` client; v11 clients hear a dialog's instead. */
  title: string;
  /** What is in a box. */
  text: string;
  items: TestItem[];
  /** The id of the item in focus. */
  focus: string | undefined;
  packet: TestPacket;
}

export type ClientKind = "desktop" | "web" | "menuhall";

/** What a scripted player needs of its server. */
export interface Stage {
  readonly url: string;
  /** Resolves when the server has nothing left to do, and every player has heard all of it. */
  settle(): Promise<void>;
  inspect(packet: TestPacket, client: ClientKind): void;
  /** The ids of the switches that are on in this player's dialog. A v11 client is told that only in words. */
  switchedOn(): string[];
}

const NOTHING: TestScreen = {
  kind: "none",
  id: "",
  title: "",
  text: "",
  items: [],
  focus: undefined,
  packet: { type: "" },
};

/**
 * A client on a real socket. Each step resolves once the server has finished with it, so a test can assert at once.
 * @example await ana.choose("Documents", "All documents"); assert.ok(ana.texts.includes("Chess Rules"));
 */
export class TestPlayer {
  screen = NOTHING;
  /** Every packet received, oldest first. */
  readonly packets: TestPacket[] = [];
  private spoken: string[] = [];
  private sounds: string[] = [];
  private socket: WebSocket | undefined;

  /** @internal */
  constructor(
    readonly name: string,
    private readonly password: string,
    private readonly client: ClientKind,
    private readonly stage: Stage,
  ) {}

  get connected(): boolean {
    return this.socket?.readyState === WebSocket.OPEN;
  }

  /** The id of the menu on screen, or undefined if a box is. */
  get menu(): string | undefined {
    return this.screen.kind === "menu" ? this.screen.id.split("~")[0] : undefined;
  }

  /** The ids of the items on screen. */
  get ids(): string[] {
    return this.screen.items.map((item) => item.id);
  }

  /** The texts of the items on screen. */
  get texts(): string[] {
    return this.screen.items.map((item) => item.text);
  }

  /** The speech and chat ("sender: message") heard since this was last called. */
  heard(): string[] {
    return this.spoken.splice(0);
  }

  /** The names of the sounds, music and ambience that have begun since this was last called. v11 clients get stand-ins. */
  played(): string[] {
    return this.sounds.splice(0);
  }

  /**
   * Fills in fields of the form on screen, and submits it unless `submit` is false. Throws at an answer that is refused.
   * @example await ana.fill({ title: "Bike", days: 3, anonymous: true, tags: ["sale"] })
   */
  async fill(values: Readonly<Record<string, unknown>>, { submit = true } = {}): Promise<void> {
    const form = new FormFiller(this, this.stage.switchedOn, (wanted) => this.lost(wanted));
    await form.fill(values);
    if (submit) await form.submit();
  }

  /** Chooses items one after another, each by its id, its text with or without its key, or a pattern for its text. */
  async choose(...items: (string | RegExp)[]): Promise<void> {
    for (const wanted of items) {
      this.focus(wanted);
      const { id, focus } = this.screen;
      await this.send({
        type: "menu",
        menu_id: id,
        selection: this.ids.indexOf(focus!) + 1,
        selection_id: focus,
      });
    }
  }

  /** Moves to an item, as the arrow keys would. The server is not told. */
  focus(wanted: string | RegExp): void {
    const { items } = this.screen;
    const matches = (item: TestItem) =>
      typeof wanted === "string" ? item.text === wanted : wanted.test(item.text);
    const matchesWithKey = ({ text }: TestItem) => text.replace(/ \([^()]+\)$/, "") === wanted;
    const item = items.find(({ id }) => id === wanted) ?? items.find(matches) ?? items.find(matchesWithKey);
    if (!item) throw this.lost(`an item ${String(wanted)}`);
    this.screen = { ...this.screen, focus: item.id };
  }

  /** Escapes from a menu, closes a page, or cancels a box or the editor. */
  back(): Promise<void> {
    const { kind, id } = this.screen;
    if (kind === "editor") return this.send({ type: "document_editor", dialog_id: id, action: "cancel" });
    return this.send(
      kind === "menu" ? { type: "escape", menu_id: id } : { type: "editbox", input_id: id, text: "" },
    );
  }

  /** Answers an input box, or saves the editor, with this text. */
  answer(text: string): Promise<void> {
    const { kind, id } = this.screen;
    if (kind === "editor")
      return this.send({ type: "document_editor", dialog_id: id, action: "save", content: text });
    if (kind !== "input") throw this.lost("a box to answer");
    return this.send({ type: "editbox", input_id: id, text });
  }

  /** Presses a key, such as "f1" or "ctrl+shift+m", on the item in focus. */
  press(keys: string): Promise<void> {
    const held = keys.toLowerCase().split("+");
    const { id, focus } = this.screen;
    return this.send({
      type: "keybind",
      key: held.at(-1),
      control: held.includes("ctrl"),
      alt: held.includes("alt"),
      shift: held.includes("shift"),
      menu_id: id,
      menu_index: focus === undefined ? undefined : this.ids.indexOf(focus) + 1,
      menu_item_id: focus,
    });
  }

  /** Sends a line of chat, or a `/command`. */
  say(message: string, convo: "local" | "global" = "local"): Promise<void> {
    return this.send({ type: "chat", convo, message });
  }

  /** Sends any packet, or any text. With `wait: false`, resolves without waiting for a slow action to end. */
  async send(packet: TestPacket | string, { wait = true } = {}): Promise<void> {
    if (!this.connected) throw this.lost("a connection");
    this.socket?.send(typeof packet === "string" ? packet : JSON.stringify(packet));
    await (wait ? this.stage.settle() : this.flush());
  }

  /** Waits for something that comes in its own time, such as a timer's or a bot's move. */
  async until(test: () => unknown, milliseconds = 30_000): Promise<void> {
    for (const deadline = Date.now() + milliseconds; !test();) {
      if (Date.now() > deadline) throw this.lost(String(test));
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  /** Opens a socket without logging in. */
  async open(): Promise<void> {
    this.socket?.terminate();
    const socket = new WebSocket(
      this.stage.url.replace("http", "ws"),
      this.client === "menuhall" ? [SUBPROTOCOL] : [],
    );
    this.socket = socket.on("message", (data) => this.receive(JSON.parse(String(data)) as TestPacket));
    this.screen = NOTHING;
    await once(socket, "open");
    socket.on("error", () => undefined);
  }

  /** Connects and logs in, or does so again after a drop or a restart. */
  async connect(): Promise<void> {
    await this.open();
    const client_type = this.client === "desktop" ? "Desktop" : "Web";
    await this.send({ type: "authorize", username: this.name, password: this.password, client_type });
  }

  /** Cuts the line without a goodbye. */
  async drop(): Promise<void> {
    if (!this.socket || this.socket.readyState === WebSocket.CLOSED) return;
    this.socket.close();
    await once(this.socket, "close");
    await this.stage.settle();
  }

  /** @internal Resolves when all that either side has sent so far has arrived. */
  async flush(): Promise<void> {
    const { socket } = this;
    if (!socket || socket.readyState === WebSocket.CONNECTING || socket.readyState === WebSocket.CLOSED)
      return;
    await new Promise<void>((resolve) => {
      const done = () => resolve(void socket.off("pong", done).off("close", done));
      socket.on("pong", done).on("close", done).ping();
    });
  }

  private receive(packet: TestPacket): void {
    this.packets.push(packet);
    this.stage.inspect(packet, this.client);
    const field = (name: string) => String(packet[name] ?? "");
    const box = (kind: TestScreen["kind"], id: string, text: string) =>
      (this.screen = { ...NOTHING, kind, id: field(id), title: field("prompt"), text: field(text), packet });
    if (packet.type === "speak") this.spoken.push(field("text"));
    else if (packet.type.startsWith("play_")) this.sounds.push(field("name") || field("loop"));
    else if (packet.type === "chat") this.spoken.push(`${field("sender")}: ${field("message")}`);
    else if (packet.type === "menu") {
      const items = packet.items as TestItem[];
      const kept =
        items.find((item) => item.id === this.screen.focus) ??
        items[Math.min(this.ids.indexOf(this.screen.focus ?? ""), items.length - 1)];
      const focus = field("selection_id") || (this.screen.id === packet.menu_id ? kept : items[0])?.id;
      this.screen = {
        ...NOTHING,
        kind: "menu",
        id: field("menu_id"),
        title: field("title"),
        items,
        focus,
        packet,
      };
    } else if (packet.type === "request_input")
      box(packet.read_only ? "page" : "input", "input_id", "default_value");
    else if (packet.type === "document_editor") box("editor", "dialog_id", "content");
  }

  private lost(wanted: string): Error {
    const { kind, id, title } = this.screen;
    const has = `${kind} ${id} ${title} ${JSON.stringify(this.screen.items.map((item) => `${item.id}: ${item.text}`))}`;
    return new Error(
      `${this.name} wanted ${wanted}, but has ${has}, and last heard ${JSON.stringify(this.spoken.slice(-5))}`,
    );
  }
}
