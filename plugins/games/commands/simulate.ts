import { causeOf, createRandom, Fault, type CommandCall, type Context, type Text } from "menuhall";
import type { Game, Match } from "menuhall/plugins/tables";
import type { RunningGames } from "../actions/running-games.ts";
import { menuTexts } from "../model/menu-texts.ts";
import { viewOf, type Stored } from "../model/views.ts";

const PROGRESS_MILLISECONDS = 2000;

/** `menuhall simulate`: many games between bots, to find what a few by hand would not. */
export function setUpSimulate(ctx: Context, games: RunningGames): void {
  const tables = ctx.use("tables");
  const verified = new Set<string>();

  /** The same words in one language come from the same messages in all, so the others are tried only once. */
  function verify(text: Text): void {
    const [first, ...others] = ctx.locales.languages;
    const words = ctx.locales.verify(first!, text);
    if (verified.has(words)) return;
    for (const locale of others) ctx.locales.verify(locale, text);
    verified.add(words);
  }

  async function playOne(game: Game, seats: number, seed: number, options: object | undefined) {
    const rules = games.byId.get(game.id)?.rules;
    let moves = 0;
    const onMove = (texts: readonly Text[], match: Match<unknown>) => {
      texts.forEach(verify);
      if (!rules || match.signal.aborted) return;
      // Each seat in turn, and then a spectator. The seed shifts that, so that it does not keep step with whose turn it is.
      const seat = (seed + moves++) % (seats + 1);
      menuTexts(rules, viewOf(rules, match as Match<Stored>, seat < seats ? seat : undefined)).forEach(
        verify,
      );
    };
    return tables.simulate(game, { seats, seed: String(seed), options, onMove });
  }

  async function run({ args: [id], options: flags, print }: CommandCall): Promise<void> {
    const game = tables.games().find((each) => each.id === id);
    if (!game) {
      const known = tables.games().map((each) => each.id);
      throw new Fault(
        "game-unknown",
        `There is no game "${id}". The games that are on: ${known.join(", ") || "none"}.`,
      );
    }
    const rules = games.byId.get(game.id)?.rules;
    if (rules && !games.hasSoundMenus(rules))
      throw new Fault(
        "game-rules",
        `Nobody could play "${id}", because of a fault in its menus. Mend that first.`,
      );
    const { min, max } = game.seats;
    const count = wholeNumber(flags, "games", 1) ?? 100;
    const fixedSeats = wholeNumber(flags, "seats", min, max);
    const options = chosenOptions(game, flags.options);
    const first = seedFrom(flags.seed) ?? ctx.random.int(1, 1e9);
    const tallies = new Map<number, { games: number; moves: number; draws: number; wins: number[] }>();
    print(`Playing ${count} ${count === 1 ? "game" : "games"} of ${id}, from the seed ${first}.`);

    for (let done = 0, shown = Date.now(); done < count; done++) {
      const seed = first + done;
      const seats = fixedSeats ?? min + (seed % (max - min + 1));
      const { winners = [], moves } = await playOne(game, seats, seed, options).catch((error: unknown) => {
        const again = [
          `menuhall simulate ${id} --games 1 --seed ${seed}`,
          fixedSeats && `--seats ${seats}`,
          options && "with the same --options",
        ];
        const { code, place, message } =
          error instanceof Fault ? error : new Fault("game-threw", causeOf(error));
        if (!(error instanceof Fault)) print(traceOf(error));
        print(`To play it again: ${again.filter(Boolean).join(" ")}`);
        throw new Fault(code, `The game with the seed ${seed} and ${seats} seats failed. ${message}`, place);
      });
      const tally = tallies.get(seats) ?? {
        games: 0,
        moves: 0,
        draws: 0,
        wins: Array<number>(seats).fill(0),
      };
      tallies.set(seats, {
        games: tally.games + 1,
        moves: tally.moves + moves,
        draws: tally.draws + Number(winners.length === 0),
        wins: tally.wins.map((wins, seat) => wins + Number(winners.includes(seat))),
      });
      if (Date.now() - shown < PROGRESS_MILLISECONDS) continue;
      shown = Date.now();
      print(`${done + 1} of ${count} played.`);
    }
    for (const [seats, tally] of [...tallies].sort(([a], [b]) => a - b)) {
      const length = Math.round(tally.moves / tally.games);
      print(
        `With ${seats} seats: ${tally.games} played, ${length} moves on average. Wins by seat: ${tally.wins.join(", ")}. No winner: ${tally.draws}.`,
      );
    }
    print(`${count} of ${count} played, with no fault.`);
  }

  ctx.command({
    usage: "simulate <game>",
    description: "play a game many times between bots, and stop at the first fault",
    options: {
      "--games <count>": "how many to play; 100 if not given",
      "--seed <seed>": "the first game's seed, to repeat a run",
      "--seats <count>": "how many seats; each number that the game allows if not given",
      "--options <json>": `the game's options, such as '{"target": 50}'`,
    },
    run,
  });
}

function wholeNumber(
  flags: CommandCall["options"],
  flag: string,
  min: number,
  max = Infinity,
): number | undefined {
  if (flags[flag] === undefined) return undefined;
  const number = Number(flags[flag]);
  if (Number.isInteger(number) && number >= min && number <= max) return number;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new Fault("command-failed", `--${flag} takes a whole number ${range}, not "${flags[flag]}".`);
}

/** Seeds count up from the first, so any other word stands for a number. */
function seedFrom(flag: unknown): number | undefined {
  if (typeof flag !== "string") return undefined;
  return /^\d{1,15}$/.test(flag) ? Number(flag) : createRandom(flag).int(1, 1e9);
}

function chosenOptions({ id, options }: Game, flag: unknown): object | undefined {
  if (typeof flag !== "string") return undefined;
  try {
    const given = JSON.parse(flag) as object;
    const { data = {}, error } = options?.safeParse(given) ?? {};
    const unknown = error ? undefined : Object.keys(given).find((key) => !Object.hasOwn(Object(data), key));
    if (unknown) throw new Error(`"${id}" has no option "${unknown}".`);
    if (error) throw new Error(`${error.issues[0]!.path.join(".")}: ${error.issues[0]!.message}`);
    return given;
  } catch (error) {
    throw new Fault("game-options", `--options is not valid. ${causeOf(error)}`);
  }
}

/** The first lines of where the game's own code threw. */
function traceOf(error: unknown): string {
  const { cause, stack = String(error) } = Object(error) as Error;
  return cause ? traceOf(cause) : stack.split("\n").slice(0, 4).join("\n");
}
