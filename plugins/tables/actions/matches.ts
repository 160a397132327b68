import { listOf, msg, Refusal, type Context, type Preference, type Text, type User } from "menuhall";
import type { Match, MatchEvent, News } from "../api.ts";
import { begun, matchIdOf, matchOn, moved, moversOf, seatsOf } from "../model/match.ts";
import { mistakeInState, mistakeInTurn } from "../model/mistakes.ts";
import { nameOf } from "../model/names.ts";
import { isPublic, wordsFor } from "../model/news.ts";
import { outcomeOf, winnersByForfeit } from "../model/outcome.ts";
import { ended, hasBots, isPerson, seatOf, type Progress, type Table } from "../model/table.ts";
import type { OpenTables } from "./open-tables.ts";
import type { SavedGames } from "./saved-games.ts";

/** Games in progress: starting them, storing each move, cueing players, and ending them. */
export class Matches {
  /** Every guard of a game's menu asks for its match. A match reads the table afresh, so it can be kept. */
  private readonly byTable = new WeakMap<Table, Match<unknown>>();
  /** Behind `Match.signal`, for the tables whose game has asked for it. */
  private readonly endings = new Map<number, AbortController>();
  /** Each hears of a table where something may be due: a bot's move, or a time limit. `told` is false after a move with no news for all. */
  readonly watchers: ((id: number, told: boolean) => void)[] = [];
  /** Hears of each game that ends, once its table is idle. */
  onEnd: (table: Table, result: Text | undefined) => void = () => undefined;

  constructor(
    private readonly ctx: Context,
    private readonly tables: OpenTables,
    readonly saved: SavedGames,
    private readonly turnSound: Preference<boolean>,
  ) {}

  start(idle: Table): void {
    const { tables } = this;
    const progress = begun(tables.gameOf(idle)!, idle, this.saved.newSeed(), this.ctx.accounts);
    const match = { ...progress, deadline: this.deadlineOf(idle, progress) };
    const table = tables.store.save({ ...idle, round: idle.round + 1, match });
    this.saved.trust(table);
    tables.changeScene(table);
    tables.tell(table, ["tables-started"]);
    for (const user of tables.present(table)) user.speak(this.statusOf(table, user), undefined, "table");
    void this.ctx.emit("tables:started", this.eventOf(table));
    this.carryOn(table, [], true);
  }

  /** A game's handle on an active table. Kept past the end of its game, it refuses to change anything. */
  matchAt(table: Table, { forBot = false } = {}): Match<unknown> {
    if (forBot) return this.newMatch(table, { forBot });
    return this.byTable.get(table) ?? this.byTable.set(table, this.newMatch(table)).get(table)!;
  }

  private newMatch(table: Table, { forBot = false } = {}): Match<unknown> {
    const { tables } = this;
    const current = () => {
      const now = tables.store.get(table.id);
      return now?.match && now.round === table.round && tables.gameOf(now) ? now : undefined;
    };
    const required = () => {
      const now = current();
      if (!now) throw new Refusal("tables-no-game");
      return now;
    };
    return matchOn(
      {
        table: () => current() ?? table,
        signal: () => (current() ? this.signalOf(table.id) : AbortSignal.abort()),
        update: (state, ...news) => this.update(required(), state, news, forBot),
        end: (...news) => this.end(required(), news),
        finish: ({ winners }, ...news) => this.end(required(), news, winners),
        play(sound, options) {
          const now = tables.store.get(table.id);
          for (const user of now?.round === table.round ? tables.present(now) : []) {
            const own = typeof options === "function" ? options(seatOf(current() ?? table, user)) : options;
            if (own !== false) user.play(sound, own);
          }
        },
      },
      this.ctx.accounts,
    );
  }

  statusOf(table: Table, listener: User): Text {
    return this.tables.gameOf(table)!.status(this.matchAt(table), seatOf(table, listener));
  }

  moversAt({ id }: Pick<Table, "id">): number[] {
    const table = this.saved.playable(id);
    return table ? moversOf(this.tables.gameOf(table)!, table.match!.state) : [];
  }

  /** When the time for a move from this state would run out. */
  deadlineOf(table: Table, { state, options }: Progress): number | undefined {
    const seconds = this.tables.gameOf(table)!.timer?.(state, options);
    return seconds ? this.ctx.now() + seconds * 1000 : undefined;
  }

  /** Carries on after a change of people or of code: a bot moves, the time runs, or the game cannot go on. */
  resume({ id }: Table): void {
    const table = this.tables.store.get(id);
    const game = table?.match && this.tables.gameOf(table);
    if (!table || !game) return;
    if (!game.bot && hasBots(table)) return this.end(table, ["tables-abandoned"], winnersByForfeit(table));
    if (!this.tables.isOpen(table)) return;
    if (this.saved.playable(id)) return this.watchers.forEach((watch) => watch(id, true));
    this.saved.noteLoss(table);
    this.end(table, ["tables-unloadable"]);
  }

  /** For a table that has closed, perhaps in the middle of a game. */
  closed(table: Table): void {
    if (table.match) this.wrapUp(table, winnersByForfeit(table));
  }

  private signalOf(id: number): AbortSignal {
    const ending = this.endings.get(id) ?? new AbortController();
    this.endings.set(id, ending);
    return ending.signal;
  }

  private update(before: Table, state: unknown, news: readonly News[], byBot: boolean): void {
    const game = this.tables.gameOf(before)!;
    const isNewTurn = game.turnNumber?.(state) !== game.turnNumber?.(before.match!.state);
    const [earlier, movers] = [isNewTurn ? [] : this.moversAt(before), moversOf(game, state)];
    const progress = moved(before.match!, state);
    // Where several move at once, one's move gives the others no more time. Nor does fiddling that nobody hears.
    const isNewMove =
      movers.some((seat) => !earlier.includes(seat)) || (earlier.length === 1 && isPublic(news));
    const deadline = isNewMove ? this.deadlineOf(before, progress) : progress.deadline;
    const late =
      byBot || earlier.length > 1
        ? progress.late?.filter((seat) => movers.includes(seat) && !isNewTurn)
        : undefined;
    const table = this.tables.store.save({ ...before, match: { ...progress, deadline, late } });
    this.tables.tell(table, news);
    this.carryOn(table, earlier, isPublic(news));
  }

  private carryOn(table: Table, earlier: readonly number[], told: boolean): void {
    const game = this.tables.gameOf(table)!;
    const movers = this.moversAt(table);
    const [stateFault, turnFault] = [
      mistakeInState(game, table.match!.state),
      mistakeInTurn(game, movers, table.seats.length),
    ];
    for (const fault of [stateFault, turnFault]) if (fault) this.ctx.report(fault);
    if (turnFault && !mistakeInTurn(game, earlier, table.seats.length))
      this.tables.tell(table, ["tables-no-turn"]);
    for (const seat of movers) if (!earlier.includes(seat)) this.cue(table, seat);
    for (const watch of this.watchers) watch(table.id, told);
  }

  private cue(table: Table, seat: number): void {
    const user = this.tables.userAt(table, seat);
    if (user && this.turnSound.get(user)) user.play("tables/turn.wav");
    user?.speak("tables-your-turn", undefined, "table");
  }

  private end(active: Table, told: readonly News[], claimed?: readonly number[]): void {
    const { tables } = this;
    const seats = tables.gameOf(active)!.bot ? active.seats : active.seats.filter(isPerson);
    const table = tables.store.save(ended({ ...active, seats }));
    const { winners } = outcomeOf(active, claimed);
    const names = listOf((winners ?? []).map((seat) => nameOf(active.seats[seat]!)));
    const isOverruled = claimed?.length && !claimed.some((seat) => winners!.includes(seat));
    const news = isOverruled ? [...told, msg("tables-outlasted", { names })] : told;
    for (const user of tables.present(table)) {
      const seat = winners?.length ? seatOf(active, user) : undefined;
      user.play(
        seat === undefined
          ? "tables/end.wav"
          : winners!.includes(seat)
            ? "tables/win.wav"
            : "tables/lose.wav",
      );
    }
    tables.tell(active, news); // The seats have since moved round.
    this.wrapUp(active, winners);
    tables.changeScene(table);
    this.onEnd(table, wordsFor(news, undefined).at(-1));
  }

  private wrapUp(active: Table, winners: readonly number[] | undefined): void {
    this.endings.get(active.id)?.abort();
    this.endings.delete(active.id);
    this.saved.forget(active);
    for (const watch of this.watchers) watch(active.id, true);
    void this.ctx.emit("tables:ended", { ...this.eventOf(active), ...outcomeOf(active, winners) });
  }

  private eventOf(table: Table): MatchEvent {
    const { starters = table.seats, options } = table.match!;
    const seats = seatsOf(starters, this.ctx.accounts);
    return { game: table.game, table: table.id, match: matchIdOf(table), seats, options };
  }
}
