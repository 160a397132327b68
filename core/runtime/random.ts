import { createHash, randomUUID } from "node:crypto";

/** Chance that a test can repeat, by giving `startServer` a `seed`. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  number(): number;
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number;
  /** One of these. Throws if there are none. */
  pick<T>(things: readonly T[]): T;
  /** A new array, in another order. */
  shuffle<T>(things: readonly T[]): T[];
}

/** The same seed gives the same numbers. Each is a hash, so nobody who lacks the seed can tell the next from those before. */
export function createRandom(seed: string = randomUUID()): Random {
  let count = 0;
  const number = () => createHash("sha256").update(`${seed} ${count++}`).digest().readUIntBE(0, 6) / 2 ** 48;
  const int = (min: number, max: number) => {
    if (!Number.isInteger(min) || !Number.isInteger(max) || max < min)
      throw new RangeError(`There is no whole number to pick from ${min} to ${max}.`);
    return min + Math.floor(number() * (max - min + 1));
  };
  return {
    number,
    int,
    pick(things) {
      if (things.length === 0) throw new RangeError("There is nothing to pick from.");
      return things[int(0, things.length - 1)]!;
    },
    shuffle(things) {
      const shuffled = [...things];
      for (let last = shuffled.length - 1; last > 0; last--) {
        const other = int(0, last);
        [shuffled[last], shuffled[other]] = [shuffled[other]!, shuffled[last]!];
      }
      return shuffled;
    },
  };
}
