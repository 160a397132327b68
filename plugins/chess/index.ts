import { definePlugin } from "menuhall";
import type {} from "menuhall/plugins/documents";
import type { Game } from "menuhall/plugins/tables";
import path from "node:path";
import { BOARD, setUpActions } from "./actions.ts";
import type { Ply } from "./model/position.ts";
import type { State } from "./model/state.ts";
import { play } from "./referee.ts";
import { statusOf } from "./words.ts";

export default definePlugin({
  setup(ctx) {
    const tables = ctx.use("tables");
    const bot = ctx.worker<typeof import("./model/bot.ts")>("model/bot");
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
    ctx.extend("documents:shipped", { id: "chess_rules", dir: path.join(ctx.dir, "rules") });
    setUpActions(ctx, (user) => tables.matchOf(user, chess));
  },
});
