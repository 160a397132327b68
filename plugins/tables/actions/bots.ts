import { diskRefusal, type Context } from "menuhall";
import { botRandomOf, seatsOf } from "../model/match.ts";
import { idleBot } from "../model/mistakes.ts";
import { isPerson } from "../model/table.ts";
import type { Matches } from "./matches.ts";
import type { OpenTables } from "./open-tables.ts";

const RETRY_MILLISECONDS = 2000;

/** Moves for the seats that have no player, and for those whose time has run out. */
export function setUpBots(
  ctx: Context<{ botMilliseconds: number }>,
  tables: OpenTables,
  matches: Matches,
): void {
  /** The tables where a bot is about to move, each with whether the table has been told of anything since. */
  const thinking = new Map<number, boolean>();
  /** Those where it has failed to, and the players have been told. */
  const failing = new Set<number>();

  /** A bot waits while nobody is there to hear its move. */
  function awaited(id: number) {
    const stored = tables.store.get(id);
    const table = stored && tables.isOpen(stored) ? matches.saved.playable(id) : undefined;
    if (!table || !tables.gameOf(table)!.bot) return undefined;
    const isBots = (seat: number) =>
      table.seats[seat] && (!isPerson(table.seats[seat]) || table.match!.late?.includes(seat));
    const seat = matches.moversAt(table).find(isBots);
    return seat === undefined ? undefined : { table, seat };
  }

  function wake(id: number, milliseconds: number): void {
    if (thinking.has(id) || !awaited(id)) return;
    thinking.set(id, false);
    ctx.after(milliseconds, async () => {
      const seat = awaited(id)?.seat;
      let goesOn: boolean, told: boolean | undefined;
      try {
        goesOn = await move(id).finally(() => {
          told = thinking.get(id);
          thinking.delete(id);
        });
      } catch (error) {
        const isFirst = !failing.has(id);
        failing.add(id);
        // A disk may have room again soon. A bot that throws would only throw again.
        if (diskRefusal(error)) wake(id, RETRY_MILLISECONDS);
        else failing.delete(id);
        if (isFirst) throw error;
        return;
      }
      failing.delete(id);
      // The pause lets speech keep up, so a bot needs none between steps that nobody hears.
      if (goesOn) wake(id, !told && awaited(id)?.seat === seat ? 0 : ctx.settings.botMilliseconds);
    });
  }

  /** Gives false if trying again would be of no use. */
  async function move(id: number): Promise<boolean> {
    const turn = awaited(id);
    if (!turn) return true;
    const { table, seat } = turn;
    const [game, progress] = [tables.gameOf(table)!, table.match!];
    const isCurrent = () => tables.gameOf(table) === game && tables.store.get(id)?.match === progress;
    thinking.set(id, false);
    try {
      const seats = seatsOf(table.seats, ctx.accounts);
      const random = botRandomOf(progress, seat);
      const chosen = await game.bot!.think(progress.state, {
        seat,
        seats,
        options: progress.options,
        random,
      });
      if (!isCurrent()) return true;
      await game.bot!.play(matches.matchAt(table, { forBot: true }), chosen, seat);
    } catch (error) {
      // A game that unloads takes its worker with it, and nobody is waiting for that move any more.
      if (!isCurrent()) return true;
      if (!failing.has(id)) tables.tell(table, ["tables-bot-failed"]);
      throw error;
    }
    if (!isCurrent()) return true;
    ctx.report(idleBot(game));
    tables.tell(table, ["tables-bot-failed"]);
    return false;
  }

  matches.watchers.push((id, told) => {
    if (thinking.has(id)) thinking.set(id, told || thinking.get(id)!);
    else wake(id, ctx.settings.botMilliseconds);
  });

  // No player may pass for a bot, or for somebody who has been given a number at a table.
  ctx.on("account:reservedNames", (names) => {
    for (const code of ctx.locales.languages)
      names.push(
        ctx.locales.format(code, "tables-bot", { number: "{number}" }),
        ctx.locales.format(code, "tables-namesake", { name: "{name}", namesake: "{number}" }),
      );
  });
}
