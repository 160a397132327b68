export const FACES = [1, 2, 3, 4, 5, 6];
const ALL_SIX = 1500;

const countOf = (dice: readonly number[], face: number) => dice.filter((die) => die === face).length;

/** Three of a kind doubles with each further die. */
function worthOf(face: number, count: number): number {
  if (count >= 3) return (face === 1 ? 1000 : face * 100) * 2 ** (count - 3);
  return count * (face === 1 ? 100 : face === 5 ? 50 : 0);
}

/** 0 unless every one of these dice scores. */
export function scoreOf(dice: readonly number[]): number {
  const counts = FACES.map((face) => countOf(dice, face));
  const worths = FACES.map((face, index) => worthOf(face, counts[index]!));
  const byFace = counts.every((count, index) => count === 0 || worths[index]! > 0)
    ? worths.reduce((a, b) => a + b)
    : 0;
  const isRunOrPairs =
    dice.length === 6 && (counts.every((count) => count === 1) || counts.every((count) => count % 2 === 0));
  return Math.max(byFace, isRunOrPairs ? ALL_SIX : 0);
}

/** For each die, whether it is among the most that can be kept. */
export function scoringDice(dice: readonly number[]): boolean[] {
  return dice.map((face) => scoreOf(dice) > 0 || worthOf(face, countOf(dice, face)) > 0);
}
