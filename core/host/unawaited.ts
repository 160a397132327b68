import { Fault, type Report } from "../kernel/fault.ts";
import { placeInTrace } from "./traces.ts";

/** A promise that knows whether anybody has waited for it. */
class Watched<T> extends Promise<T> {
  isAwaited = false;

  override then<A = T, B = never>(
    resolved?: ((value: T) => A | PromiseLike<A>) | null,
    rejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(resolved, rejected);
  }
}

/** A gate's promise counts as true, so a plugin that forgets `await` lets everybody through. */
export function mustBeAwaited(
  passing: Promise<boolean>,
  hook: string,
  dir: string,
  report: Report,
): Promise<boolean> {
  const call = new Error();
  const watched = new Watched<boolean>((resolve) => resolve(passing));
  const check = () => watched.isAwaited || report(unawaitedGate(hook, placeInTrace(dir, call)));
  void passing.then(() => setImmediate(check));
  return watched;
}

export function unawaitedGate(hook: string, place: Fault["place"] | undefined): Fault {
  return new Fault(
    "gate-unawaited",
    `Nothing waits for the gate "${hook}", so it stops nobody. Write: if (await ctx.gate(...)).`,
    place,
  );
}
