/** Takes one registration back. Calling it twice is harmless. */
export type Undo = () => void;

/** A timer that is set for more milliseconds than this fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** All that one plugin has registered, as the steps that undo it. */
export class Scope {
  private readonly cleanUps = new Set<() => unknown>();
  closed = false;

  constructor(
    readonly owner: string,
    private readonly onError: (error: unknown) => void,
  ) {}

  get size(): number {
    return this.cleanUps.size;
  }

  /** Runs `cleanUp` when the scope closes, or earlier through the result. A set-up that wakes too late is undone at once. */
  add(cleanUp: () => unknown): Undo {
    const entry = () => cleanUp();
    if (this.closed) void this.attempt(entry);
    else this.cleanUps.add(entry);
    return () => {
      if (this.cleanUps.delete(entry)) void this.attempt(entry);
    };
  }

  /** Undoes everything, newest first, so that nothing outlives what it was built on. */
  async close(): Promise<void> {
    this.closed = true;
    for (const cleanUp of [...this.cleanUps].reverse()) {
      if (this.cleanUps.delete(cleanUp)) await this.attempt(cleanUp);
    }
  }

  private async attempt(cleanUp: () => unknown): Promise<void> {
    try {
      await cleanUp();
    } catch (error) {
      this.onError(error);
    }
  }
}
