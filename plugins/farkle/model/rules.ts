import { msg, z } from "menuhall";
import type { Dice, Move, Rules, Turn, View } from "menuhall/plugins/games";
import { FACES, scoreOf, scoringDice } from "./scoring.ts";

const options = z.object({
  target: z.int().min(500).max(50_000).default(5000),
  opening: z.int().min(0).max(1000).default(0),
  seconds: z.int().min(0).max(600).default(0),
});
type Options = z.infer<typeof options>;

interface State {
  scores: number[];
  /** What the earlier rolls of this turn have made. */
  pot: number;
  /** The last roll, in order. None at the start of a turn. */
  dice: number[];
  kept: boolean[];
  /** The seat that reached the target first. Each of the others gets one more turn. */
  closer: number | null;
}

/** With this many dice left to roll, the bot banks once it has this much at stake. */
const BANK_AT = [Infinity, 300, 250, 400, 1000, 2900];

const keptIn = ({ dice, kept }: State) => dice.filter((_, index) => kept[index]);
const stakeOf = (state: State) => state.pot + scoreOf(keptIn(state));
const isMover = ({ seat, toMove }: View<State, Options>) => seat === toMove[0];
const isChoosing = (view: View<State, Options>) => isMover(view) && view.state.dice.length > 0;
const badKeep = (state: State) =>
  scoreOf(keptIn(state)) === 0 && (keptIn(state).length === 0 ? "farkle-keep-first" : "farkle-no-score");
const scoresOf = ({ state, perSeat }: View<State, Options>) =>
  perSeat("farkle-score", (seat) => ({ score: state.scores[seat] }));

function endTurn({ state, seat, seats, next, finish }: Turn<State, Options>): void {
  Object.assign(state, { pot: 0, dice: [], kept: [] });
  if ((seat + 1) % seats.length !== state.closer) return next();
  finish({ winners: [...seats.keys()].filter((each) => state.scores[each] === Math.max(...state.scores)) });
}

export function farkle(dice: Dice): Rules<State, Options> {
  const keeping = (state: State) =>
    msg("farkle-keeping", {
      count: keptIn(state).length,
      dice: dice.name(keptIn(state)),
      stake: scoreOf(keptIn(state)) && stakeOf(state),
    });
  const shown = ({ dice: faces, kept }: State) =>
    faces.map((face, index) => ({
      id: `die_${index + 1}`,
      text: dice.name(face),
      args: { index },
      look: { ...dice.look(face), marks: kept[index] ? (["selected"] as const) : [] },
    }));

  /** A number key keeps one more die with that face. With none left, it lets them all go. */
  const keepFace = (face: number): Move<State, Options> => ({
    key: String(face),
    text: msg("farkle-keep-face", { face }),
    aside: true,
    when: isChoosing,
    refuse: ({ state }) => !state.dice.includes(face) && msg("farkle-no-face", { face }),
    run({ state, seat, say }) {
      const free = state.dice.findIndex((die, index) => die === face && !state.kept[index]);
      state.kept = state.kept.map((kept, index) =>
        free < 0 ? kept && state.dice[index] !== face : kept || index === free,
      );
      say({ to: seat, text: keeping(state) });
    },
  });

  return {
    id: "farkle",
    name: "farkle-name",
    seats: { min: 2, max: 6 },
    rules: new URL("../rules", import.meta.url),
    options,
    timer: ({ options }) => options.seconds,
    start: ({ seats }) => ({ scores: seats.map(() => 0), pot: 0, dice: [], kept: [], closer: null }),
    status: (view) =>
      msg("farkle-status", {
        scores: scoresOf(view),
        target: view.options.target,
        player: view.movers,
        pot: view.state.pot,
      }),

    moves: {
      roll: {
        key: ["r", "space"],
        refuse: ({ state }) => state.dice.length > 0 && badKeep(state),
        run(turn) {
          const { state, seat, movers, random, say, announce, play } = turn;
          const [kept, count] = [keptIn(state), state.dice.length - keptIn(state).length || 6];
          state.pot = stakeOf(state);
          const others = msg("farkle-kept", { player: movers, dice: dice.name(kept), stake: state.pot });
          if (kept.length > 0) say({ to: seat, others });
          state.dice = dice.roll(random, count).sort();
          state.kept = state.dice.map(() => false);
          announce("farkle-rolled", { dice: dice.name(state.dice) });
          play("games/dice.wav");
          if (scoringDice(state.dice).includes(true)) return;
          say(msg("farkle-bust", { pot: state.pot }));
          play("farkle/bust.wav");
          endTurn(turn);
        },
      },
      bank: {
        key: "b",
        refuse({ state, seat, options: { opening } }) {
          if (state.dice.length === 0) return "farkle-roll-first";
          return (
            badKeep(state) ||
            (state.scores[seat] === 0 && stakeOf(state) < opening && msg("farkle-too-little", { opening }))
          );
        },
        run(turn) {
          const { state, seat, options, announce, say, play } = turn;
          const score = (state.scores[seat]! += stakeOf(state));
          announce("farkle-banked", { stake: stakeOf(state), score });
          play("farkle/bank.wav");
          if (state.closer === null && score >= options.target) {
            state.closer = seat;
            say("farkle-last-round");
          }
          endTurn(turn);
        },
      },
      keep_all: {
        key: "a",
        when: isChoosing,
        run({ state, seat, say }) {
          state.kept = scoringDice(state.dice);
          say({ to: seat, text: keeping(state) });
        },
      },
      keep: {
        when: isMover,
        each: ({ state }) => shown(state).map((die, index) => ({ ...die, checked: state.kept[index] })),
        run: ({ state, args }) => void (state.kept[args.index as number] = !state.kept[args.index as number]),
      },
      ...Object.fromEntries(FACES.map((face) => [`keep_${face}`, keepFace(face)])),
    },
    lines: {
      table: { when: (view) => !isMover(view), each: ({ state }) => shown(state) },
      dice: {
        key: "d",
        say: ({ state }) =>
          state.dice.length > 0
            ? msg("farkle-on-table", { dice: dice.name(state.dice), keeping: keeping(state) })
            : "farkle-no-dice",
      },
      scores: { key: "s", say: scoresOf },
    },

    bot({ state, seat, first }) {
      if (state.kept.join() !== scoringDice(state.dice).join()) return first("keep_all");
      const toWin = Math.max(...state.scores) - state.scores[seat]! + 1;
      const enough = state.closer === null ? BANK_AT[state.dice.length - keptIn(state).length]! : toWin;
      return stakeOf(state) >= enough ? first("bank", "roll") : first("roll");
    },
  };
}
