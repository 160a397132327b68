import type { Context } from "menuhall";
import { ratingOf, type Standings } from "../model/standings.ts";

/** Counts each game that ends, and tells its players their new ratings. */
export async function setUpRecording(ctx: Context, standings: Standings): Promise<void> {
  const { afterGame } = await import("../model/scoring.ts"); // Its library is slow to load, and no command needs it.
  ctx.on("tables:ended", (ended) => {
    const after = afterGame(ended, (id) => standings.of(id));
    standings.save(after);
    for (const standing of ended.withBots || !ended.winners || after.length < 2 ? [] : after)
      ctx.user(standing.userId)?.speak("results-new-rating", { rating: ratingOf(standing) }, "table");
    for (const menu of ["results_leaders", "results_with_bots", "results_record"]) ctx.refresh(menu);
  });
}
