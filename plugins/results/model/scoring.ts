import type { MatchEvent, Outcome } from "menuhall/plugins/tables";
import { rate, rating } from "openskill";
import type { Standing } from "./standings.ts";

/** The standings of a game's players once it has been counted. `known` gives a player's so far. */
export function afterGame(
  { game, seats, winners = [], quit, removed, withBots }: MatchEvent & Outcome,
  known: (userId: number) => Standing[],
): Standing[] {
  const players = seats.flatMap(({ account }, seat) => {
    if (!account || removed.includes(seat)) return [];
    const before = known(account.id).find((each) => each.game === game && each.withBots === withBots);
    const standing = before ?? {
      game,
      withBots,
      userId: account.id,
      wins: 0,
      losses: 0,
      draws: 0,
      ...rating(),
    };
    const result =
      quit.includes(seat) || (winners.length > 0 && !winners.includes(seat))
        ? "losses"
        : winners.length > 0
          ? "wins"
          : "draws";
    // Whoever walked out comes below those who lost.
    const rank = quit.includes(seat) ? 3 : result === "losses" ? 2 : 1;
    return { standing: { ...standing, [result]: standing[result] + 1 }, rank };
  });
  if (withBots || players.length < 2) return players.map(({ standing }) => standing);
  const rated = rate(
    players.map(({ standing: { mu, sigma } }) => [{ mu, sigma }]),
    { rank: players.map(({ rank }) => rank) },
  );
  return players.map(({ standing }, index) => ({ ...standing, ...rated[index]![0] }));
}
