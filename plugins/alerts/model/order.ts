import type { Alert } from "./alert.ts";

/**
 * Merges the two files' alerts. Each file's own order always holds, so that a sync or a hand edit takes effect;
 * `order` only decides how the two interleave. An alert that it does not name stays with the next one that it does.
 */
export function interleave(
  shared: readonly Alert[],
  independent: readonly Alert[],
  order: readonly unknown[],
): Alert[] {
  const rankOfNext = (alerts: readonly Alert[]) =>
    alerts.map(({ document }) => order.indexOf(document)).find((rank) => rank >= 0) ?? Infinity;
  const [left, right] = [[...shared], [...independent]];
  const merged: Alert[] = [];
  while (left.length > 0 && right.length > 0) {
    merged.push((rankOfNext(left) <= rankOfNext(right) ? left : right).shift()!);
  }
  return [...merged, ...left, ...right];
}

/** Whether the two files alone would give another order: they put shared alerts first. */
export function isInterleaved(alerts: readonly Pick<Alert, "scope">[]): boolean {
  return alerts.some(({ scope }, index) => scope === "shared" && alerts[index - 1]?.scope === "independent");
}
