import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

/**
 * Runs `run` if its file is the one that Node was started with, and prints what it counted.
 * Each of `defaults` becomes a numeric flag.
 */
export async function runAsScript(url, defaults, run) {
  if (realpathSync(process.argv[1]) !== fileURLToPath(url)) return;
  const flags = Object.entries(defaults).map(([name, value]) => [
    name,
    { type: "string", default: String(value) },
  ]);
  const { values } = parseArgs({ options: Object.fromEntries(flags) });
  const options = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, Number(value)]));
  for (const [name, value] of Object.entries(options))
    if (!Number.isInteger(value) || value < 0) throw new Error(`--${name} takes a whole number.`);
  // Exiting in the ordinary way ends the servers that the script has started.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  for (const [name, value] of Object.entries(await run(options))) console.log(`${name}: ${value}`);
}

/** A repeatable stream of choices. */
export class Dice {
  constructor(seed) {
    this.state = seed >>> 0;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}

/** Counts things by name. */
export function tally(counts, name, amount = 1) {
  counts[name] = (counts[name] ?? 0) + amount;
}
