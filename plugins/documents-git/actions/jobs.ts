import { diskRefusal, Refusal, type Context, type User } from "menuhall";
import { isObstacle } from "../model/obstacle.ts";

const PROGRESS_MILLISECONDS = 10_000;

/** Lets one sync, export or discard run at a time. */
export class Jobs {
  private holder: string | undefined;

  constructor(private readonly ctx: Context) {}

  async run(user: User, job: () => Promise<void>): Promise<void> {
    if (this.holder !== undefined) throw new Refusal("documents-git-busy", { name: this.holder });
    this.holder = user.name;
    try {
      await job();
    } catch (error) {
      const refusal = explain(error);
      if (refusal !== error) this.ctx.log.warn({ err: error }, "A sync or an export could not be done.");
      throw refusal;
    } finally {
      this.holder = undefined;
    }
  }

  /** Says what is starting, and now and then that it is still going on. */
  async step<T>(user: User, message: string, work: () => Promise<T>): Promise<T> {
    user.speak(message);
    const stop = this.ctx.every(PROGRESS_MILLISECONDS, () => user.speak("still-working"));
    try {
      return await work();
    } finally {
      stop();
    }
  }
}

/** The cause and the cure, for an error that has them. Any other comes back as it is. */
export function explain(error: unknown): unknown {
  if (!isObstacle(error)) return diskRefusal(error) ?? error;
  return new Refusal(`documents-git-${error.code}`, { detail: error.message });
}
