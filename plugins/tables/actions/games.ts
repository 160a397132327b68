import type { Context, User } from "menuhall";
import type { Game, Match } from "../api.ts";
import { mistakeInGame } from "../model/mistakes.ts";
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
  /** The games that a reload under way has stopped, by id. */
  const outgoing = new Map<string, Game>();
  const games = ctx.extensionPoint("tables:games", (game, plugin) => {
    const older = outgoing.get(game.id);
    const mistake = mistakeInGame(game) ?? (older && matches.saved.lossInReplacing(older, game));
    if (mistake) return mistake;
    const remove = tables.addGame(game, game.plugin ?? plugin);
    if (!ctx.serving) return remove;
    const cancelTidying = ctx.after(ctx.settings.returnSeconds * 1000, () => seating.tidy());
    return () => {
      if (!outgoing.has(game.id)) outgoing.set(game.id, game);
      cancelTidying();
      remove();
    };
  });
  // Adding nothing to each game's menu has its id checked, as an id in YAML is.
  ctx.on("menu:declare", (files) => {
    for (const { game, plugin } of tables.games.values())
      files.push({ plugin, file: { extend: { [game.menu]: [] } } });
  });
  // For a game that is turned on while its players are logged in. Others resume as their players return.
  ctx.on("menu:composed", () => {
    outgoing.clear();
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
