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

/** Seats two players at a match, and gives back how to have whoever is to move roll. */
export async function boardgameIoTable(url, match) {
  const sockets = [];
  let state;
  const next = (socket, event) => new Promise((resolve) => socket.once(event, (_, data) => resolve(data)));
  for (const player of ["0", "1"]) {
    const socket = io(`${url}/pig`, { transports: ["websocket"], forceNew: true, reconnection: false });
    sockets.push(socket.emit("sync", match, player, undefined, 2));
    ({ state } = await next(socket, "sync"));
  }
  return {
    async roll() {
      const [playerID, stateId] = [state.ctx.currentPlayer, state._stateID];
      const action = { type: "MAKE_MOVE", payload: { type: "roll", args: [], playerID } };
      sockets[playerID].emit("update", action, stateId, match, playerID);
      while (state._stateID <= stateId) state = await next(sockets[playerID], "update");
    },
    close: () => sockets.forEach((socket) => socket.close()),
  };
}
