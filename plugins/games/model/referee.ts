// Rules as `tables` is told of them, and the one way in which a move is made.
import { causeOf, Fault, listOf, msg, Refusal, type Text } from "menuhall";
import type { Game, Match, News } from "menuhall/plugins/tables";
import type { Choice, Next, Rules, Turn } from "../api.ts";
import { botViewOf, legalMoves, viewOf, type Stored } from "./views.ts";

export const turnMenuOf = ({ id, menu }: Rules) => menu ?? `${id}_turn`;

export function gameOf(rules: Rules, plugin: string, onBotMove: () => void): Game<Stored, Choice> {
  const { id, name, seats, options, version, timer, migrate } = rules;
  return {
    id,
    name,
    seats,
    options,
    version,
    plugin,
    rules: rules.rules instanceof URL ? `${id}_rules` : rules.rules,
    menu: turnMenuOf(rules),
    start(seated, setting) {
      const turns = turnsOf(rules, seated.length, [0], 0);
      const state = rules.start({ seats: seated, ...setting, next: turns.next });
      return { rules: checkedState(rules, "start", state), toMove: turns.toMove };
    },
    turn: (stored) => {
      if (!isStored(stored)) throw new Error("It was stored by another game that had this id.");
      return stored.toMove;
    },
    turnNumber: (stored) => stored.turnNumber,
    status: (match, seat) => rules.status(viewOf(rules, match, seat)),
    timer: (stored, chosen) =>
      typeof timer === "function" ? timer({ state: stored.rules, options: chosen }) : timer,
    migrate:
      migrate &&
      ((old, from) => {
        // A game that was written for `tables` stored its state bare.
        const stored = isStored(old) ? old : { rules: old, toMove: [0] };
        const turns = turnsOf(rules, seats.max, stored.toMove, stored.toMove[0]!);
        return {
          rules: checkedState(rules, "migrate", migrate(stored.rules, from, turns.next)),
          toMove: turns.toMove,
        };
      }),
    bot: {
      async think(state, { seat, random, ...table }) {
        const view = viewOf(rules, { state, ...table }, seat);
        const legal = legalMoves(rules, view);
        if (legal.length === 0)
          throw new Fault("game-stalled", `Seat ${seat} is to move in "${id}", but has no legal move.`);
        const chosen = rules.bot ? await rules.bot(botViewOf(view, legal, random)) : random.pick(legal);
        const found = chosen && legal.find((each) => isSame(each, chosen));
        if (!found)
          throw new Fault(
            "game-bot",
            `The bot of "${id}" must return one of legal, not ${JSON.stringify(chosen)}.`,
          );
        return found;
      },
      play(match, choice, seat) {
        makeMove(rules, match, seat, choice);
        onBotMove();
      },
    },
  };
}

export function isSame(a: Omit<Choice, "args">, b: Omit<Choice, "args">): boolean {
  return a.move === b.move && a.entry === b.entry && a.answer === b.answer;
}

/** Runs a legal move on a copy, stores that, and only then lets anything be heard. */
export function makeMove(rules: Rules, match: Match<Stored>, seat: number, { move, args }: Choice): void {
  const { seats, random, state: before } = match;
  const turns = turnsOf(rules, seats.length, before.toMove, seat);
  const news: News[] = [];
  const sounds: Parameters<Turn<unknown>["play"]>[] = [];
  let result: Parameters<Turn<unknown>["finish"]>[0] | undefined;
  const turn: Turn<unknown> = {
    ...viewOf(rules, match, seat),
    state: structuredClone(before.rules),
    args,
    random,
    next: turns.next,
    say: (...lines) => void news.push(...lines),
    announce(id, variables, secrets) {
      const words = (you: boolean) =>
        msg(id, { player: seats[seat]!.name, you, ...variables, ...(you && secrets) });
      news.push({ to: seat, text: words(true), others: words(false) });
    },
    play: (...sound) => void sounds.push(sound),
    finish: (given) =>
      void (result = { ...given, winners: seatsIn(rules, given.winners, seats.length, "finish") }),
  };
  try {
    if ((rules.moves[move]!.run(turn) as unknown) instanceof Promise)
      throw new Error("It must not be async. To ask the player something, give it an ask.");
  } catch (error) {
    if (error instanceof Refusal || error instanceof Fault) throw error;
    // Not as a `cause`, whose words the log would add a second time.
    const named = new Error(`In the move "${move}" of "${rules.id}": ${causeOf(error)}`);
    if (error instanceof Error) named.stack = error.stack;
    throw named;
  }

  if (result) match.finish(result, ...news, result.text ?? verdictOn(result.winners, match));
  else
    match.update(
      {
        rules: turn.state,
        toMove: turns.toMove,
        turnNumber: (before.turnNumber ?? 0) + Number(turns.isNew) || undefined,
      },
      ...news,
    );
  for (const [sound, { to, ...how } = {}] of sounds)
    match.play(
      sound,
      (listener) => (to === undefined || [to].flat().some((each) => each === listener)) && how,
    );
}

function checkedState({ id }: Rules, maker: string, state: unknown): object {
  if (typeof state === "object" && state !== null && !(state instanceof Promise)) return state;
  throw new Fault(
    "game-state",
    `The ${maker} of "${id}" must return an object or an array, for its moves to change.`,
  );
}

function verdictOn(winners: readonly number[], { seats }: Match<Stored>): Text {
  return msg("games-won", {
    count: winners.length,
    players: listOf(winners.map((seat) => seats[seat]!.name)),
  });
}

function turnsOf(rules: Rules, count: number, toMove: readonly number[], seat: number) {
  const turns: { toMove: readonly number[]; isNew: boolean; next: Next } = {
    toMove,
    isNew: false,
    next(given) {
      const others = toMove.filter((each) => each !== seat);
      turns.toMove = seatsIn(
        rules,
        given ?? (others.length > 0 ? others : (seat + 1) % count),
        count,
        "next",
      );
      // It is the same turn only while those who were moving beside this seat go on without it.
      turns.isNew = !turns.toMove.every((each) => others.includes(each));
      if (turns.toMove.length === 0)
        throw new Fault("game-turn", `"${rules.id}" calls next with no seats. To end the game, call finish.`);
    },
  };
  return turns;
}

function seatsIn({ id }: Rules, given: number | readonly number[], count: number, caller: string): number[] {
  const seats = [given].flat();
  if (seats.every((seat) => Number.isInteger(seat) && seat >= 0 && seat < count)) return [...new Set(seats)];
  throw new Fault(
    "game-turn",
    `"${id}" calls ${caller} with ${JSON.stringify(given)}, but its seats are 0 to ${count - 1}.`,
  );
}

function isStored(state: unknown): state is Stored {
  return Array.isArray(Object(state).toMove) && "rules" in Object(state);
}
