import { useLayoutEffect, useState } from "preact/hooks";

/** A piece of state that code outside the components changes, and components follow with `useStore`. */
export class Store<State extends object> {
  private readonly watchers = new Set<(state: State) => void>();

  constructor(public state: Readonly<State>) {}

  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const watcher of this.watchers) watcher(this.state);
  }

  /** Calls `watcher` now and at every change, and gives back a way to stop. */
  watch(watcher: (state: State) => void): () => void {
    this.watchers.add(watcher);
    watcher(this.state);
    return () => this.watchers.delete(watcher);
  }
}

export function useStore<State extends object>(store: Store<State>): Readonly<State> {
  const [, setSeen] = useState(store.state);
  useLayoutEffect(() => store.watch(setSeen), [store]);
  return store.state;
}
