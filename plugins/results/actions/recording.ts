import type { Context } from "menuhall";
import { createRequire } from "node:module";
import type * as OpenSkill from "openskill";
import { afterGame } from "../model/scoring.ts";
import { ratingOf, type Standings } from "../model/standings.ts";

const LOAD_AFTER_MILLISECONDS = 1000;

/** Counts each game that ends, and tells its players their new ratings. */
export function setUpRecording(ctx: Context, standings: Standings): void {
  // The library is some 450 files, so start-up does not wait for it. A game that ends sooner loads it on the spot.
  let library: typeof OpenSkill | undefined;
  ctx.after(LOAD_AFTER_MILLISECONDS, async () => (library ??= await import("openskill")));

  ctx.on("tables:ended", (ended) => {
    library ??= createRequire(import.meta.url)("openskill") as typeof OpenSkill;
    const after = afterGame(ended, (id) => standings.of(id), library);
    standings.save(after);
    for (const standing of ended.withBots || !ended.winners || after.length < 2 ? [] : after)
      ctx.user(standing.userId)?.speak("results-new-rating", { rating: ratingOf(standing) }, "table");
    for (const menu of ["results_leaders", "results_with_bots", "results_record"]) ctx.refresh(menu);
  });
}
