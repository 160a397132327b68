import { causeOf, Fault, type Accounts } from "menuhall";
import type { Game } from "../api.ts";
import { begun, fieldsOf, matchOn, moversOf, optionsOf } from "./match.ts";
import { mistakeInState } from "./mistakes.ts";
import type { Progress, Table } from "./table.ts";

/**
 * Fits a stored game to the code that is running now, and tries it. Throws a fault if it cannot go on.
 * `doubt` is a fault that it can go on with.
 */
export function load(
  game: Game,
  table: Table,
  accounts: Accounts,
  newSeed: () => string,
): { progress: Progress; doubt?: Fault } {
  const stored = table.match!;
  const [from, to] = [stored.version ?? 1, game.version ?? 1];
  const subject = `The game of "${game.id}" at table ${table.id}`;
  if (from > to || (from < to && !game.migrate)) {
    const cure = from > to ? "" : " Give it a migrate.";
    throw new Fault(
      "game-version",
      `${subject} was stored by version ${from}, and this is version ${to}.${cure}`,
    );
  }
  const fresh = freshFields(game, table, accounts);
  const gained = (had: readonly string[]) => fresh.filter((field) => !had.includes(field));
  const cure = (fields: string[]) =>
    `Its state has gained ${fields.join(" and ")}. Raise its version, and give it a migrate.`;
  try {
    const progress: Progress = {
      ...stored,
      options: optionsOf(game, stored.options),
      seed: stored.seed ?? newSeed(),
      starters: stored.starters ?? table.seats,
      ...(from < to && {
        state: migrated(game, stored.state, from),
        version: to,
        fields: fresh,
      }),
    };
    tryOut(game, { ...table, match: progress }, accounts);
    const missing = gained([...(progress.fields ?? fresh), ...fieldsOf(progress.state)]);
    return {
      progress,
      doubt: missing[0]
        ? new Fault("game-version", `${subject} is older than its code. ${cure(missing)}`)
        : undefined,
    };
  } catch (error) {
    const missing = from === to ? gained(fieldsOf(stored.state)) : [];
    const fault = new Fault(
      "game-unloadable",
      `${subject} cannot be loaded (${causeOf(error)}). ${missing[0] ? cure(missing) : ""}`.trim(),
    );
    fault.cause = error; // Its trace leads to the line that threw.
    throw fault;
  }
}

/** The result takes the place of the stored state, so it must be one that can be stored. */
function migrated(game: Game, old: unknown, from: number): unknown {
  const state = game.migrate!(structuredClone(old), from);
  if (state === undefined) throw new Error("Its migrate must return the new state.");
  const mistake = mistakeInState(game, state);
  if (mistake) throw new Error(mistake.message);
  return state;
}

/** Begins the same game again, so that a field which depends on chance or on the players does not seem new. */
function freshFields(game: Game, table: Table, accounts: Accounts): readonly string[] {
  const { options, starters: seats = table.seats, seed = "trial" } = table.match!;
  try {
    return begun(game, { ...table, seats, options: Object(options) as object }, seed, accounts).fields!;
  } catch {
    return []; // Whoever starts a game will be told of that.
  }
}

/** Asks what is asked as soon as a player returns. */
function tryOut(game: Game, table: Table, accounts: Accounts): void {
  const ignore = () => undefined;
  const changes = { update: ignore, end: ignore, finish: ignore, play: ignore };
  const match = matchOn({ ...changes, table: () => table, signal: () => AbortSignal.abort() }, accounts);
  moversOf(game, match.state);
  for (const seat of table.seats.keys()) game.status(match, seat);
}
