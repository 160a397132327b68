import { createServer } from "node:http";
import { Server } from "socket.io";
import { announce, nextPlayer, replyTo } from "./replies.js";

const http = createServer();
new Server(http, { transports: ["websocket"] }).on("connection", (socket) => {
  const replies = nextPlayer();
  socket.on("menu", (request) => socket.emit("menu", replyTo(replies, request)));
});
http.listen(0, "127.0.0.1", () => announce(http));
