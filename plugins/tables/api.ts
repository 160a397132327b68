// What other plugins may know of tables: `import type { Game } from "menuhall/plugins/tables"`.
import type { Phrase, SoundOptions, Text, User, WithPlayer } from "menuhall";

/** One place in a game. Games refer to a seat by its index, from 0. */
export interface Seat {
  /** A player's name, or a bot's in each reader's language. Pass it to a message as a variable. */
  readonly name: string | Phrase;
  readonly isBot: boolean;
}

/** A game in progress at one table. */
export interface Match<State> {
  readonly seats: readonly Seat[];
  /** Always the latest. Never change it in place: give `update` a new one. */
  readonly state: State;
  /** Aborts when the game ends. Give it to a dialog that would make no sense after that. */
  readonly signal: AbortSignal;
  /** Undefined for a spectator. */
  seatOf(user: User): number | undefined;
  /** Stores a new state, then tells the news to the whole table, redraws it, and cues whoever is to move. */
  update(state: State, ...news: Text[]): void;
  /** Ends the game, tells the news, and takes the table back to its lobby. The last line is kept as the result. */
  end(...news: Text[]): void;
  /** Like `end`, and says which seats won, so that a win and a loss sound different. With none, it is a draw. */
  finish(result: { winners: readonly number[] }, ...news: Text[]): void;
  /** Plays a sound to the whole table. `options` may be worked out for each listener's seat. */
  play(sound: string, options?: SoundOptions | ((seat: number | undefined) => SoundOptions)): void;
}

/** Plays the seats that have no player. */
export interface Bot<State, Move> {
  /** Picks a move for the seat whose turn it is. Long thought belongs in `ctx.worker`. */
  think(state: State): Move | Promise<Move>;
  /** Makes that move. It is not called if the state changed while the bot thought. */
  play(match: Match<State>, move: Move): void;
}

/** An entry of `tables:games`. `State` must survive `JSON.stringify`, since that is how it outlasts a restart. */
export interface Game<State = unknown, Move = unknown> {
  id: string;
  name: Text;
  seats: { min: number; max: number };
  /** The menu that everyone at the table has during a game. Give it `escape: { open: tables_actions }`. */
  menu: string;
  /** The slug of the document that holds its rules. */
  rules?: string;
  /** The state that a game begins in. */
  start(seats: readonly Seat[]): State;
  /** The seat that is to move, if there is one. */
  turn(state: State): number | undefined;
  /** How the game stands. It is spoken at the start, to whoever arrives or returns, and on request. `seat` is the listener's, if they have one. */
  status(match: Match<State>, seat: number | undefined): Text;
  /** The id of the item of `menu` that a seat starts on. Without it, everybody starts on the first. */
  focus?(seat: number): string;
  /** Without one, bots cannot be added, and a game ends when a player leaves it. */
  bot?: Bot<State, Move>;
}

/** The `tables` service. */
export interface Tables {
  /** The match of this game that a user is playing or watching, if there is one. Cheap enough for a condition. */
  matchOf<State, Move>(user: User, game: Game<State, Move>): Match<State> | undefined;
}

declare module "menuhall" {
  interface Services {
    tables: Tables;
  }
  interface Extensions {
    "tables:games": Game;
  }
  interface Gates {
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
