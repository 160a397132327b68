import { Worker } from "node:worker_threads";

const IDLE_MILLISECONDS = 60_000;

interface Reply {
  id: number;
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

  constructor(private readonly file: string) {}

  call(name: string, ...args: unknown[]): Promise<unknown> {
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
    });
    const lost = (error: unknown) => void (this.worker === worker && this.end(error));
    worker.on("error", lost).on("exit", () => lost(new Error(`The worker for ${this.file} stopped.`)));
    return worker.on("message", ({ id, result, error }: Reply) => {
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
