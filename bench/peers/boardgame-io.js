// Pig's roll on boardgame.io, with its flat-file store. That store writes each move, and does not flush it.
import { createRequire } from "node:module";
import { announce } from "./replies.js";

const { FlatFile, Server } = createRequire(import.meta.url)("boardgame.io/server");

const pig = {
  name: "pig",
  disableUndo: true,
  setup: () => ({ scores: [0, 0], pot: 0 }),
  moves: {
    roll({ G, random, events }) {
      const die = random.D6();
      G.pot = die === 1 ? 0 : G.pot + die;
      if (die === 1) events.endTurn();
    },
  },
};

const { app, db } = Server({ games: [pig], origins: [], db: new FlatFile({ dir: process.argv[2] }) });
await db.connect();
// Its own `run` would listen on every address.
const server = app.server.listen(0, "127.0.0.1", () => announce(server));
