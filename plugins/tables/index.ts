import { definePlugin, z } from "menuhall";
import { setUpBots } from "./actions/bots.ts";
import { setUpGameOptions } from "./actions/game-options.ts";
import { setUpGames } from "./actions/games.ts";
import { setUpHosting } from "./actions/hosting.ts";
import { Matches } from "./actions/matches.ts";
import { OpenTables } from "./actions/open-tables.ts";
import { setUpOtherPlugins } from "./actions/other-plugins.ts";
import { setUpPlayMenu } from "./actions/play-menu.ts";
import { setUpPresence } from "./actions/presence.ts";
import { SavedGames } from "./actions/saved-games.ts";
import { Seating } from "./actions/seating.ts";
import { setUpTableMenu } from "./actions/table-menu.ts";
import { setUpTableNews } from "./actions/table-news.ts";
import { setUpTurnSound } from "./actions/turn-sound.ts";
import { setUpTurnTimers } from "./actions/turn-timers.ts";

export default definePlugin({
  settings: z.strictObject({
    botMilliseconds: z.int().min(0).max(60_000).default(900).describe("A bot's pause before each move."),
    returnSeconds: z
      .number()
      .min(0)
      .max(3600)
      .default(300)
      .describe("How long every place is held after a restart."),
    hostSeconds: z
      .number()
      .min(0)
      .max(3600)
      .default(15)
      .describe("How long a host may be away before the role passes on."),
    keepDays: z
      .number()
      .positive()
      .default(30)
      .describe("How long a game that nobody comes back to is kept.")
      .meta({ formRange: { min: 1 } }),
    maxSpectators: z.int().min(0).default(100).describe("For each table."),
  }),

  setup(ctx) {
    const tables = new OpenTables(ctx);
    const matches = new Matches(ctx, tables, new SavedGames(ctx, tables), setUpTurnSound(ctx));
    const seating = new Seating(ctx, tables, matches);

    setUpGames(ctx, tables, seating, matches);
    setUpBots(ctx, tables, matches);
    setUpTurnTimers(ctx, tables, matches);
    setUpPlayMenu(ctx, tables, seating, setUpTableNews(ctx, tables));
    setUpTableMenu(ctx, tables, seating, matches);
    setUpHosting(ctx, tables, seating);
    setUpGameOptions(ctx, tables);
    setUpOtherPlugins(ctx, tables);
    if (ctx.serving) setUpPresence(ctx, tables, seating, matches.saved);
  },
});
