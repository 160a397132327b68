// What other plugins may know of tables: `import type { Game } from "menuhall/plugins/tables"`.
import type { Account, Phrase, Random, SoundOptions, Text, User, WithPlayer, z } from "menuhall";

/** One place in a game. Games refer to a seat by its index, from 0. */
export interface Seat {
  /** A player's name, or a bot's in each reader's language. Pass it to a message as a variable. */
  readonly name: string | Phrase;
  readonly isBot: boolean;
  /** Undefined for a bot. */
  readonly account?: Account;
}

/** Words for the whole table; or `text` for some seats, and `others` for everybody else, spectators included. */
export type News = Text | { to: number | readonly number[]; text?: Text; others?: Text };

/** What a game is given where it has no match yet, or must not change one. */
export interface Setup<Options> {
  readonly options: Options;
  /** Its seed is secret, and is stored with the game. */
  readonly random: Random;
}

/** A game in progress at one table. */
export interface Match<State, Options = unknown> extends Setup<Options> {
  /** No other match on this server has had it. */
  readonly id: string;
  readonly seats: readonly Seat[];
  /** Always the latest. Never change it in place: give `update` a new one. */
  readonly state: State;
  /** Aborts when the game ends. Give it to a dialog that would make no sense after that. */
  readonly signal: AbortSignal;
  /** Undefined for a spectator. */
  seatOf(user: User): number | undefined;
  /** Stores a new state, then tells the news, redraws the table, and cues whoever is to move. */
  update(state: State, ...news: News[]): void;
  /** Ends the game, tells the news, and takes the table back to its lobby. The last line is kept as the result. */
  end(...news: News[]): void;
  /** Like `end`, and says which seats won, so that it counts in the results. With none, it is a draw. */
  finish(result: { winners: readonly number[] }, ...news: News[]): void;
  /** Plays a sound to the table. `options` may be worked out for each listener's seat, and false leaves one out. */
  play(sound: string, options?: SoundOptions | ((seat: number | undefined) => SoundOptions | false)): void;
}

/** Plays the seats that have no player. */
export interface Bot<State, Move, Options = unknown> {
  /** Picks a move for a seat that is to move. Long thought belongs in `ctx.worker`. */
  think(state: State, turn: Setup<Options> & { seat: number; seats: readonly Seat[] }): Move | Promise<Move>;
  /** Makes that move. It is not called if the state changed while the bot thought. */
  play(match: Match<State, Options>, move: Move, seat: number): void;
}

/** An entry of `tables:games`. `State` must survive `JSON.stringify`, since that is how it outlasts a restart. */
export interface Game<State = unknown, Move = unknown, Options = unknown> {
  id: string;
  name: Text;
  seats: { min: number; max: number };
  /** The menu that everyone at the table has during a game. Give it `escape: { open: tables_actions }`. */
  menu: string;
  /** The slug of the document that holds its rules. */
  rules?: string;
  /** The form that the host fills in, as `ID-options`. Every field needs a default. */
  options?: z.ZodType<Options>;
  /** The state that a game begins in. */
  start(seats: readonly Seat[], setup: Setup<Options>): State;
  /** The seat that is to move, if there is one; or several that move at once. */
  turn(state: State): number | readonly number[] | undefined;
  /** Counts the turns, if a seat can have two in a row. When this changes, all who are to move are cued and get fresh time. */
  turnNumber?(state: State): number | undefined;
  /** How the game stands. It is spoken at the start, to whoever arrives or returns, and on request. `seat` is the listener's, if they have one. */
  status(match: Match<State, Options>, seat: number | undefined): Text;
  /** The id of the item of `menu` that a seat starts on. Without it, everybody starts on the first. */
  focus?(seat: number): string;
  /** Without one, bots cannot be added, and a game ends when a player leaves it. */
  bot?: Bot<State, Move, Options>;
  /** The seconds that a player has for a move from this state. Undefined or 0 sets no limit. */
  timer?(state: State, options: Options): number | undefined;
  /** Deals with a seat whose time has run out. Without it, the bot plays the rest of that turn. */
  timeUp?(match: Match<State, Options>, seat: number): void;
  /** Raise it from 1 whenever the shape of the state changes. */
  version?: number;
  /** Brings the state of a game in progress up from an earlier version. */
  migrate?(state: unknown, from: number): State;
  /** The plugin whose table keys work at its tables, if that is not the one that adds it. */
  plugin?: string;
}

/** What the hooks for a game's start and end are given. */
export interface MatchEvent {
  game: string;
  table: number;
  /** The match's `id`. */
  match: string;
  /** Those who began the game, whoever has their seats now. */
  seats: readonly Seat[];
  options: unknown;
}

/** How a game ended. */
export interface Outcome {
  /** None in a draw. Undefined if the game ended with no result. */
  winners: readonly number[] | undefined;
  /** The seats whose players walked out, or never came back. */
  quit: readonly number[];
  /** The seats whose players the host removed. They have neither won nor lost. */
  removed: readonly number[];
  /** Whether a bot began the game, or took the seat of a player whom the host removed. */
  withBots: boolean;
}

/** One game between bots, in memory. */
export interface Simulation {
  seats: number;
  seed: string;
  options?: object;
  /** Called at the start and after each move, with every text that somebody would have heard. */
  onMove?(texts: readonly Text[], match: Match<unknown>): void;
}

/** The `tables` service. */
export interface Tables {
  /** The match of this game that a user is playing or watching, if there is one. Cheap enough for a condition. */
  matchOf<State, Move, Options>(
    user: User,
    game: Game<State, Move, Options>,
  ): Match<State, Options> | undefined;
  /** Every game that is on. */
  games(): Game[];
  /** Plays a game through, reloading its state from JSON after each move. Rejects if it throws or stalls. */
  simulate(game: Game, simulation: Simulation): Promise<Pick<Outcome, "winners"> & { moves: number }>;
}

declare module "menuhall" {
  interface Services {
    tables: Tables;
  }
  interface Extensions {
    "tables:games": Game;
  }
  interface Events {
    /** A game has begun. */
    "tables:started": MatchEvent;
    /** A game is over, in whatever way. */
    "tables:ended": MatchEvent & Outcome;
  }
  interface Gates {
    /** Before a player invites another to their table. `accountId` is the guest's. */
    "tables:invite": WithPlayer & { accountId: number };
    /** Before a player creates a table. `game` is the game's id. */
    "tables:create": WithPlayer & { game: string };
    /** Before a player joins a table, to play or to watch, and before a spectator takes a seat. */
    "tables:join": WithPlayer & { game: string; table: number; spectator: boolean };
  }
  interface Transforms {
    /** Lists the games for a plugin that does not require `tables`: `ctx.transform("tables:list", [])`. */
    "tables:list": { id: string; name: Text }[];
  }
}
