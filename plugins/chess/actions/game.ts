import type { Context } from "menuhall";
import type { Game } from "menuhall/plugins/tables";
import type { Ply } from "../model/position.ts";
import type { State } from "../model/state.ts";
import { BOARD } from "./playing.ts";
import { play } from "./referee.ts";
import { statusOf } from "./words.ts";

/** Chess as `tables` is told of it. */
export function setUpGame(ctx: Context): Game<State, Ply> {
  const bot = ctx.worker<typeof import("../model/bot.ts")>("model/bot");
  const chess: Game<State, Ply> = {
    id: "chess",
    name: "chess-name",
    seats: { min: 2, max: 2 },
    menu: BOARD,
    rules: "chess_rules",
    start: () => ({ history: [] }),
    turn: ({ history }) => history.length % 2,
    status: statusOf,
    focus: (seat) => (seat === 0 ? "e2" : "e7"),
    bot: { think: ({ history }) => bot.call("chooseMove", history), play },
  };

  ctx.extend("tables:games", chess);
  return chess;
}
