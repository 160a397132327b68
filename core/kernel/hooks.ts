import { AsyncSeriesBailHook, AsyncSeriesHook, SyncWaterfallHook } from "tapable";
import { Refusal } from "../locale/refusal.ts";
import type { Events, Gates, Questions, Transforms } from "./hook-types.ts";
import type { Undo } from "./scope.ts";

interface Listener {
  plugin: string;
  listen(payload: unknown): unknown;
}

/** Told of a listener that threw, with the payload that it was given. */
export type ListenerError = (plugin: string, hook: string, error: unknown, payload: unknown) => void;

/**
 * The four kinds of hook. A listener does not say which kind it expects, so it can wait on a hook that no
 * running plugin raises. The tapable hook is built at the first raising, and again after any listener comes
 * or goes, because tapable cannot untap.
 */
export class Hooks {
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly events = new Map<string, AsyncSeriesHook<[unknown]>>();
  private readonly gates = new Map<string, AsyncSeriesBailHook<[unknown], unknown>>();
  private readonly questions = new Map<string, AsyncSeriesBailHook<[unknown], unknown>>();
  private readonly transforms = new Map<string, SyncWaterfallHook<[unknown]>>();

  /** Listeners run by their plugin's `rank`, so that turning a plugin off and on does not move it to the end. */
  constructor(
    private readonly onError: ListenerError,
    private readonly rank: (plugin: string) => number,
  ) {}

  get taps(): number {
    return [...this.listeners.values()].reduce((sum, set) => sum + set.size, 0);
  }

  on(name: string, listener: Listener): Undo {
    const listeners = this.listeners.get(name) ?? new Set();
    const rebuild = () =>
      [this.events, this.gates, this.questions, this.transforms].forEach((built) => built.delete(name));
    this.listeners.set(name, listeners.add(listener));
    rebuild();
    return () => {
      listeners.delete(listener);
      rebuild();
    };
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): Promise<void> {
    let hook = this.events.get(name);
    if (!hook) {
      this.events.set(name, (hook = new AsyncSeriesHook(["payload"])));
      for (const [plugin, listen] of this.guarded(name, undefined))
        hook.tapPromise(plugin, async (value) => void (await listen(value)));
    }
    return hook.promise(payload);
  }

  async gate<Name extends keyof Gates>(name: Name, payload: Gates[Name]): Promise<boolean> {
    let hook = this.gates.get(name);
    if (!hook) {
      this.gates.set(name, (hook = new AsyncSeriesBailHook(["payload"])));
      for (const [plugin, listen] of this.guarded(name, false)) {
        hook.tapPromise(plugin, async (value) => ((await listen(value)) === false ? false : undefined));
      }
    }
    return (await hook.promise(payload)) !== false;
  }

  ask<Name extends keyof Questions>(
    name: Name,
    payload: Questions[Name]["ask"],
  ): Promise<Questions[Name]["answer"] | undefined> {
    let hook = this.questions.get(name);
    if (!hook) {
      this.questions.set(name, (hook = new AsyncSeriesBailHook(["payload"])));
      for (const [plugin, listen] of this.guarded(name, undefined, isRefusal))
        hook.tapPromise(plugin, listen);
    }
    return hook.promise(payload) as Promise<Questions[Name]["answer"] | undefined>;
  }

  transform<Name extends keyof Transforms>(name: Name, value: Transforms[Name]): Transforms[Name] {
    let hook = this.transforms.get(name);
    if (!hook) {
      this.transforms.set(name, (hook = new SyncWaterfallHook(["value"])));
      for (const { plugin, listen } of this.inOrder(name)) {
        hook.tap(plugin, (current) => {
          try {
            return atOnce(listen(current)) ?? current;
          } catch (error) {
            this.onError(plugin, name, error, current);
            return current;
          }
        });
      }
    }
    return hook.call(value) as Transforms[Name];
  }

  private inOrder(name: string): Listener[] {
    return [...(this.listeners.get(name) ?? [])].sort((a, b) => this.rank(a.plugin) - this.rank(b.plugin));
  }

  /** A hook's listeners, made safe: in tapable, one that throws would skip the rest. */
  private guarded(
    name: string,
    onThrow: unknown,
    endsHook?: (error: unknown) => boolean,
  ): [string, (payload: unknown) => Promise<unknown>][] {
    const listeners = this.listeners.get(name) ?? new Set();
    return this.inOrder(name).map((listener) => [
      listener.plugin,
      async (payload) => {
        // Its plugin may have unloaded while an earlier listener waited on a dialog.
        if (!listeners.has(listener)) return undefined;
        try {
          return await listener.listen(payload);
        } catch (error) {
          if (endsHook?.(error)) throw error;
          this.onError(listener.plugin, name, error, payload);
          return onThrow;
        }
      },
    ]);
  }
}

/** A refusal answers a question too, so it goes to whoever asked, and no later listener is asked. */
const isRefusal = (error: unknown) => error instanceof Refusal;

/** Refuses a promise where an answer is needed now. As a condition's answer it would count as true. */
export function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw new TypeError("This function must answer at once, so it cannot be async.");
}
