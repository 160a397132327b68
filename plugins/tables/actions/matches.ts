import { diskRefusal, Refusal, type Context, type Preference, type Text, type User } from "menuhall";
import type { Game, Match, Seat } from "../api.ts";
import { ended, hasBots, isPerson, seatOf, type Table } from "../model/table.ts";
import { nameOf, type OpenTables } from "./open-tables.ts";

const RETRY_MILLISECONDS = 2000;

function seatsOf(table: Table): Seat[] {
  return table.seats.map((occupant) => ({ name: nameOf(occupant), isBot: !isPerson(occupant) }));
}

/** Games in progress: starting them, storing each move, cueing players, running bots, and ending them. */
export class Matches {
  /** The tables where a bot is about to move. */
  private readonly thinking = new Set<number>();
  /** Those where it has failed to, and the players have been told. */
  private readonly failing = new Set<number>();
  /** Behind `Match.signal`, for the tables whose game has asked for it. */
  private readonly endings = new Map<number, AbortController>();
  /** Hears of each game that ends, once its table is idle. */
  onEnd: (table: Table, result: Text | undefined) => void = () => undefined;

  constructor(
    private readonly ctx: Context<{ botMilliseconds: number }>,
    private readonly tables: OpenTables,
    private readonly turnSound: Preference<boolean>,
  ) {}

  start(idle: Table): void {
    const { tables } = this;
    const game = tables.gameOf(idle)!;
    const match = { state: game.start(seatsOf(idle)) };
    const table = tables.store.save({ ...idle, round: idle.round + 1, match });
    tables.changeScene(table);
    tables.tell(table, ["tables-started"]);
    for (const user of tables.present(table)) user.speak(this.statusOf(table, user), undefined, "table");
    this.cue(table);
    this.wakeBot(table.id);
  }

  /** A game's handle on an active table. Kept past the end of its game, it refuses to change anything. */
  matchAt(table: Table): Match<unknown> {
    const current = () => {
      const now = this.tables.store.get(table.id);
      return now?.match && now.round === table.round && this.tables.gameOf(now) ? now : undefined;
    };
    const required = () => {
      const now = current();
      if (!now) throw new Refusal("tables-no-game");
      return now;
    };
    const signal = () => (current() ? this.signalOf(table.id) : AbortSignal.abort());
    return {
      get signal() {
        return signal();
      },
      get seats() {
        return seatsOf(current() ?? table);
      },
      get state() {
        return (current() ?? table).match!.state;
      },
      seatOf: (user) => seatOf(current() ?? table, user),
      update: (state, ...news) => this.update(required(), state, news),
      end: (...news) => this.end(required(), news),
      finish: ({ winners }, ...news) => this.end(required(), news, winners),
      play: (sound, options) => {
        const now = this.tables.store.get(table.id);
        for (const user of now?.round === table.round ? this.tables.present(now) : [])
          user.play(
            sound,
            typeof options === "function" ? options(seatOf(current() ?? table, user)) : options,
          );
      },
    };
  }

  statusOf(table: Table, listener: User): Text {
    return this.tables.gameOf(table)!.status(this.matchAt(table), seatOf(table, listener));
  }

  turnAt(table: Table): number | undefined {
    return table.match && this.tables.gameOf(table)?.turn(table.match.state);
  }

  /** Carries on after a change of people: a bot moves, or the game cannot go on. */
  resume(table: Table): void {
    const game = this.tables.gameOf(table);
    if (!game || !table.match) return;
    if (!game.bot && hasBots(table)) this.end(table, ["tables-abandoned"]);
    else this.wakeBot(table.id);
  }

  /** For a game that is turned on while its players are logged in. Others resume as their players return. */
  resumeAll({ id }: Game): void {
    for (const table of this.tables.store.all()) if (table.game === id) this.wakeBot(table.id);
  }

  /** Ends the dialogs of a table's game. */
  abort(id: number): void {
    this.endings.get(id)?.abort();
    this.endings.delete(id);
  }

  private signalOf(id: number): AbortSignal {
    const ending = this.endings.get(id) ?? new AbortController();
    this.endings.set(id, ending);
    return ending.signal;
  }

  private update(before: Table, state: unknown, news: readonly Text[]): void {
    const table = this.tables.store.save({ ...before, match: { state } });
    this.tables.tell(table, news);
    if (this.turnAt(table) !== this.turnAt(before)) this.cue(table);
    this.wakeBot(table.id);
  }

  private end(active: Table, news: readonly Text[], winners: readonly number[] = []): void {
    const { tables } = this;
    const seats = tables.gameOf(active)!.bot ? active.seats : active.seats.filter(isPerson);
    const table = tables.store.save(ended({ ...active, seats }));
    this.abort(table.id);
    for (const user of tables.present(table)) {
      const seat = winners.length > 0 ? seatOf(active, user) : undefined;
      user.play(
        seat === undefined ? "tables/end.wav" : winners.includes(seat) ? "tables/win.wav" : "tables/lose.wav",
      );
    }
    tables.tell(table, news);
    tables.changeScene(table);
    this.onEnd(table, news.at(-1));
  }

  private toMove(table: Table) {
    return table.seats[this.turnAt(table) ?? -1];
  }

  private cue(table: Table): void {
    const occupant = this.toMove(table);
    const user = occupant && isPerson(occupant) ? this.ctx.user(occupant.id) : undefined;
    if (user && this.turnSound.get(user)) user.play("tables/turn.wav");
    user?.speak("tables-your-turn", undefined, "table");
  }

  /** A bot waits while nobody is there to hear its move. */
  private awaitingBot(id: number): Table | undefined {
    const table = this.tables.store.get(id);
    const occupant = table && this.toMove(table);
    return occupant && !isPerson(occupant) && this.tables.isOpen(table) ? table : undefined;
  }

  private wakeBot(id: number, milliseconds = this.ctx.settings.botMilliseconds): void {
    if (this.thinking.has(id) || !this.awaitingBot(id)) return;
    this.thinking.add(id);
    this.ctx.after(milliseconds, async () => {
      try {
        await this.moveBot(id).finally(() => this.thinking.delete(id));
      } catch (error) {
        const isFirst = !this.failing.has(id);
        this.failing.add(id);
        // A disk may have room again soon. A bot that throws would only throw again.
        if (diskRefusal(error)) this.wakeBot(id, RETRY_MILLISECONDS);
        else this.failing.delete(id);
        if (isFirst) throw error;
        return;
      }
      this.failing.delete(id);
      this.wakeBot(id);
    });
  }

  private async moveBot(id: number): Promise<void> {
    const table = this.awaitingBot(id);
    if (!table) return;
    const game = this.tables.gameOf(table)!;
    if (!game.bot) return this.resume(table);
    const isCurrent = () =>
      this.tables.gameOf(table) === game && this.tables.store.get(id)?.match === table.match;
    try {
      const move = await game.bot.think(table.match!.state);
      if (isCurrent()) game.bot.play(this.matchAt(table), move);
    } catch (error) {
      // A game that unloads takes its worker with it, and nobody is waiting for that move any more.
      if (!isCurrent()) return;
      if (!this.failing.has(id)) this.tables.tell(table, ["tables-bot-failed"]);
      throw error;
    }
  }
}
