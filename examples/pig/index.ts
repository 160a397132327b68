import { definePlugin, msg, z } from "menuhall";
import type { Rules, View } from "menuhall/plugins/games";

interface State {
  target: number;
  scores: number[];
  /** What this turn's rolls have made so far. */
  pot: number;
}

/** The bot holds once it has this much at stake. */
const ENOUGH = 20;

function status({ state: { scores, pot, target }, movers, perSeat }: View<State>) {
  const each = perSeat("pig-score", (seat) => ({ score: scores[seat] }));
  return msg("pig-status", { scores: each, player: movers, pot, target });
}

const pig = (usualTarget: number): Rules<State, { target: number }> => ({
  id: "pig",
  name: "pig-name",
  seats: { min: 2, max: 6 },
  options: z.object({ target: z.int().positive().default(usualTarget) }),
  start: ({ seats, options }) => ({ target: options.target, scores: seats.map(() => 0), pot: 0 }),
  status,

  moves: {
    roll: {
      key: ["r", "space"],
      run({ state, random, announce, play, next }) {
        const die = random.int(1, 6);
        state.pot = die === 1 ? 0 : state.pot + die;
        announce("pig-rolled", { die, pot: state.pot });
        play("games/dice.wav");
        if (die === 1) next();
      },
    },
    hold: {
      key: "h",
      text: ({ state }) => msg("pig-hold-pot", { pot: state.pot }),
      refuse: ({ state }) => state.pot === 0 && "pig-nothing-to-hold",
      run({ state, seat, seats, announce, next, finish }) {
        const total = (state.scores[seat]! += state.pot);
        state.pot = 0;
        if (total >= state.target)
          return finish({ winners: [seat], text: msg("pig-won", { player: seats[seat]!.name, total }) });
        announce("pig-held", { total });
        next();
      },
    },
  },
  lines: { scores: { key: "s", say: status } },

  bot: ({ state: { scores, pot, target }, seat, first }) =>
    first(pot >= ENOUGH || scores[seat]! + pot >= target ? "hold" : "roll"),

  // Version 1 kept the turn in its state.
  version: 2,
  migrate(old, _from, next) {
    const { turn, ...state } = old as State & { turn: number };
    next(turn);
    return state;
  },
});

export default definePlugin({
  settings: z.strictObject({
    target: z
      .int()
      .positive()
      .default(100)
      .describe("The score that wins, unless a table's host sets another."),
  }),

  setup(ctx) {
    ctx.extend("games:rules", pig(ctx.settings.target));
  },
});
