import { Refusal } from "menuhall";
import type { Context, Text, User } from "menuhall";
import type { Game, Match, Seat } from "./api.ts";
import { nameOf, type Hall } from "./hall.ts";
import { ended, hasBots, isPerson, seatOf, type Table } from "./model/table.ts";

function seatsOf(table: Table): Seat[] {
  return table.seats.map((occupant) => ({ name: nameOf(occupant), isBot: !isPerson(occupant) }));
}

/** Games in progress: starting them, storing each move, cueing players, running bots, and ending them. */
export class Matches {
  /** The tables where a bot is about to move. */
  private readonly thinking = new Set<number>();
  /** Behind `Match.signal`, for the tables whose game has asked for it. */
  private readonly endings = new Map<number, AbortController>();
  /** Hears of each game that ends, once its table is idle. */
  onEnd: (table: Table, result: Text | undefined) => void = () => undefined;

  constructor(
    private readonly ctx: Context<{ botMilliseconds: number }>,
    private readonly hall: Hall,
  ) {}

  start(idle: Table): void {
    const { hall } = this;
    const game = hall.gameOf(idle)!;
    const match = { state: game.start(seatsOf(idle)) };
    const table = hall.store.save({ ...idle, round: idle.round + 1, match });
    hall.changeScene(table);
    hall.tell(table, ["tables-started"]);
    for (const user of hall.present(table)) user.speak(this.statusOf(table, user), undefined, "table");
    this.cue(table);
    this.wakeBot(table.id);
  }

  /** A game's handle on an active table. Kept past the end of its game, it refuses to change anything. */
  matchAt(table: Table): Match<unknown> {
    const current = () => {
      const now = this.hall.store.get(table.id);
      return now?.match && now.round === table.round && this.hall.gameOf(now) ? now : undefined;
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
    };
  }

  statusOf(table: Table, listener: User): Text {
    return this.hall.gameOf(table)!.status(this.matchAt(table), seatOf(table, listener));
  }

  turnAt(table: Table): number | undefined {
    return table.match && this.hall.gameOf(table)?.turn(table.match.state);
  }

  /** Carries on after a change of people: a bot moves, or the game cannot go on. */
  resume(table: Table): void {
    const game = this.hall.gameOf(table);
    if (!game || !table.match) return;
    if (!game.bot && hasBots(table)) this.end(table, ["tables-abandoned"]);
    else this.wakeBot(table.id);
  }

  /** For a game that is turned on while its players are logged in. Others resume as their players return. */
  resumeAll({ id }: Game): void {
    for (const table of this.hall.store.all()) if (table.game === id) this.wakeBot(table.id);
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
    const table = this.hall.store.save({ ...before, match: { state } });
    this.hall.tell(table, news);
    if (this.turnAt(table) !== this.turnAt(before)) this.cue(table);
    this.wakeBot(table.id);
  }

  private end(active: Table, news: readonly Text[]): void {
    const { hall } = this;
    const seats = hall.gameOf(active)!.bot ? active.seats : active.seats.filter(isPerson);
    const table = hall.store.save(ended({ ...active, seats }));
    this.abort(table.id);
    hall.tell(table, news, { sound: "gamewin.ogg" });
    hall.changeScene(table);
    this.onEnd(table, news.at(-1));
  }

  private toMove(table: Table) {
    return table.seats[this.turnAt(table) ?? -1];
  }

  private cue(table: Table): void {
    const occupant = this.toMove(table);
    const user = occupant && isPerson(occupant) ? this.ctx.user(occupant.id) : undefined;
    user?.play("game_pig/turn.ogg");
    user?.speak("tables-your-turn", undefined, "table");
  }

  /** A bot waits while nobody is there to hear its move. */
  private awaitingBot(id: number): Table | undefined {
    const table = this.hall.store.get(id);
    const occupant = table && this.toMove(table);
    return occupant && !isPerson(occupant) && this.hall.isOpen(table) ? table : undefined;
  }

  private wakeBot(id: number): void {
    if (this.thinking.has(id) || !this.awaitingBot(id)) return;
    this.thinking.add(id);
    this.ctx.after(this.ctx.settings.botMilliseconds, async () => {
      await this.moveBot(id).finally(() => this.thinking.delete(id));
      this.wakeBot(id);
    });
  }

  private async moveBot(id: number): Promise<void> {
    const table = this.awaitingBot(id);
    if (!table) return;
    const game = this.hall.gameOf(table)!;
    if (!game.bot) return this.resume(table);
    const isCurrent = () =>
      this.hall.gameOf(table) === game && this.hall.store.get(id)?.match === table.match;
    try {
      const move = await game.bot.think(table.match!.state);
      if (isCurrent()) game.bot.play(this.matchAt(table), move);
    } catch (error) {
      // A game that unloads takes its worker with it, and nobody is waiting for that move any more.
      if (!isCurrent()) return;
      this.hall.tell(table, ["tables-bot-failed"]);
      throw error;
    }
  }
}
