import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

/** Orca has finished once it has been quiet for this long, which is longer than an old screen lingers. */
const QUIET_MILLISECONDS = 1200;
const PATIENCE_MILLISECONDS = 30_000;
/** What a step may say beyond the words that it was expected to. */
const SPARE_WORDS = 8;
/** Landmarks, a table's coordinates, and Chromium's name for anything that it cannot classify. */
const NOISE = /\b(leaving|main content|complementary|banner|navigation|(row|column) \d|not selected)\b/i;

const wordsIn = (text) => text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
const patternOf = (words) => new RegExp(words.source ?? words.replace(/[^\w\s]/g, "\\$&"), "g");

/** Someone at the keyboard who can only listen. With `MENUHALL_TRANSCRIPT=1`, all that they hear is printed. */
export class Listener {
  constructor(desktop) {
    this.desktop = desktop;
  }

  /**
   * Presses a key, or calls a function, and checks that what Orca says holds each of `expected` exactly once and in
   * order, no noise, and at most `spare` other words. The last argument may be `{ spare, not }`.
   */
  async hears(step, ...expected) {
    const { spare = SPARE_WORDS, not } = expected.at(-1)?.constructor === Object ? expected.pop() : {};
    const heard = await this.does(step, expected.at(-1));
    const fail = (why) => assert.fail(`After ${step}, Orca said "${heard}": ${why}.`);
    let [rest, end] = [heard, 0];
    for (const words of expected) {
      const matches = [...heard.matchAll(patternOf(words))];
      if (matches.length !== 1) fail(`${words} came ${matches.length} times`);
      if (matches[0].index < end) fail(`${words} came too early`);
      end = matches[0].index;
      rest = rest.replace(matches[0][0], " ");
    }
    for (const unwanted of [NOISE, not]) if (unwanted?.test(rest)) fail(`it matches ${unwanted}`);
    if (wordsIn(rest) > spare) fail(`that is ${wordsIn(rest)} other words, where ${spare} are allowed`);
  }

  /** Takes a step without judging it, waits for `awaited` and then for quiet, and gives back what was said. */
  async does(step, awaited) {
    const { said } = this.desktop;
    const first = said.length;
    const heard = () =>
      said
        .slice(first)
        .map(({ text }) => text)
        .join(" ");
    await (typeof step === "function" ? step() : this.desktop.press(...step.split(" ")));
    const start = performance.now();
    while (awaited && !patternOf(awaited).test(heard()) && performance.now() - start < PATIENCE_MILLISECONDS)
      await sleep(30);
    while (performance.now() - Math.max(start, said.at(-1).time) < QUIET_MILLISECONDS) await sleep(30);
    if (process.env.MENUHALL_TRANSCRIPT) console.log(`${String(step).slice(0, 28).padEnd(30)}${heard()}`);
    return heard();
  }

  types(text) {
    return this.does(() => this.desktop.type(text));
  }
}
