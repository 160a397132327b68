import { LONGEST_TIMER, type Undo } from "../kernel/scope.ts";

interface Timer {
  due: number;
  /** Undefined if it fires only once. */
  period: number | undefined;
  callback(): void;
  handle?: NodeJS.Timeout;
}

/** The time and the timers of one server. It is the real time, unless a test has moved it on. */
export class Clock {
  private offset = 0;
  private readonly timers = new Set<Timer>();

  readonly now = (): number => Date.now() + this.offset;

  /** Like Node's timers, but of any length. */
  start(milliseconds: number, callback: () => void, { repeats = false } = {}): Undo {
    const wait = milliseconds > 0 ? milliseconds : 0;
    const timer = { due: this.steady + wait, period: repeats ? Math.max(1, wait) : undefined, callback };
    this.timers.add(timer);
    this.arm(timer);
    return () => this.stop(timer);
  }

  /** Fires each timer that falls due, in order and at its own time, with a `pause` after each. */
  async advance(milliseconds: number, pause: () => Promise<unknown>): Promise<void> {
    const end = this.offset + milliseconds;
    for (;;) {
      const [next] = [...this.timers].sort((a, b) => a.due - b.due);
      const ahead = next ? Math.max(0, next.due - this.steady) : Infinity;
      if (this.offset + ahead > end) break;
      this.offset += ahead;
      this.fire(next!);
      await pause();
    }
    this.offset = end;
    for (const timer of this.timers) this.arm(timer);
  }

  /** Timers do not follow the system's clock when that is set. */
  private get steady(): number {
    return performance.now() + this.offset;
  }

  private arm(timer: Timer): void {
    const wait = Math.max(0, timer.due - this.steady);
    clearTimeout(timer.handle);
    timer.handle = setTimeout(
      () => (wait > LONGEST_TIMER ? this.arm(timer) : this.fire(timer)),
      Math.min(Math.ceil(wait), LONGEST_TIMER),
    );
  }

  private fire(timer: Timer): void {
    if (timer.period === undefined) this.stop(timer);
    else this.arm(Object.assign(timer, { due: this.steady + timer.period }));
    timer.callback();
  }

  private stop(timer: Timer): void {
    clearTimeout(timer.handle);
    this.timers.delete(timer);
  }
}
