import type { MatchEvent, Outcome } from "menuhall/plugins/tables";
import type * as OpenSkill from "openskill";
import type { Standing } from "./standings.ts";

/** The standings of a game's players once it has been counted. `known` gives a player's so far. */
export function afterGame(
  { game, seats, winners: decided, quit, removed, withBots }: MatchEvent & Outcome,
  known: (userId: number) => Standing[],
  { rate, rating }: typeof OpenSkill,
): Standing[] {
  const winners = decided ?? [];
  const players = seats.flatMap(({ account }, seat) => {
    // A game with no result counts only against those who walked out of it.
    if (!account || removed.includes(seat) || (!decided && !quit.includes(seat))) return [];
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
  if (withBots || !decided || players.length < 2) return players.map(({ standing }) => standing);
  const rated = rate(
    players.map(({ standing: { mu, sigma } }) => [{ mu, sigma }]),
    { rank: players.map(({ rank }) => rank) },
  );
  return players.map(({ standing }, index) => ({ ...standing, ...rated[index]![0] }));
}
