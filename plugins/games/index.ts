import { definePlugin } from "menuhall";
import { setUpMoves } from "./actions/moves.ts";
import { RunningGames } from "./actions/running-games.ts";
import { setUpTurnMenus } from "./actions/turn-menus.ts";
import { setUpSimulate } from "./commands/simulate.ts";
import { cards, dice } from "./model/pieces.ts";

export default definePlugin({
  setup(ctx) {
    const games = new RunningGames(ctx);

    setUpTurnMenus(ctx, games);
    setUpMoves(ctx, games);
    setUpSimulate(ctx, games);
    ctx.provide("games", { cards, dice });
  },
});
