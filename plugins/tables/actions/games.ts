import type { Context, User } from "menuhall";
import type { Game, Match } from "../api.ts";
import type { Matches } from "./matches.ts";
import type { OpenTables } from "./open-tables.ts";
import type { Seating } from "./seating.ts";

/** What a game's plugin meets: the extension point and the service. */
export function setUpGames(
  ctx: Context<{ returnSeconds: number }>,
  tables: OpenTables,
  seating: Seating,
  matches: Matches,
): void {
  ctx.extensionPoint("tables:games", (game, plugin) => {
    const remove = tables.addGame(game, plugin);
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
      const table = tables.tableOf(user);
      return table?.match && table.game === game.id ? (matches.matchAt(table) as Match<State>) : undefined;
    },
  });
}
