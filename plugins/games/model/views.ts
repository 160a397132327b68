// What each listener may know of a game, and what each player may do in it.
import { listOf, msg, type Entry, type Random, type Text, type Variables } from "menuhall";
import type { Match } from "menuhall/plugins/tables";
import type { BotView, Choice, Move, TurnItem, Rules, SeatView, View } from "../api.ts";

/** What `tables` stores for a game: the rules' own state, and whose turn it is. */
export interface Stored {
  readonly rules: unknown;
  readonly toMove: readonly number[];
  readonly turnNumber?: number;
}

type Standing = Pick<Match<Stored>, "state" | "seats" | "options">;

const copies = new WeakMap<Stored, Map<number | undefined, unknown>>();

export function viewOf<Seat extends number | undefined>(
  rules: Rules,
  { state: stored, seats, options }: Standing,
  seat: Seat,
): View<unknown> & { seat: Seat } {
  const bySeat = copies.get(stored) ?? copies.set(stored, new Map()).get(stored)!;
  if (!bySeat.has(seat)) {
    const copy = { state: structuredClone(stored.rules), seat };
    const returned: unknown = rules.hide?.(copy);
    bySeat.set(seat, isStateLike(returned, copy.state) ? returned : copy.state);
  }
  const { toMove } = stored;
  return {
    state: bySeat.get(seat),
    seat,
    seats,
    options,
    toMove,
    movers: listOf(toMove.map((mover) => seats[mover]!.name)),
    perSeat: (id, variables) =>
      listOf(seats.map(({ name }, each) => msg(id, { player: name, ...variables(each) }))),
  };
}

/** A `hide` that returns a new state, where it should have changed its copy, must not leave the secrets in. */
function isStateLike(returned: unknown, state: unknown): boolean {
  if (typeof returned !== "object" || returned === null || Array.isArray(returned) !== Array.isArray(state))
    return false;
  const keys = Object.keys(returned);
  return Array.isArray(state)
    ? keys.length === state.length
    : keys.length > 0 && keys.every((key) => key in Object(state));
}

export function botViewOf(
  view: SeatView<unknown>,
  legal: readonly Choice[],
  random: Random,
): BotView<unknown> {
  return {
    ...view,
    legal,
    random,
    first: (...moves) => moves.flatMap((name) => legal.find(({ move }) => move === name) ?? [])[0],
    best(worth) {
      const worths = legal.map((choice) => worth(choice));
      const highest = Math.max(...worths);
      return random.pick(legal.filter((_, index) => worths[index] === highest));
    },
  };
}

export function textOf<V>({ text }: TurnItem<V>, view: V): Text | undefined {
  return typeof text === "function" ? text(view) : text;
}

export function isOffered<V>(item: TurnItem<V>, view: V): boolean {
  return item.when?.(view) ?? true;
}

export function obstacleTo(move: Move<unknown>, view: SeatView<unknown>, entry?: Entry): Text | undefined {
  if (!view.toMove.includes(view.seat)) return "games-not-your-turn";
  return entry?.disabled ?? (move.refuse?.({ ...view, args: entry?.args ?? {} }) || undefined);
}

/** The ways to make a move with one of its entries: one, or one for each answer to its question. */
export function choicesOf(
  name: string,
  move: Move<unknown>,
  view: SeatView<unknown>,
  entry?: Entry,
): Choice[] {
  if (obstacleTo(move, view, entry)) return [];
  const choice = { move: name, entry: entry?.id, args: entry?.args ?? {} };
  const question = move.ask?.({ ...view, args: choice.args });
  if (!question) return [choice];
  return question.choices
    .map((answer) => ({
      ...choice,
      answer: answer.id,
      args: { ...choice.args, ...answer.args },
      isOff: answer.disabled,
    }))
    .flatMap(({ isOff, ...answered }) =>
      isOff || obstacleTo(move, view, { id: "", args: answered.args }) ? [] : answered,
    );
}

export function legalMoves(rules: Rules, view: SeatView<unknown>): Choice[] {
  return Object.entries(rules.moves).flatMap(([name, move]) =>
    isOffered(move, view)
      ? (move.each?.(view) ?? [undefined]).flatMap((entry) => choicesOf(name, move, view, entry))
      : [],
  );
}

/** An entry with its words settled: its own, or else its list's message, filled from its `args`. */
export function worded(entry: Entry, list: TurnItem<never> | undefined): Entry {
  const text = entry.text ?? (typeof list?.text === "string" ? list.text : undefined);
  return typeof text === "string" && entry.label === undefined
    ? { ...entry, text: msg(text, entry.args as Variables) }
    : entry;
}
