import { open, type FileHandle } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * A commit outlives the process at once, but a power cut only once SQLite's log is on the disk. SQLite would wait for
 * that at every commit, and stall all players. This does it off the event loop, for all the commits made meanwhile, and
 * holds back whatever would tell of them.
 */
export class Flusher {
  private onError: ((error: unknown) => void) | undefined;
  private log: FileHandle | undefined;
  private isDirty = false;
  private flushing: Promise<void> | undefined;
  private waiting: (() => void)[] = [];
  private reader: object | undefined;

  constructor(private readonly logFile: string) {}

  get isStarted(): boolean {
    return this.onError !== undefined;
  }

  /** Whether every commit is on the disk, and nothing is held back. */
  get isClean(): boolean {
    return this.flushing === undefined;
  }

  start(onError: (error: unknown) => void): void {
    this.onError = onError;
  }

  noteWrite(): void {
    this.reader = undefined;
    if (!this.isStarted) return;
    this.isDirty = true;
    this.flushing ??= this.flush();
  }

  /** Says whose request is being handled from now on, or that nobody's is. */
  handling(asker: object | undefined): void {
    this.reader = asker;
  }

  /** Whether this asker's request is being handled, and has written nothing so far. */
  isOnlyReading(asker: object): boolean {
    return this.reader === asker;
  }

  /** Runs `tell` once all that is committed now is on the disk, and after whatever was held back before it. */
  after(tell: () => void): void {
    if (this.isClean) tell();
    else this.waiting.push(tell);
  }

  async close(): Promise<void> {
    while (this.flushing) await this.flushing;
    this.onError = undefined;
    await this.log?.close();
  }

  private async flush(): Promise<void> {
    await nextTurn();
    while (this.isDirty) {
      this.isDirty = false;
      const covered = this.waiting.length;
      await this.syncLog().catch(
        (error: NodeJS.ErrnoException) => error.code === "ENOENT" || this.onError?.(error),
      );
      for (const tell of this.waiting.splice(0, this.isDirty ? covered : Infinity)) tell();
    }
    this.flushing = undefined;
  }

  /** Closing any handle on a file drops the process's locks on it, but SQLite holds none on the log. */
  private async syncLog(): Promise<void> {
    await (this.log ??= await open(this.logFile, "r+")).datasync();
  }
}
