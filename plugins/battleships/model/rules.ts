import { listOf, msg, z, type Entry } from "menuhall";
import type { Rules, SeatView, Turn, View } from "menuhall/plugins/games";
import { afloatIn, berthsFrom, isSunk, LENGTHS, nameOf, panOf, promiseOf, SQUARES, type Sea } from "./sea.ts";

const options = z.object({ again: z.boolean().default(false), seconds: z.int().min(0).max(600).default(0) });
type Options = z.infer<typeof options>;
type State = { seas: Sea[]; ready: boolean[] };

/** Placing a fleet gets this many times the seconds of a shot. */
const PLACING_TIME = 6;
const GLYPHS: Readonly<Record<string, string>> = { miss: "•", hit: "✕", sunk: "✕" };

const shipName = (ship: number) => msg("battleships-ship", { ship });
const isBattle = ({ state }: Pick<View<State>, "state">) => !state.ready.includes(false);
const isPlacing = ({ state, seat }: SeatView<State>) => !state.ready[seat];
const nextStep = ({ ships: { length: placed } }: Sea) =>
  placed < LENGTHS.length
    ? msg("battleships-next", { ship: shipName(placed), length: LENGTHS[placed] })
    : msg("battleships-all-placed");
const whereIs = (berth: number[], ship: number) =>
  msg("battleships-berth", { ship: shipName(ship), from: nameOf(berth[0]!), to: nameOf(berth.at(-1)!) });

function squaresOf(sea: Sea): Entry[] {
  return SQUARES.map((square) => {
    const ship = sea.ships.findIndex((berth) => berth.includes(square));
    const damage = ship >= 0 && isSunk(sea, sea.ships[ship]!) ? "sunk" : "hit";
    const shot = sea.hits.includes(square) ? damage : sea.misses.includes(square) ? "miss" : "none";
    const [name, tone] = [nameOf(square), shot === "miss" ? "light" : "red"] as const;
    const text = msg(ship < 0 ? "battleships-water" : "battleships-deck", {
      name,
      shot,
      ship: shipName(ship),
    });
    const look = { glyph: GLYPHS[shot], tone, shade: ship < 0 ? "water" : "steel" } as const;
    return { id: name.toLowerCase(), text, args: { square }, look };
  });
}

function status({ state, seat, seats, movers, perSeat }: View<State, Options>) {
  const fleets = perSeat("battleships-afloat", (owner) => ({ count: afloatIn(state.seas[owner]!).length }));
  const ships = listOf(afloatIn(state.seas[1 - (seat ?? 0)]!).map(shipName));
  const grids = { watching: seat === undefined, home: seats[0]!.name, target: seats[1]!.name };
  if (isBattle({ state })) return msg("battleships-status", { fleets, ships, movers, ...grids });
  return state.ready[seat ?? -1] === false
    ? nextStep(state.seas[seat!]!)
    : msg("battleships-waiting", { movers });
}

function fire({ state, seat, args, options, announce, play, next, finish }: Turn<State, Options>): void {
  const [sea, square] = [state.seas[1 - seat]!, args.square as number];
  const ship = sea.ships.findIndex((berth) => berth.includes(square));
  (ship < 0 ? sea.misses : sea.hits).push(square);
  const shot = ship < 0 ? "miss" : isSunk(sea, sea.ships[ship]!) ? "sunk" : "hit";
  const result = msg("battleships-result", { shot, ship: shipName(shot === "sunk" ? ship : 0) });
  announce("battleships-fired", { square: nameOf(square), result });
  play(`battleships/${shot}.wav`, { pan: panOf(square) });
  if (afloatIn(sea).length === 0) finish({ winners: [seat] });
  else if (ship < 0 || !options.again) next();
}

export const battleships: Rules<State, Options> = {
  id: "battleships",
  name: "battleships-name",
  seats: { min: 2, max: 2 },
  rules: new URL("../rules", import.meta.url),
  menu: "battleships_board",
  options,
  timer: (table) => table.options.seconds * (isBattle(table) ? 1 : PLACING_TIME),
  start({ seats, next }) {
    next([0, 1]);
    return { seas: seats.map(() => ({ ships: [], hits: [], misses: [] })), ready: [false, false] };
  },
  hide({ state, seat }) {
    for (const sea of state.seas.filter((_, owner) => owner !== seat))
      sea.ships = LENGTHS.map((_, ship) => (isSunk(sea, sea.ships[ship] ?? []) ? sea.ships[ship]! : []));
  },
  status,

  moves: {
    place: {
      when: (view) => !isBattle(view),
      each: ({ state, seat }) => squaresOf(state.seas[seat]!),
      refuse({ state, seat, args }) {
        if (state.seas[seat]!.ships.length === LENGTHS.length) return "battleships-all-placed";
        return berthsFrom(state.seas[seat]!, args.square as number).length === 0 && "battleships-no-room";
      },
      ask: ({ state, seat, args }) => ({
        prompt: "battleships-ask-way",
        choices: berthsFrom(state.seas[seat]!, args.square as number).map((berth) => {
          const way = berth[1]! - berth[0]! === 1 ? "across" : "down";
          const text = msg("battleships-way", { way, to: nameOf(berth.at(-1)!) });
          return { id: way, text, args: { berth } };
        }),
      }),
      run({ state, seat, args, say, play }) {
        state.seas[seat]!.ships.push(args.berth as number[]);
        say({ to: seat, text: nextStep(state.seas[seat]!) });
        play("battleships/place.wav", { to: seat, pan: panOf(args.square as number) });
      },
    },
    scatter: {
      key: "r",
      when: isPlacing,
      run({ state, seat, random, say, play }) {
        const sea = state.seas[seat]!;
        if (sea.ships.length === LENGTHS.length) sea.ships = [];
        while (sea.ships.length < LENGTHS.length)
          sea.ships.push(random.pick(SQUARES.flatMap((from) => berthsFrom(sea, from))));
        const ships = listOf(sea.ships.map(whereIs));
        say({ to: seat, text: msg("battleships-scattered", { ships, next: nextStep(sea) }) });
        play("battleships/place.wav", { to: seat });
      },
    },
    undo: {
      key: "u",
      when: isPlacing,
      refuse: ({ state, seat }) => state.seas[seat]!.ships.length === 0 && "battleships-none-placed",
      run({ state, seat, say }) {
        state.seas[seat]!.ships.pop();
        say({ to: seat, text: nextStep(state.seas[seat]!) });
      },
    },
    ready: {
      key: "y",
      when: isPlacing,
      refuse: ({ state, seat }) =>
        state.seas[seat]!.ships.length < LENGTHS.length && nextStep(state.seas[seat]!),
      run({ state, seat, seats, announce, say, next }) {
        state.ready[seat] = true;
        announce("battleships-is-ready");
        if (!isBattle({ state })) return next();
        say(msg("battleships-battle", { player: seats[0]!.name }));
        next(0);
      },
    },
    fire: {
      when: isBattle,
      each: ({ state, seat }) => squaresOf(state.seas[1 - seat]!),
      refuse({ state, seat, args }) {
        const { hits, misses } = state.seas[1 - seat]!;
        return [...hits, ...misses].includes(args.square as number) && "battleships-fired-before";
      },
      run: fire,
    },
  },
  // A spectator has the grids as the first seat has them, less its ships.
  lines: {
    target: { when: ({ seat }) => seat === undefined, each: ({ state }) => squaresOf(state.seas[1]!) },
    home: { each: ({ state, seat = 0 }) => squaresOf(state.seas[seat]!) },
    standing: { key: "s", text: "battleships-standing", say: status },
  },
  bot: ({ state, seat, first, best }) =>
    first("ready", "scatter") ?? best(({ args }) => promiseOf(state.seas[1 - seat]!, args.square as number)),
};
