import { Client } from "colyseus.js";
import { io } from "socket.io-client";

export async function socketIoClient(url) {
  const socket = io(url, { transports: ["websocket"], forceNew: true, reconnection: false });
  await new Promise((resolve, reject) => socket.once("connect", resolve).once("connect_error", reject));
  let waiting;
  socket.on("menu", (reply) => waiting(reply));
  return {
    send: (request) => new Promise((resolve) => ((waiting = resolve), socket.emit("menu", request))),
    close: () => socket.close(),
  };
}

export async function colyseusClient(url) {
  const room = await new Client(url).joinOrCreate("hall");
  let waiting;
  room.onMessage("menu", (reply) => waiting(reply));
  return {
    send: (request) => new Promise((resolve) => ((waiting = resolve), room.send("menu", request))),
    close: () => void room.leave(false),
  };
}
