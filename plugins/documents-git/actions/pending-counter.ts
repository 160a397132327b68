import type { Background } from "menuhall";
import { Obstacle } from "../model/obstacle.ts";
import type { Pending } from "../model/pending.ts";
import { mayBeInRepository, type LibraryLocation } from "../model/library-location.ts";
import type * as tasks from "../model/worker.ts";

/** Hand edits and commits raise no hook, so a count older than this is taken again when someone looks at it. */
const FRESH_MILLISECONDS = 3000;

export interface Count extends Pending {
  /** Why nothing could be counted. */
  error?: unknown;
}

/** The pending changes as last counted, so that no menu waits on git. */
export class PendingCounter {
  private last: Count | undefined;
  private countedAt = -Infinity;
  private running: Promise<Count> | undefined;
  private queued: Promise<Count> | undefined;

  constructor(
    private readonly location: LibraryLocation,
    private readonly worker: Background<typeof tasks>,
    private readonly onCounted: () => void,
  ) {}

  /** Undefined until the first count is in. */
  latest(): Count | undefined {
    if (!this.running && performance.now() - this.countedAt > FRESH_MILLISECONDS) void this.recount();
    return this.last;
  }

  /** Gives a count that began after this call. Calls that come during one count share the next. It never rejects. */
  recount(): Promise<Count> {
    if (!this.running) return (this.running = this.count().then((count) => this.accept(count)));
    return (this.queued ??= this.running.then(() => {
      this.queued = undefined;
      return this.recount();
    }));
  }

  private async count(): Promise<Count> {
    try {
      if (!mayBeInRepository(this.location.dir)) throw new Obstacle("no-repository");
      return await this.worker.call("findPending", this.location);
    } catch (error) {
      return { count: 0, listed: [], error };
    }
  }

  private accept(count: Count): Count {
    this.last = count;
    this.countedAt = performance.now();
    this.running = undefined;
    this.onCounted();
    return count;
  }
}
