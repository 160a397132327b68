import { isDeepStrictEqual } from "node:util";
import { isEquivalent, isObject } from "./metadata.ts";

/** One thing as it was, as a server has it now, and as upstream has it now. */
export interface Sides<T> {
  base: T;
  local: T;
  upstream: T;
}

/** A value's three sides, with what the server's earlier exports said it was. Undefined means absent. */
export interface Values extends Sides<unknown> {
  exported: readonly unknown[];
}

/** Given the keys that lead to a value that both sides changed, gives the one that stands. */
export type Resolver = (keys: string[], values: Sides<unknown>) => unknown;

type Entries = Map<string, unknown>;

/**
 * Merges JSON entry by entry: objects by key, lists of names as sets, and alerts by document.
 * Where both sides changed one value, `resolve` decides.
 */
export function mergeValues(values: Values, resolve: Resolver, keys: string[] = []): unknown {
  const { base, local, upstream, exported } = values;
  if ((isDeepStrictEqual(local, base) && exported.length === 0) || isDeepStrictEqual(local, upstream))
    return upstream;
  if (isDeepStrictEqual(upstream, base)) return local;

  const [mine, theirs] = [entriesOf(local), entriesOf(upstream)];
  if (mine && theirs && Array.isArray(local) === Array.isArray(upstream)) {
    const before = entriesOf(base) ?? new Map<string, unknown>();
    const sent = exported.map(entriesOf);
    const merged = mergeOrder({ base: before, local: mine, upstream: theirs }).flatMap((key) => {
      const sides = { base: before.get(key), local: mine.get(key), upstream: theirs.get(key) };
      const value = mergeValues({ ...sides, exported: sent.map((each) => each?.get(key)) }, resolve, [
        ...keys,
        key,
      ]);
      return value === undefined ? [] : [[key, value] as const];
    });
    return Array.isArray(local) ? merged.map(([, value]) => value) : Object.fromEntries(merged);
  }

  // Upstream only has what this server sent it, so the local value is the newer.
  if (exported.some((sent) => isEquivalent(sent, upstream))) return local;
  const wasTakenBack = exported.some((sent) => !isEquivalent(sent, base));
  return isEquivalent(local, base) && !wasTakenBack ? upstream : resolve(keys, values);
}

/** Undefined for a value that can only be merged whole. */
function entriesOf(value: unknown): Entries | undefined {
  if (isObject(value)) return new Map(Object.entries(value));
  if (!Array.isArray(value)) return undefined;
  const entries: Entries = new Map();
  for (const item of value as unknown[]) {
    const key = isObject(item) ? item.document_id : item;
    if (typeof key !== "string" || entries.has(key)) return undefined;
    entries.set(key, item);
  }
  return entries;
}

/** The order of the side that reordered, or else upstream's. The other's additions stay ahead of what followed them. */
function mergeOrder({ base, local, upstream }: Sides<Entries>): string[] {
  const sharedWith = (one: Entries, other: Entries) => [...one.keys()].filter((key) => other.has(key));
  const isReordered = !isDeepStrictEqual(sharedWith(local, base), sharedWith(base, local));
  const [leading, following] = isReordered ? [local, upstream] : [upstream, local];
  const order = [...leading.keys()];
  let next: string | undefined;
  for (const key of [...following.keys()].reverse()) {
    if (!leading.has(key)) order.splice(next === undefined ? order.length : order.indexOf(next), 0, key);
    next = key;
  }
  return order;
}
