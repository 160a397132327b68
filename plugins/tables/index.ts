import { definePlugin, z, type User } from "menuhall";
import type { Game, Match } from "./api.ts";
import { Hall } from "./hall.ts";
import { answerOtherPlugins } from "./hooks.ts";
import { Matches } from "./matches.ts";
import { setUpPlayMenu } from "./play-menu.ts";
import { Seating } from "./seating.ts";
import { setUpTableMenu } from "./table-menu.ts";

const TIDY_MILLISECONDS = 3_600_000;

export default definePlugin({
  settings: z.strictObject({
    botMilliseconds: z.int().min(0).max(60_000).default(900).describe("A bot's pause before each move."),
    returnSeconds: z
      .number()
      .min(0)
      .max(3600)
      .default(300)
      .describe("How long every place is held after a restart."),
    keepDays: z
      .number()
      .positive()
      .default(30)
      .describe("How long a game that nobody comes back to is kept."),
    maxSpectators: z.int().min(0).default(100).describe("For each table."),
  }),

  setup(ctx) {
    const hall = new Hall(ctx);
    const matches = new Matches(ctx, hall);
    const seating = new Seating(ctx, hall, matches);

    ctx.extensionPoint("tables:games", (game, plugin) => {
      const remove = hall.addGame(game, plugin);
      if (!ctx.serving) return remove;
      matches.resumeAll(game);
      const cancelTidying = ctx.after(ctx.settings.returnSeconds * 1000, () => seating.tidy());
      return () => {
        cancelTidying();
        remove();
      };
    });
    ctx.provide("tables", {
      matchOf<State, Move>(user: User, game: Game<State, Move>) {
        const table = hall.tableOf(user);
        return table?.match && table.game === game.id ? (matches.matchAt(table) as Match<State>) : undefined;
      },
    });

    setUpPlayMenu(ctx, hall, seating);
    setUpTableMenu(ctx, hall, seating, matches);
    answerOtherPlugins(ctx, hall);
    if (!ctx.serving) return;

    ctx.on("menu:render", (layout) => {
      if (hall.store.of(layout.user)?.match) layout.keepAwake = true;
    });
    ctx.on("user:login", ({ user }) => seating.returned(user));
    ctx.on("user:disconnect", ({ user }) => seating.disconnected(user));
    ctx.on("user:logout", ({ user }) => seating.loggedOut(user));
    ctx.on("account:changed", ({ before }) => {
      if (before && hall.store.of(before) && !seating.mayPlay(before)) seating.leave(before);
    });
    ctx.every(TIDY_MILLISECONDS, () => seating.tidy());
  },
});
