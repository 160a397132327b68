import { once } from "node:events";
import { WebSocket } from "ws";

const PATIENCE_MILLISECONDS = 30_000;
const SCREENS = ["menu", "request_input", "document_editor"];

export const PASSWORD = "test password";

/** Thrown by a wait that the closing of the socket has cut short. */
export class Hangup extends Error {}

/** A bare client that knows the server only by its packets, so it serves as well for one in another process. */
export class RawClient {
  /** Received, and not yet taken by `next`. */
  inbox = [];
  /** The last menu, box or editor. */
  screen;
  closeCode;
  #wake = () => undefined;

  /** `options` are those of ws, with `protocols` and a listener, `onPacket`. */
  static async open(url, { protocols = [], onPacket, ...options } = {}) {
    const wire = new RawClient(new WebSocket(url.replace("http", "ws"), protocols, options), onPacket);
    await once(wire.socket, "open");
    return wire;
  }

  /** Resolves at the first screen. */
  static async logIn(url, username, { password = PASSWORD, client_type = "Desktop", ...options } = {}) {
    const wire = await RawClient.open(url, options);
    wire.send({ type: "authorize", username, password, client_type });
    wire.tokens = await wire.next("authorize_success");
    await wire.nextScreen();
    return wire;
  }

  constructor(socket, onPacket) {
    this.socket = socket;
    socket.on("error", () => undefined);
    socket.on("message", (data) => {
      const packet = JSON.parse(data);
      if (SCREENS.includes(packet.type)) this.screen = packet;
      this.inbox.push(packet);
      onPacket?.(packet, data);
      this.#wake();
    });
    this.closed = new Promise((resolve) =>
      socket.on("close", (code) => {
        resolve((this.closeCode = code));
        this.#wake();
      }),
    );
  }

  send(packet) {
    this.socket.send(typeof packet === "string" || Buffer.isBuffer(packet) ? packet : JSON.stringify(packet));
  }

  /** Takes packets up to the first that has this type, or passes this test, and gives that one. */
  async next(wanted) {
    const matches = typeof wanted === "string" ? ({ type }) => type === wanted : wanted;
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    for (let searched = 0; ;) {
      for (; searched < this.inbox.length; searched++)
        if (matches(this.inbox[searched])) return this.inbox.splice(0, searched + 1).at(-1);
      if (this.closeCode || Date.now() >= deadline) {
        const last = JSON.stringify(this.inbox.length > 0 ? this.inbox.slice(-3) : this.screen)?.slice(
          0,
          1500,
        );
        throw new (this.closeCode ? Hangup : Error)(`Waited in vain for ${wanted}, after ${last}`);
      }
      let timer;
      await new Promise((resolve) => (timer = setTimeout((this.#wake = resolve), deadline - Date.now())));
      clearTimeout(timer);
    }
  }

  nextScreen() {
    return this.next(({ type }) => SCREENS.includes(type));
  }

  /** Waits for speech that matches. */
  async hear(pattern) {
    const isIt = ({ type, text }) => type === "speak" && pattern.test(text);
    isIt.toString = () => String(pattern);
    return (await this.next(isIt)).text;
  }

  /** Resolves when the server has read all that was sent before. */
  async sync() {
    this.send({ type: "ping" });
    await this.next("pong");
  }

  /** The item on screen with this id or text, or whose text matches. */
  item(wanted) {
    return this.screen?.items?.find(({ id, text }) =>
      typeof wanted === "string" ? id === wanted || text === wanted : wanted.test(text),
    );
  }

  /** Chooses an item, waiting for it to appear if need be, and does not wait for the outcome. */
  async select(wanted) {
    const isThere = () => this.item(wanted);
    isThere.toString = () => `the item ${wanted}`;
    if (!isThere()) await this.next(isThere);
    this.inbox = [];
    this.send({ type: "menu", menu_id: this.screen.menu_id, selection_id: this.item(wanted).id });
  }

  /** Chooses items one after another, waiting for a screen after each. */
  async choose(...items) {
    for (const wanted of items) {
      await this.select(wanted);
      await this.nextScreen();
    }
  }

  /** Answers the box, or saves the editor, and does not wait for the outcome. */
  answer(text) {
    const { type, input_id, dialog_id } = this.screen;
    this.inbox = [];
    if (type === "document_editor") this.send({ type, dialog_id, action: "save", content: text });
    else this.send({ type: "editbox", input_id, text });
  }

  /** Goes back, or cancels, and waits for a screen. */
  async back() {
    const { type, menu_id, input_id, dialog_id } = this.screen;
    this.inbox = [];
    if (type === "menu") this.send({ type: "escape", menu_id });
    else if (type === "request_input") this.send({ type: "editbox", input_id, text: "" });
    else this.send({ type, dialog_id, action: "cancel" });
    await this.nextScreen();
  }

  close() {
    this.socket.terminate();
    return this.closed;
  }
}
