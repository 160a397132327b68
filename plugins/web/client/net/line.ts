import { SUBPROTOCOL, type Greeting, type Incoming, type Outgoing } from "./protocol.ts";

/** After this much silence the server is pinged, and after as much again the line counts as dead. */
const QUIET_MILLISECONDS = 15_000;

export interface LineListener {
  receive(packet: Incoming): void;
  /** The line failed or was closed from the far end. */
  lost(): void;
}

/** One socket. A browser can take minutes to notice that one is dead, so this keeps watch. */
export class Line {
  private readonly socket = new WebSocket(
    new URL(".", location.href).href.replace("http", "ws"),
    SUBPROTOCOL,
  );
  private readonly awaitingPong: (() => void)[] = [];
  private watch: number | undefined;

  constructor(
    greeting: Greeting,
    private readonly listener: LineListener,
  ) {
    this.socket.onopen = () => this.send(greeting);
    this.socket.onclose = () => this.fail();
    this.socket.onmessage = ({ data }) => {
      const packet = JSON.parse(data as string) as Incoming;
      this.keepWatch();
      if (packet.type === "pong") this.awaitingPong.shift()?.();
      else listener.receive(packet);
    };
    this.keepWatch();
  }

  send(packet: Outgoing): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(packet));
  }

  /** Calls back once the server has read all that was sent so far, and never if the line fails first. */
  flush(then: () => void = () => {}): void {
    this.awaitingPong.push(then);
    this.send({ type: "ping" });
  }

  /** Closes it without a word to the listener. */
  close(): void {
    clearTimeout(this.watch);
    this.socket.onopen = this.socket.onclose = this.socket.onmessage = null;
    this.socket.close();
  }

  private keepWatch(): void {
    clearTimeout(this.watch);
    this.watch = setTimeout(() => {
      if (this.socket.readyState === WebSocket.OPEN) this.flush();
      this.watch = setTimeout(() => this.fail(), QUIET_MILLISECONDS);
    }, QUIET_MILLISECONDS);
  }

  private fail(): void {
    this.close();
    this.listener.lost();
  }
}
