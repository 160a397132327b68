import { definePlugin, listOf, msg, z, type Random, type User } from "menuhall";
import type { Game, Match } from "menuhall/plugins/tables";
import { afterHold, afterRoll, newGame, shouldHold, totalIfHeld, type State } from "./rules.ts";

const nameToMove = ({ seats, state }: Match<State>) => seats[state.turn]!.name;

function roll(match: Match<State>, random: Random): void {
  const die = random.int(1, 6);
  const state = afterRoll(match.state, die);
  match.update(state, msg("pig-rolled", { player: nameToMove(match), die, pot: state.pot }));
}

function hold(match: Match<State>): void {
  const news = { player: nameToMove(match), total: totalIfHeld(match.state) };
  if (news.total >= match.state.target) match.finish({ winners: [match.state.turn] }, msg("pig-won", news));
  else match.update(afterHold(match.state), msg("pig-held", news));
}

function status(match: Match<State>) {
  const { scores, pot, target } = match.state;
  const each = match.seats.map(({ name }, seat) => msg("pig-score", { player: name, score: scores[seat] }));
  return msg("pig-status", { scores: listOf(each), player: nameToMove(match), pot, target });
}

export default definePlugin({
  settings: z.strictObject({ target: z.int().positive().default(100).describe("The score that wins.") }),

  setup(ctx) {
    const pig: Game<State, boolean> = {
      id: "pig",
      name: "pig-name",
      seats: { min: 2, max: 6 },
      menu: "pig_turn",
      start: (seats) => newGame(seats.length, ctx.settings.target),
      turn: (state) => state.turn,
      status,
      bot: { think: shouldHold, play: (match, holds) => (holds ? hold(match) : roll(match, ctx.random)) },
    };
    ctx.extend("tables:games", pig);

    const tables = ctx.use("tables");
    const matchOf = (user: User) => tables.matchOf(user, pig);
    ctx.condition("inGame", ({ user }) => matchOf(user) !== undefined);
    ctx.condition("hasPot", ({ user }) => (matchOf(user)?.state.pot ?? 0) > 0);
    ctx.vars("pot", ({ user }) => ({ pot: matchOf(user)?.state.pot ?? 0 }));
    // The menu's guards have passed by the time that an action runs, so there is a match.
    ctx.action("roll", ({ user }) => roll(matchOf(user)!, ctx.random));
    ctx.action("hold", ({ user }) => hold(matchOf(user)!));
    ctx.action("scores", ({ user }) => user.speak(status(matchOf(user)!)));
  },
});
