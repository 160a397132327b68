// A game in progress, as its own code sees it. A table and a simulation both use this.
import { createRandom, type Accounts, type Random } from "menuhall";
import type { Game, Match, Seat } from "../api.ts";
import { nameOf } from "./names.ts";
import { isPerson, seatOf, type Occupant, type Progress, type Table } from "./table.ts";

/** Where a match's changes go. */
export interface Stage extends Pick<Match<unknown>, "update" | "end" | "finish" | "play"> {
  /** As it is now or, once its game is over, as it last was. */
  table(): Table;
  signal(): AbortSignal;
}

export function matchOn(
  { table, signal, ...changes }: Stage,
  accounts: Pick<Accounts, "get">,
): Match<unknown> {
  return {
    ...changes,
    id: matchIdOf(table()),
    get signal() {
      return signal();
    },
    get seats() {
      return seatsOf(table().seats, accounts);
    },
    get state() {
      return table().match!.state;
    },
    get options() {
      return table().match!.options;
    },
    get random() {
      return randomOf(table().match!);
    },
    seatOf: (user) => seatOf(table(), user),
  };
}

export function matchIdOf({ id, round }: Table): string {
  return `${id}-${round}`;
}

export function seatsOf(occupants: readonly Occupant[], accounts: Pick<Accounts, "get">): Seat[] {
  // An account is looked up only if it is asked for, since seats are made at every redraw.
  return occupants.map((occupant) =>
    Object.defineProperty({ name: nameOf(occupant), isBot: !isPerson(occupant) }, "account", {
      get: () => (isPerson(occupant) ? accounts.get(occupant.id) : undefined),
    }),
  );
}

export function begun(game: Game, table: Table, seed: string, accounts: Pick<Accounts, "get">): Progress {
  const options = optionsOf(game, table.options);
  const state = game.start(seatsOf(table.seats, accounts), {
    options,
    random: createRandom(`${seed} start`),
  });
  return { state, version: game.version, fields: fieldsOf(state), options, seed, starters: table.seats };
}

export function moved(progress: Progress, state: unknown): Progress {
  return { ...progress, state, step: (progress.step ?? 0) + 1 };
}

export function fieldsOf(stored: unknown): string[] {
  // A game that is written as rules keeps its author's state beside whose turn it is.
  const { rules, toMove } = Object(stored) as { rules?: unknown; toMove?: unknown };
  const state = rules && Array.isArray(toMove) ? rules : stored;
  const isRecord = typeof state === "object" && state !== null && !Array.isArray(state);
  return isRecord ? Object.keys(state).filter((key) => Reflect.get(state, key) !== undefined) : [];
}

/** A stored choice that the game no longer allows gives way to its default. */
export function optionsOf({ options }: Game, chosen: unknown): object {
  if (!options?.safeParse) return {};
  const { data, error } = options.safeParse(chosen ?? {});
  if (!error) return data as object;
  const valid = Object.entries(Object(chosen)).filter(
    ([key]) => !error.issues.some(({ path }) => path[0] === key),
  );
  return (options.safeParse(Object.fromEntries(valid)).data ?? options.parse({})) as object;
}

export function moversOf(game: Game, state: unknown): number[] {
  return [game.turn(state) ?? []].flat();
}

/** A bot's own, so that it cannot learn what the game will draw. */
export function botRandomOf({ seed, step = 0 }: Progress, seat: number): Random {
  return createRandom(`${seed} bot ${seat} ${step}`);
}

const randoms = new WeakMap<Progress, Random>();

/** Each state has numbers of its own, so a restart neither repeats a roll nor changes the next. */
function randomOf(progress: Progress): Random {
  if (!randoms.has(progress)) randoms.set(progress, createRandom(`${progress.seed} ${progress.step ?? 0}`));
  return randoms.get(progress)!;
}
