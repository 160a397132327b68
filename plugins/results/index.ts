import { definePlugin } from "menuhall";
import { setUpLeaderboards } from "./actions/leaderboards.ts";
import { setUpRecording } from "./actions/recording.ts";
import { Standings } from "./model/standings.ts";

export default definePlugin({
  setup(ctx) {
    const standings = new Standings(ctx.db);

    setUpLeaderboards(ctx, standings);
    if (ctx.serving) setUpRecording(ctx, standings);
  },
});
