import { definePlugin } from "menuhall";
import type {} from "menuhall/plugins/documents";
import path from "node:path";
import { setUpGame } from "./actions/game.ts";
import { setUpPlaying } from "./actions/playing.ts";

export default definePlugin({
  setup(ctx) {
    const tables = ctx.use("tables");
    const chess = setUpGame(ctx);
    ctx.extend("documents:shipped", { id: "chess_rules", dir: path.join(ctx.dir, "rules") });
    setUpPlaying(ctx, (user) => tables.matchOf(user, chess));
  },
});
