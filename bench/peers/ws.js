// The floor: parse the request, and serialise the reply.
import { WebSocketServer } from "ws";
import { announce, nextPlayer, replyTo } from "./replies.js";

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () => announce(server));
server.on("connection", (socket) => {
  const replies = nextPlayer();
  socket.on("message", (data) => socket.send(JSON.stringify(replyTo(replies, JSON.parse(data.toString())))));
  socket.on("error", () => undefined);
});
