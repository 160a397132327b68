import { msg, type Context, type Undo, type User } from "menuhall";
import { nameOf } from "../model/names.ts";
import { isPerson, type Table } from "../model/table.ts";
import type { Matches } from "./matches.ts";
import type { OpenTables } from "./open-tables.ts";

const WARNING_SECONDS = 10;

/** Runs each table's stored time limit: the warning, and what happens when it is up. */
export function setUpTurnTimers(
  ctx: Context<{ returnSeconds: number }>,
  tables: OpenTables,
  matches: Matches,
): void {
  const running = new Map<number, { deadline: number; stops: Undo[] }>();

  const isAt = (table: Table, user: User | undefined) =>
    !!user?.screens.some(({ menu }) => menu === tables.gameOf(table)?.menu);

  /** The time runs only while somebody has the game on their screen. */
  function timed(id: number): Table | undefined {
    const table = tables.store.get(id);
    const isWatched = table?.match?.deadline && tables.present(table).some((user) => isAt(table, user));
    return isWatched ? matches.saved.playable(id) : undefined;
  }

  const awaitedAt = (table: Table) =>
    matches
      .moversAt(table)
      .filter(
        (seat) => table.seats[seat] && isPerson(table.seats[seat]) && !table.match!.late?.includes(seat),
      );

  function stop(id: number): void {
    running.get(id)?.stops.forEach((undo) => undo());
    running.delete(id);
  }

  function follow(id: number): void {
    const table = timed(id);
    if (!table || awaitedAt(table).length === 0) return stop(id);
    const progress = table.match!;
    if (running.get(id)?.deadline === progress.deadline) return;
    stop(id);
    const whole = matches.deadlineOf(table, progress);
    if (!whole) return;
    // Time that ran out while the server was down, or nobody was here, starts again.
    const deadline = progress.deadline! > ctx.now() ? progress.deadline! : whole;
    if (deadline !== progress.deadline) tables.store.save({ ...table, match: { ...progress, deadline } });
    const left = deadline - ctx.now();
    const warning = Math.min(WARNING_SECONDS * 1000, (whole - ctx.now()) / 2, left);
    const stops = [ctx.after(left - warning, () => warn(id, warning)), ctx.after(left, () => expire(id))];
    running.set(id, { deadline, stops });
  }

  function warn(id: number, milliseconds: number): void {
    const table = timed(id);
    for (const seat of table ? awaitedAt(table) : []) {
      const user = tables.userAt(table!, seat);
      user?.play("tables/hurry.wav");
      user?.speak("tables-time-left", { seconds: Math.max(1, Math.round(milliseconds / 1000)) }, "table");
    }
  }

  function expire(id: number): void {
    stop(id);
    const table = timed(id);
    if (!table) return;
    const [game, seats] = [tables.gameOf(table)!, awaitedAt(table)];
    // After a restart, a player who has yet to come back gets as long for that as their place is held.
    const isEarly = ctx.now() < tables.games.get(game.id)!.since + ctx.settings.returnSeconds * 1000;
    if (isEarly && seats.some((seat) => !isAt(table, tables.userAt(table, seat)))) return follow(id);
    const news = (seat: number) => {
      const variables = { name: nameOf(table.seats[seat]!), bot: !game.timeUp };
      return {
        to: seat,
        text: msg("tables-your-time-is-up", variables),
        others: msg("tables-time-is-up", variables),
      };
    };
    if (!game.timeUp)
      tables.store.save({
        ...table,
        match: { ...table.match!, late: [...(table.match!.late ?? []), ...seats] },
      });
    tables.tell(table, seats.map(news));
    for (const seat of seats)
      if (matches.moversAt(table).includes(seat)) game.timeUp?.(matches.matchAt(table), seat);
    matches.resume(table);
  }

  matches.watchers.push(follow);
}
