import { Worker } from "node:worker_threads";
import type { Context } from "../api/context.ts";

const IDLE_MILLISECONDS = 60_000;

interface Reply {
  id: number;
  /** The time that a call may take does not count the start of its thread. */
  hasBegun?: true;
  result?: unknown;
  error?: { message: string };
}

/** Starts its thread at the first call, and ends it after a minute with none. */
export class BackgroundModule {
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private lastId = 0;
  private stopped = false;
  private readonly waiting = new Map<
    number,
    { resolve(result: unknown): void; reject(error: unknown): void }
  >();

  private queue: Promise<unknown> = Promise.resolve();
  private overtime: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: string,
    private readonly limits?: Parameters<Context["worker"]>[1],
  ) {}

  /** Under limits, calls take turns, so that one that is stopped takes no other with it. */
  call(name: string, ...args: unknown[]): Promise<unknown> {
    if (!this.limits) return this.send(name, args);
    const result = this.queue.then(() => this.send(name, args)).finally(() => clearTimeout(this.overtime));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private send(name: string, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.stopped) throw new Error("The plugin has unloaded.");
      const worker = (this.worker ??= this.start());
      worker.postMessage({ id: ++this.lastId, name, args });
      this.waiting.set(this.lastId, { resolve, reject });
      clearTimeout(this.idle);
      worker.ref();
    });
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.end(new Error("The plugin has unloaded."));
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker-main.js", import.meta.url), {
      workerData: this.file,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: this.limits?.megabytes },
    });
    const lost = (error: unknown) => void (this.worker === worker && this.end(error));
    worker.on("error", lost).on("exit", () => lost(new Error(`The worker for ${this.file} stopped.`)));
    return worker.on("message", ({ id, result, error, hasBegun }: Reply) => {
      const seconds = this.limits?.seconds;
      if (hasBegun && seconds)
        this.overtime = setTimeout(() => lost(new Error(`It took over ${seconds} seconds.`)), seconds * 1000);
      if (hasBegun) return;
      const caller = this.waiting.get(id);
      this.waiting.delete(id);
      if (error) caller?.reject(Object.assign(new Error(error.message), error));
      else caller?.resolve(result);
      if (this.waiting.size > 0 || this.worker !== worker) return;
      worker.unref();
      this.idle = setTimeout(() => void this.end(undefined), IDLE_MILLISECONDS).unref();
    });
  }

  private async end(error: unknown): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    clearTimeout(this.idle);
    for (const caller of this.waiting.values()) caller.reject(error);
    this.waiting.clear();
    await worker?.terminate();
  }
}
