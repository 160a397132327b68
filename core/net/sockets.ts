import type http from "node:http";
import type { Socket } from "node:net";
import { ConnectionCounts } from "./address.ts";

/** A browser opens up to six sockets for a page, beside its WebSocket. */
const SOCKETS_PER_CONNECTION = 7;

/** Limits the TCP sockets of each address, whether or not they ever finish a request. */
export class SocketGuard {
  private readonly open = new Set<Socket>();
  private readonly counts = new ConnectionCounts();

  constructor(
    private readonly connectionsPerAddress: () => number,
    private readonly isProxy: (address: string) => boolean,
  ) {}

  watch(server: http.Server): void {
    const { open, counts } = this;
    // One function for all, since a closure for each would be kept for every idle player.
    function release(this: Socket): void {
      open.delete(this);
      counts.add(this.remoteAddress ?? "", -1);
    }
    server.on("connection", (socket: Socket) => {
      const address = socket.remoteAddress;
      if (address === undefined) return void socket.destroy();
      open.add(socket.on("close", release));
      const isOverLimit = counts.add(address, 1) > this.connectionsPerAddress() * SOCKETS_PER_CONNECTION;
      if (isOverLimit && !this.isProxy(address)) socket.destroy();
    });
  }

  /** The HTTP server cannot cut one that is upgraded, or amid a TLS handshake. */
  cutAll(): void {
    for (const socket of this.open) socket.destroy();
  }
}
