import { Fault, type Context, type Preference, type User } from "menuhall";
import { isDeepStrictEqual } from "node:util";
import type { Game } from "../api.ts";
import { load } from "../model/loading.ts";
import { matchIdOf } from "../model/match.ts";
import { isPerson, type Table } from "../model/table.ts";
import type { OpenTables } from "./open-tables.ts";

/**
 * Loads each stored game the first time that its code is asked about it. That waits until a player is there,
 * so an owner who mends a plugin in time loses nothing.
 */
export class SavedGames {
  /** For each version of a game's code: whether it could load a match, by the match's id. */
  private readonly verdicts = new WeakMap<Game, Map<string, boolean>>();
  private readonly lostGame: Preference<boolean>;

  constructor(
    private readonly ctx: Context,
    private readonly tables: OpenTables,
  ) {
    this.lostGame = ctx.preference("lostGame", false);
  }

  /** A secret of 144 bits. */
  newSeed(): string {
    return [1, 2, 3].map(() => this.ctx.random.number()).join(" ");
  }

  /** The table as it is stored now, if it has a game that can be played. */
  playable(id: number): Table | undefined {
    const table = this.tables.store.get(id);
    const game = table?.match && this.tables.gameOf(table);
    if (!table || !game) return undefined;
    const verdicts = this.verdictsOn(game);
    if (verdicts.has(matchIdOf(table))) return verdicts.get(matchIdOf(table)) ? table : undefined;
    const progress = this.tryToLoad(game, table);
    const loaded =
      progress &&
      (isDeepStrictEqual(progress, table.match)
        ? table
        : this.tables.store.save({ ...table, match: progress }));
    verdicts.set(matchIdOf(table), loaded !== undefined);
    return loaded;
  }

  /** Why newer code would end a game that the older code can go on with, if it would. Nothing is stored. */
  lossInReplacing(older: Game, newer: Game): Fault | undefined {
    for (const table of this.tables.store.all()) {
      if (table.game !== newer.id || !table.match) continue;
      const outcome = this.attempt(newer, table);
      if (outcome instanceof Fault && !(this.attempt(older, table) instanceof Fault)) return outcome;
    }
    return undefined;
  }

  /** A game that has just begun needs no loading. */
  trust(table: Table): void {
    this.verdictsOn(this.tables.gameOf(table)!).set(matchIdOf(table), true);
  }

  forget(table: Table): void {
    const game = this.tables.gameOf(table);
    if (game) this.verdicts.get(game)?.delete(matchIdOf(table));
  }

  /** Keeps the reason for the players who are not there to hear it. */
  noteLoss(table: Table): void {
    this.ctx.log.warn({ table }, "A game that cannot be loaded has ended. This is how it stood.");
    for (const { id } of table.seats.filter(isPerson)) {
      const account = this.ctx.user(id) ? undefined : this.ctx.accounts.get(id);
      if (account) this.lostGame.set(account, true);
    }
  }

  tellOfLoss(user: User): void {
    if (!this.lostGame.get(user)) return;
    user.speak("tables-unloadable", undefined, "table");
    this.lostGame.set(user, false);
  }

  private verdictsOn(game: Game): Map<string, boolean> {
    return this.verdicts.get(game) ?? this.verdicts.set(game, new Map()).get(game)!;
  }

  private tryToLoad(game: Game, table: Table) {
    const outcome = this.attempt(game, table);
    if (outcome instanceof Fault) return void this.ctx.report(outcome);
    if (outcome.doubt) this.ctx.report(outcome.doubt);
    return outcome.progress;
  }

  private attempt(game: Game, table: Table) {
    try {
      return load(game, table, this.ctx.accounts, () => this.newSeed());
    } catch (error) {
      if (error instanceof Fault) return error;
      throw error;
    }
  }
}
