import { once } from "node:events";
import { WebSocket } from "ws";

const SCREENS = new Set(["menu", "request_input", "document_editor"]);

/** In and out of Options, Documents and Play, whose items are guarded by role and by several plugins. */
export const WALK = [
  ["options", "options_menu"],
  ["documents", "documents_menu"],
  ["play", "tables_play"],
].flatMap(([item, menu]) => [
  { type: "menu", menu_id: "main_menu", selection: 1, selection_id: item },
  { type: "escape", menu_id: menu },
]);

/** The subprotocol of our own dialect. */
export const OWN = "menuhall.v1";

/** A client that is as light as can be. With no `protocol`, it is a v11 one. Each step resolves with the next screen. */
export class Client {
  heard = [];
  #waiting;
  /** Told of each line that is spoken. */
  onSpeech;

  static async connect(url, session_token, protocol) {
    const client = new Client();
    client.socket = new WebSocket(url, protocol).on("message", (data) => client.#receive(JSON.parse(data)));
    await once(client.socket, "open");
    client.socket.on("error", () => undefined);
    await client.send({ type: "authorize", session_token, client_type: "Desktop" });
    return client;
  }

  send(packet) {
    this.socket.send(JSON.stringify(packet));
    return this.next();
  }

  next() {
    return new Promise((resolve) => (this.#waiting = resolve));
  }

  async choose(...ids) {
    for (const id of ids) {
      if (!this.screen.items?.some((item) => item.id === id))
        throw new Error(
          `No item ${id} in ${JSON.stringify(this.screen).slice(0, 500)}. Heard: ${this.heard}`,
        );
      await this.send({ type: "menu", menu_id: this.screen.menu_id, selection_id: id });
    }
    return this.screen;
  }

  answer(text) {
    return this.send({ type: "editbox", input_id: this.screen.input_id, text });
  }

  back() {
    return this.screen.type === "menu"
      ? this.send({ type: "escape", menu_id: this.screen.menu_id })
      : this.answer("");
  }

  close() {
    this.socket.terminate();
  }

  #receive(packet) {
    if (packet.type === "speak") this.heard = [...this.heard.slice(-20), packet.text];
    if (packet.type === "speak") this.onSpeech?.(packet.text);
    if (packet.type === "disconnect") this.screen = packet;
    else if (SCREENS.has(packet.type)) this.screen = packet;
    else return;
    this.#waiting?.(packet);
  }
}

/** Connects a client for each token, so many at a time. */
export async function connectAll(tokens, connect, atOnce = 200) {
  const clients = new Array(tokens.length);
  let next = 0;
  const work = async () => {
    for (let index = next++; index < tokens.length; index = next++)
      clients[index] = await connect(tokens[index]);
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return clients;
}
