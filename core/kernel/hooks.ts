import { AsyncSeriesBailHook, AsyncSeriesHook, HookMap, SyncWaterfallHook } from "tapable";
import type { Undo } from "./scope.ts";

interface Listener {
  plugin: string;
  listen(payload: unknown): unknown;
}

type AsyncKind = "event" | "gate" | "question";

/** What hooks need to be told about plugins and their errors. */
export interface HookRules {
  /** Listeners run by their plugin's stage, so that turning a plugin off and on does not move it to the end. */
  stageOf(plugin: string): number;
  onError(plugin: string, hook: string, error: unknown, payload: unknown): void;
  /** Whether an error answers a question. It then goes to whoever asked, and no later listener is asked. */
  isAnswer(error: unknown): boolean;
}

/**
 * The four kinds of hook. A listener does not say which kind it expects, so it can wait on a hook that no running
 * plugin raises. Each listener is guarded, because in tapable one that throws would skip the rest.
 */
export class Hooks {
  private readonly listeners = new Map<string, Set<Listener>>();
  private kinds = this.freshKinds();

  constructor(private readonly rules: HookRules) {}

  get taps(): number {
    return [...this.listeners.values()].reduce((sum, set) => sum + set.size, 0);
  }

  on(name: string, listener: Listener): Undo {
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    this.kinds = this.freshKinds();
    return () => {
      listeners.delete(listener);
      this.kinds = this.freshKinds();
    };
  }

  /** The names that have listeners. */
  get heard(): string[] {
    return [...this.listeners.keys()].filter((name) => this.isHeard(name));
  }

  /** By anybody, or by one plugin. */
  isHeard(name: string, plugin?: string): boolean {
    for (const listener of this.listeners.get(name) ?? [])
      if (listener.plugin === (plugin ?? listener.plugin)) return true;
    return false;
  }

  emit(name: string, payload: unknown): Promise<void> {
    return this.kinds.events.for(name).promise(payload);
  }

  async gate(name: string, payload: unknown): Promise<boolean> {
    return (await this.kinds.gates.for(name).promise(payload)) !== false;
  }

  ask<Answer>(name: string, payload: unknown): Promise<Answer | undefined> {
    return this.kinds.questions.for(name).promise(payload) as Promise<Answer | undefined>;
  }

  transform<Value>(name: string, value: Value): Value {
    return this.kinds.transforms.for(name).call(value) as Value;
  }

  /** tapable cannot untap, so a hook is built when it is first raised, and again after any listener comes or goes. */
  private freshKinds() {
    const asyncKind = <Hook extends Pick<AsyncSeriesBailHook<[unknown], unknown>, "tapPromise">>(
      kind: AsyncKind,
      create: () => Hook,
    ) =>
      this.tapped(create, (hook, tap, name, listener) =>
        hook.tapPromise(tap, (payload) => this.hear(kind, name, listener, payload)),
      );
    const bailing = () => new AsyncSeriesBailHook<[unknown], unknown>(["payload"]);
    return {
      events: asyncKind("event", () => new AsyncSeriesHook<[unknown]>(["payload"])),
      gates: asyncKind("gate", bailing),
      questions: asyncKind("question", bailing),
      transforms: this.tapped(
        () => new SyncWaterfallHook<[unknown]>(["value"]),
        (hook, tap, name, listener) => hook.tap(tap, (value) => this.passThrough(name, listener, value)),
      ),
    };
  }

  private tapped<Hook>(
    create: () => Hook,
    tap: (hook: Hook, options: { name: string; stage: number }, name: string, listener: Listener) => void,
  ): HookMap<Hook> {
    const hooks = new HookMap(create);
    hooks.intercept({
      factory: (name: string, hook) => {
        for (const listener of this.listeners.get(name) ?? [])
          tap(hook, { name: listener.plugin, stage: this.rules.stageOf(listener.plugin) }, name, listener);
        return hook;
      },
    });
    return hooks;
  }

  /** Gives what makes tapable stop at this listener, if anything does. */
  private async hear(kind: AsyncKind, name: string, listener: Listener, payload: unknown): Promise<unknown> {
    // Its plugin may have unloaded while an earlier listener waited on a dialog.
    if (!this.listeners.get(name)?.has(listener)) return undefined;
    try {
      const result = await listener.listen(payload);
      return kind === "question" || result === false ? result : undefined;
    } catch (error) {
      if (kind === "question" && this.rules.isAnswer(error)) throw error;
      this.rules.onError(listener.plugin, name, error, payload);
      return kind === "gate" ? false : undefined;
    }
  }

  private passThrough(name: string, listener: Listener, value: unknown): unknown {
    try {
      return atOnce(listener.listen(value)) ?? value;
    } catch (error) {
      this.rules.onError(listener.plugin, name, error, value);
      return value;
    }
  }
}

/** Refuses a promise where an answer is needed now. As a condition's answer it would count as true. */
export function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw new TypeError("This function must answer at once, so it cannot be async.");
}
