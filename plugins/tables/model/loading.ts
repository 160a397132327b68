import { causeOf, Fault, type Accounts } from "menuhall";
import type { Game } from "../api.ts";
import { begun, fieldsOf, matchOn, moversOf, optionsOf } from "./match.ts";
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
        state: game.migrate!(structuredClone(stored.state), from),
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
    throw new Fault(
      "game-unloadable",
      `${subject} cannot be loaded (${causeOf(error)}). ${missing[0] ? cure(missing) : ""}`.trim(),
    );
  }
}

function freshFields(game: Game, table: Table, accounts: Accounts): readonly string[] {
  try {
    return begun(game, { ...table, options: Object(table.match!.options) as object }, "trial", accounts)
      .fields!;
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
