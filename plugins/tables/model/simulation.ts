import { Fault, type Text } from "menuhall";
import type { Game, News, Simulation } from "../api.ts";
import { begun, botRandomOf, matchOn, moved, moversOf } from "./match.ts";
import { idleBot, mistakeInState, mistakeInTurn } from "./mistakes.ts";
import { wordsFor } from "./news.ts";
import type { Progress, Table } from "./table.ts";

/** Far more than any game that people would sit through. */
const MAX_MOVES = 20_000;
const NOBODY = { get: () => undefined };

/** Plays one game between bots, with no table, no players and no pauses. */
export async function simulate(game: Game, { seats, seed, options, onMove }: Simulation) {
  const { bot } = game;
  if (!bot) throw new Fault("game-bot", `"${game.id}" has no bot to play it.`);
  const bots = Array.from({ length: seats }, (_, seat) => ({
    bot: seat + 1,
    alias: seat % 2 ? `Player ${seat + 1}` : undefined,
  }));
  const host = { id: 0, name: "" };
  let table: Table = {
    id: 0,
    game: game.id,
    host,
    seats: bots,
    spectators: [],
    round: 1,
    match: undefined,
    options,
  };
  let ending: { winners: readonly number[] | undefined } | undefined;
  const told: News[] = [];
  const over = new AbortController();

  function keep(progress: Progress, news: News[]): void {
    raise(mistakeInState(game, progress.state));
    table = { ...table, match: JSON.parse(JSON.stringify(progress)) as Progress };
    told.push(...news);
  }
  function end(winners: readonly number[] | undefined, news: News[]): void {
    raise(winners && mistakeInTurn(game, winners, seats, "the win"));
    ending = { winners };
    told.push(...news);
    over.abort();
  }
  keep(begun(game, table, seed, NOBODY), []);
  const match = matchOn(
    {
      table: () => table,
      signal: () => over.signal,
      update: (state, ...news) => keep(moved(table.match!, state), news),
      end: (...news) => end(undefined, news),
      finish: ({ winners }, ...news) => end(winners, news),
      play: () => undefined,
    },
    NOBODY,
  );
  const listeners = [...bots.keys(), undefined];

  for (let moves = 0; ; moves++) {
    const news = told.splice(0);
    const heard = listeners.flatMap((seat) => [
      ...wordsFor(news, seat),
      ...(ending ? [] : [game.status(match, seat)]),
    ]);
    onMove?.([...new Set<Text>(heard)], match);
    if (ending) return { ...ending, moves };

    const before = table.match!;
    const movers = moversOf(game, before.state);
    raise(mistakeInTurn(game, movers, seats));
    if (movers.length === 0)
      throw new Fault("game-stalled", `Nobody is to move in "${game.id}", and it is not over.`);
    if (moves === MAX_MOVES)
      throw new Fault("game-stalled", `"${game.id}" is not over after ${MAX_MOVES} moves.`);
    game.timer?.(before.state, before.options);
    // Where several move at once, they come in any order.
    const seat = botRandomOf(before, -1).pick(movers);
    const turn = { seat, seats: match.seats, options: before.options, random: botRandomOf(before, seat) };
    await bot.play(match, await bot.think(before.state, turn), seat);
    if (!ending && table.match === before) throw idleBot(game);
  }
}

function raise(fault: Fault | undefined): void {
  if (fault) throw fault;
}
