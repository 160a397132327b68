import type http from "node:http";
import type { Socket } from "node:net";
import { ConnectionCounts, type Proxies } from "./address.ts";

/** A browser opens up to six sockets for a page, beside its WebSocket. */
const SOCKETS_PER_CONNECTION = 7;

/**
 * Limits the TCP sockets of each address, whether or not they ever finish a request.
 * Gives the way to cut them all, which the HTTP server cannot do once one is upgraded or amid a TLS handshake.
 */
export function guardSockets(
  server: http.Server,
  proxies: Proxies,
  connectionsPerAddress: number,
): () => void {
  const open = new Set<Socket>();
  const counts = new ConnectionCounts();
  // One function for all, since a closure for each would be kept for every idle player.
  function release(this: Socket): void {
    open.delete(this);
    counts.add(this.remoteAddress ?? "", -1);
  }
  server.on("connection", (socket: Socket) => {
    const address = socket.remoteAddress;
    if (address === undefined) return void socket.destroy();
    open.add(socket.on("close", release));
    const isOverLimit = counts.add(address, 1) > connectionsPerAddress * SOCKETS_PER_CONNECTION;
    if (isOverLimit && !proxies.has(address)) socket.destroy();
  });
  return () => open.forEach((socket) => socket.destroy());
}
