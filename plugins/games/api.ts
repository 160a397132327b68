// What other plugins may know of games: `import type { Rules } from "menuhall/plugins/games"`.
import type { Entry, Look, Phrase, Random, SoundOptions, Text, Variables, z } from "menuhall";
import type { News, Seat } from "menuhall/plugins/tables";

type Args = NonNullable<Entry["args"]>;
/** Written as a method, so that rules with any state can be added to `games:rules`. */
type Reading<From, To> = { read(from: From): To }["read"];

/** The game as one listener may know it. A spectator has no `seat`. */
export interface View<State, Options = unknown> {
  /** What `hide` has left of it. Do not change it. */
  readonly state: State;
  readonly seat: number | undefined;
  readonly seats: readonly Seat[];
  readonly options: Options;
  /** The seats that are to move. */
  readonly toMove: readonly number[];
  /** Their names, to pass to a message. */
  readonly movers: Phrase;
  /** One message for each seat, as a list. Its `$player` is that seat's name. */
  perSeat(message: string, variables: (seat: number) => Variables): Phrase;
}

/** The game as one player may know it. */
export interface SeatView<State, Options = unknown> extends View<State, Options> {
  readonly seat: number;
}

/** With nothing, passes the turn to the following seat; or, while others are still to move, ends this seat's part. */
export type Next = (seats?: number | readonly number[]) => void;

/** What a move's `run` is given. Nothing takes effect until `run` returns, so one that throws changes nothing. */
export interface Turn<State, Options = unknown> extends SeatView<State, Options> {
  /** A private copy of the whole state. Change it in place. */
  readonly state: State;
  /** Those of the entry that was chosen, and of the answer to `ask`. */
  readonly args: Args;
  readonly random: Random;
  say(...news: News[]): void;
  /** Tells everybody one message. Its `$player` is the mover's name, and its `$you` is true for the mover, who alone gets the `secrets`. */
  announce(message: string, variables?: Variables, secrets?: Variables): void;
  /** Plays a sound to the table, or only `to` some seats. */
  play(sound: string, options?: SoundOptions & { to?: number | readonly number[] }): void;
  readonly next: Next;
  /** Ends the game and records the result. With no winners, it is a draw. `text` replaces the usual announcement. */
  finish(result: { winners: readonly number[]; text?: Text }): void;
}

/** What a move and a line have in common: each is an item of the turn menu. */
export interface TurnItem<V> {
  /** The default is the message `GAME-NAME`, which also names its key. */
  text?: Text | Reading<V, Text>;
  /** A key such as "r", or several. Players can change it. */
  key?: string | readonly string[];
  /** Puts it in the table's actions, to keep the turn menu short. */
  aside?: boolean;
  /** While this is false, it is not there. */
  when?(view: V): boolean;
  /** Makes it a list, such as a hand of cards. A move's `key` then goes to the next entry that can be used. */
  each?(view: V): readonly Entry[];
}

/** Something that a player can do on their turn. */
export interface Move<State, Options = unknown> extends TurnItem<SeatView<State, Options>> {
  /** Why it cannot be done now, if it cannot. It is asked again just before `run`. */
  refuse?(view: SeatView<State, Options> & { args: Args }): Text | false | undefined;
  /** A further choice, such as the suit for a wild card. */
  ask?(
    view: SeatView<State, Options> & { args: Args },
  ): { prompt: Text; choices: readonly Entry[] } | false | undefined;
  run(turn: Turn<State, Options>): void;
}

/** Something that anybody at the table can read at any time, such as the scores. */
export interface Line<State, Options = unknown> extends TurnItem<View<State, Options>> {
  /** What choosing it speaks. The default is its text. */
  say?(view: View<State, Options>): Text;
  look?(view: View<State, Options>): Look;
}

/** One legal move, as a bot is offered it. */
export interface Choice {
  /** Its name under `moves`. */
  readonly move: string;
  /** The id of the entry, if the move has `each`. */
  readonly entry?: string;
  /** The id of the answer, if the move asks. */
  readonly answer?: string;
  readonly args: Args;
}

/** What a bot is given. */
export interface BotView<State, Options = unknown> extends SeatView<State, Options> {
  readonly legal: readonly Choice[];
  readonly random: Random;
  /** The first of these moves that is legal. */
  first(...moves: string[]): Choice | undefined;
  /** The legal move with the highest worth. Chance settles a tie. */
  best(worth: (choice: Choice) => number): Choice;
}

/** An entry of `games:rules`. `State` is a plain object or array that survives `JSON.stringify`. */
export interface Rules<State = unknown, Options = unknown> {
  id: string;
  name: Text;
  seats: { min: number; max: number };
  /** The form that the host fills in, as `ID-options`. Every field needs a default. */
  options?: z.ZodType<Options>;
  /** The first state. Seat 0 moves first, unless this calls `next`. */
  start(table: { seats: readonly Seat[]; options: Options; random: Random; next: Next }): State;
  /** Takes out of a copy of the state what `seat` may not know. Only `run`, `timer` and `migrate` get the whole of it. */
  hide?(copy: { state: State; seat: number | undefined }): void;
  /** How the game stands. It is spoken at the start, to whoever arrives or returns, and on request. */
  status(view: View<State, Options>): Text;
  moves: Readonly<Record<string, Move<State, Options>>>;
  lines?: Readonly<Record<string, Line<State, Options>>>;
  /** Picks one of `legal`. The default picks any. */
  bot?(view: BotView<State, Options>): Choice | undefined | Promise<Choice | undefined>;
  /** The seconds that a player has for a move, before the bot plays their turn. Undefined or 0 sets no limit. */
  timer?: number | Reading<{ state: State; options: Options }, number | undefined>;
  /** Raise it from 1 whenever the shape of the state changes. */
  version?: number;
  /** Brings the state of a game in progress up from an earlier version. It may call `next` to say who is to move. */
  migrate?(state: unknown, from: number, next: Next): State;
  /** The document that holds its rules: a slug, or a folder of `en.md` and its translations, which becomes `ID_rules`. */
  rules?: string | URL;
  /** A menu of your own, such as a board, in place of the turn menu. */
  menu?: string;
}

/** A playing card: its rank, from `2` to `10`, `j`, `q`, `k` or `a`; then its suit, `c`, `d`, `h` or `s`. */
export type Card = string;

/** The usual deck of 52. */
export interface Cards {
  readonly suits: readonly string[];
  /** In order: by suit, and within a suit from 2 to the ace. */
  deck(): Card[];
  /** A new array, in the deck's order. */
  sort(cards: readonly Card[]): Card[];
  rank(card: Card): string;
  suit(card: Card): string;
  /** Of a card, a suit or a rank, in each reader's language. */
  name(card: string): Phrase;
  look(card: Card): Look;
  /** A card as an item of a list, with `args.card`. */
  entry(card: Card): Entry;
}

/** Dice with six faces. */
export interface Dice {
  roll(random: Random, count: number): number[];
  /** One face, or several as a list, in each reader's language. */
  name(faces: number | readonly number[]): Phrase;
  look(face: number): Look;
}

/** The `games` service. */
export interface Games {
  readonly cards: Cards;
  readonly dice: Dice;
}

declare module "menuhall" {
  interface Services {
    games: Games;
  }
  interface Extensions {
    "games:rules": Rules;
  }
}
