import { Room, Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { createServer } from "node:http";
import { announce, nextPlayer, replyTo } from "./replies.js";

class Hall extends Room {
  maxClients = 100;

  onCreate() {
    this.onMessage("menu", (client, request) => client.send("menu", replyTo(client.userData, request)));
  }

  onJoin(client) {
    client.userData = nextPlayer();
  }
}

const http = createServer();
const transport = new WebSocketTransport({ server: http, pingInterval: 30_000 });
const server = new Server({ transport, greet: false, gracefullyShutdown: false });
server.define("hall", Hall);
await server.listen(0, "127.0.0.1");
announce(http);
