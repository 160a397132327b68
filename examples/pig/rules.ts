/** All that is stored of a game. */
export interface State {
  readonly target: number;
  /** What each seat has banked. */
  readonly scores: readonly number[];
  readonly turn: number;
  /** What this turn has gathered, and a 1 would lose. */
  readonly pot: number;
}

export function newGame(seats: number, target: number): State {
  return { target, scores: Array<number>(seats).fill(0), turn: 0, pot: 0 };
}

export function afterRoll(state: State, die: number): State {
  return die === 1 ? nextTurn(state) : { ...state, pot: state.pot + die };
}

export function afterHold(state: State): State {
  return nextTurn({ ...state, scores: state.scores.with(state.turn, totalIfHeld(state)) });
}

export function totalIfHeld({ scores, turn, pot }: State): number {
  return scores[turn]! + pot;
}

/** At 20, one more roll stands to lose as much as it gains. */
export function shouldHold(state: State): boolean {
  return state.pot >= 20 || totalIfHeld(state) >= state.target;
}

function nextTurn(state: State): State {
  return { ...state, turn: (state.turn + 1) % state.scores.length, pot: 0 };
}
