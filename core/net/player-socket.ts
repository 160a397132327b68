import { WebSocket } from "ws";
import type { Connection } from "./connection.ts";

const TOO_LARGE = 1009;

export interface SocketOwner {
  receive(connection: Connection, data: Buffer): void;
  release(connection: Connection): void;
  afterFlush(work: () => void): void;
}

/** The socket that ws makes for each client. */
export class PlayerSocket extends WebSocket {
  connection: Connection | undefined;
  owner: SocketOwner | undefined;

  /** In place of listeners, which would be kept for every idle player. After an error, ws closes the socket itself. */
  override emit(event: string | symbol, data?: unknown): boolean {
    const { connection, owner } = this;
    if (event === "message") owner!.receive(connection!, data as Buffer);
    else if (event === "pong") connection!.alive = true;
    else if (event === "close") owner!.release(connection!);
    return event === "close" && super.emit(event);
  }

  /** At an oversized packet ws closes without a word. This gives the player one first. */
  override close(code?: number, data?: string | Buffer): void {
    if (code !== TOO_LARGE) return super.close(code, data);
    this.connection!.refuseOversized();
    this.owner!.afterFlush(() => super.close(code, data));
  }
}
