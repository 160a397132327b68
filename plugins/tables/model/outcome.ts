import type { Outcome } from "../api.ts";
import { isPerson, type Table } from "./table.ts";

/** Whoever walked out has not won, however well the bot did with their seat. */
export function outcomeOf({ match, seats }: Table, winners: readonly number[] | undefined): Outcome {
  const { quit: left = [], starters = seats } = match!;
  const all = [...seats.keys()];
  // If everybody has gone, the last to go has outlasted the others.
  const quit = left.length === seats.length && seats.length > 1 ? left.slice(0, -1) : left;
  const removed = all.filter(
    (seat) => isPerson(starters[seat]!) && !isPerson(seats[seat]!) && !left.includes(seat),
  );
  const withBots = removed.length > 0 || !starters.every(isPerson);
  const stayed = (some: readonly number[]) => some.filter((seat) => !quit.includes(seat));
  const onlyQuittersWon = winners?.length && stayed(winners).length === 0;
  return { winners: winners && stayed(onlyQuittersWon ? all : winners), quit, removed, withBots };
}

/** For a game that is broken off: those who stayed win, if all the others walked out. */
export function winnersByForfeit(table: Table): number[] | undefined {
  const { quit, withBots } = outcomeOf(table, undefined);
  return quit.length > 0 && !withBots
    ? [...table.seats.keys()].filter((seat) => !quit.includes(seat))
    : undefined;
}
