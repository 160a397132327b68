// Loaded into every server under test, so that the benchmark can ask it for its own figures.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { isMainThread } from "node:worker_threads";

const delay = monitorEventLoopDelay({ resolution: 1 });

const questions = {
  /** Microseconds, user and system, of all threads. */
  cpu() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  async memory() {
    for (let round = 0; round < 3; round++) {
      globalThis.gc();
      await sleep(200);
    }
    const { rss, heapUsed, external } = process.memoryUsage();
    return { rss, heap: heapUsed + external };
  },
  /** The longest that the event loop was held, in milliseconds, since this was last asked. */
  stall() {
    const longest = delay.max / 1e6;
    delay.reset();
    delay.enable();
    return longest;
  },
};

if (isMainThread) {
  process.on("message", async (question) => process.send({ question, answer: await questions[question]() }));
  process.on("disconnect", () => process.exit());
}
