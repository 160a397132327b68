import type { Context, User } from "menuhall";
import type { Game, Match } from "../api.ts";
import { simulate } from "../model/simulation.ts";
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
  const games = ctx.extensionPoint("tables:games", (game, plugin) => {
    const remove = tables.addGame(game, game.plugin ?? plugin);
    if (!ctx.serving) return remove;
    const cancelTidying = ctx.after(ctx.settings.returnSeconds * 1000, () => seating.tidy());
    return () => {
      cancelTidying();
      remove();
    };
  });
  // For a game that is turned on while its players are logged in. Others resume as their players return.
  ctx.on("menu:composed", () => {
    for (const table of tables.store.all()) if (tables.isOpen(table)) matches.resume(table);
  });
  ctx.provide("tables", {
    matchOf<State, Move, Options>(user: User, game: Game<State, Move, Options>) {
      const table = tables.tableOf(user);
      const playable = table?.game === game.id ? matches.saved.playable(table.id) : undefined;
      return playable && (matches.matchAt(playable) as Match<State, Options>);
    },
    games: () => games.all().filter(({ id }) => tables.games.has(id)),
    simulate,
  });
}
