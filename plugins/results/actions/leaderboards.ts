import { msg, type Context, type Query } from "menuhall";
import { ratingOf, type Standing, type Standings } from "../model/standings.ts";

interface Shown {
  game: string;
  withBots?: boolean;
  /** Whose record. The default is the reader's own. */
  player?: number;
}

/** The leaderboards, and each player's record. Results of a game that is off are kept, out of sight. */
export function setUpLeaderboards(ctx: Context, standings: Standings): void {
  const tables = ctx.use("tables");
  const gameName = (id: string) => {
    const name = tables.games().find((game) => game.id === id)?.name;
    return typeof name === "string" ? msg(name) : name;
  };
  const tally = (standing: Standing) => msg("results-tally", { ...standing, rating: ratingOf(standing) });
  const playerIn = ({ user, args }: Query<Shown>) => args.player ?? user.id;

  ctx.list("games", () => tables.games().map(({ id, name }) => ({ id, text: name, args: { game: id } })));
  ctx.condition<Shown>("gameIsOn", ({ args }) => gameName(args.game) !== undefined);
  ctx.vars<Shown>("board", ({ args }) => ({ name: gameName(args.game), withBots: args.withBots ?? false }));
  ctx.list<Shown>("leaders", ({ args }) =>
    standings.leaders(args.game, args.withBots ?? false).map((standing, index) => ({
      id: `player_${standing.userId}`,
      text: msg("results-leader", {
        place: index + 1,
        player: ctx.accounts.get(standing.userId)?.name,
        tally: tally(standing),
      }),
      args: { player: standing.userId },
    })),
  );
  ctx.vars<Shown>("player", (query) => ({ name: ctx.accounts.get(playerIn(query))?.name ?? "" }));
  ctx.list<Shown>("record", (query) =>
    standings.of(playerIn(query)).flatMap((standing) => {
      const { game, withBots } = standing;
      const name = gameName(game);
      return name
        ? {
            id: withBots ? `${game}:bots` : game,
            text: msg("results-line", { name, withBots, tally: tally(standing) }),
          }
        : [];
    }),
  );
}
