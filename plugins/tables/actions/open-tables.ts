import { Refusal, type Context, type Undo, type User } from "menuhall";
import type { Game, News } from "../api.ts";
import { wordsFor } from "../model/news.ts";
import { TableStore } from "../model/store.ts";
import { isPerson, peopleAt, seatOf, type Table } from "../model/table.ts";
import { Listings } from "./listings.ts";

const LOBBY = "tables_lobby";
const ACTIONS = "tables_actions";
/** The lobby's first item would repeat the result that was just spoken, and on Start a late Enter would begin a game. */
const AFTER_A_GAME = "people";

/** The args of a game's menus. `document` is for the rules item, which runs `documents.show`. */
export function argsOf({ id, rules }: Game) {
  return { game: id, document: rules };
}

/**
 * The games, their tables, and how to reach the people at one.
 * A table whose game is off stays in the store, out of sight, until the game is back.
 */
export class OpenTables {
  readonly store: TableStore;
  readonly games = new Map<string, { game: Game; plugin: string; since: number; signal: AbortSignal }>();
  readonly listings: Listings;

  constructor(private readonly ctx: Context) {
    this.store = new TableStore(ctx.db);
    this.listings = new Listings(ctx);
  }

  addGame(game: Game, plugin: string): Undo {
    const unloading = new AbortController();
    this.games.set(game.id, { game, plugin, since: this.ctx.now(), signal: unloading.signal });
    return () => {
      this.games.delete(game.id);
      unloading.abort();
    };
  }

  gameOf(table: Pick<Table, "game">): Game | undefined {
    return this.games.get(table.game)?.game;
  }

  /** The table that a user is at, unless its game is off. */
  tableOf(user: User): Table | undefined {
    const table = this.store.of(user);
    return table && this.games.has(table.game) ? table : undefined;
  }

  requireTable(user: User): Table {
    const table = this.tableOf(user);
    if (!table) throw new Refusal("tables-not-seated");
    return table;
  }

  /** Whether a table is worth listing: its game is on, and somebody is there. */
  isOpen(table: Table): boolean {
    return this.games.has(table.game) && this.present(table).length > 0;
  }

  /** Those at a table who are logged in, with any whose connection has only just dropped. */
  present(table: Table): User[] {
    return peopleAt(table).flatMap(({ id }) => this.ctx.user(id) ?? []);
  }

  /** Undefined for a bot, and for a player who is not logged in. */
  userAt(table: Table, seat: number): User | undefined {
    const occupant = table.seats[seat];
    return occupant && isPerson(occupant) ? this.ctx.user(occupant.id) : undefined;
  }

  /** Speaks to a table, and redraws it. */
  tell(table: Table, news: readonly News[], { sound, except }: { sound?: string; except?: User } = {}): void {
    if (!this.games.has(table.game)) return;
    for (const user of this.present(table)) {
      if (user === except) continue;
      if (sound) user.play(sound);
      for (const line of wordsFor(news, seatOf(table, user))) user.speak(line, undefined, "table");
      this.ctx.ui(user).refresh();
    }
  }

  /** Puts a table on a user's screen, unless it is already among their open menus. */
  show(user: User, table: Table): void {
    const game = this.gameOf(table)!;
    const menu = table.match ? game.menu : LOBBY;
    if (user.screens.some((screen) => screen.menu === menu)) return;
    const ui = this.ctx.ui(user);
    ui.home();
    ui.open(menu, argsOf(game), { focus: this.startOf(user, table) });
  }

  /** Swaps the lobby for the game or back, beneath whatever each person is reading. */
  changeScene(table: Table): void {
    const game = this.gameOf(table)!;
    const [from, to] = table.match ? [LOBBY, game.menu] : [game.menu, LOBBY];
    for (const user of this.present(table)) {
      const ui = this.ctx.ui(user);
      if (user.screens.at(-1)!.menu === ACTIONS) ui.close();
      const focus = table.match ? this.startOf(user, table) : AFTER_A_GAME;
      ui.replace(from, to, argsOf(game), { focus });
    }
    this.listings.refresh();
  }

  /** Takes a table that a user has left off their screen. */
  hide(user: User, table: Table): void {
    const menus = [LOBBY, this.gameOf(table)?.menu];
    if (user.screens.some(({ menu }) => menus.includes(menu))) this.ctx.ui(user).home();
  }

  private startOf(user: User, table: Table): string | undefined {
    const seat = table.match && seatOf(table, user);
    return seat === undefined ? undefined : this.gameOf(table)!.focus?.(seat);
  }
}
