const KEPT = 1000;
const KEPT_FOR_A_MENU = 32;

/**
 * Most players have the very same menus, so one copy serves them all. A copy is only ever found by comparing it with
 * what has just been made for a player, so none can be stale.
 */
export class SharedCopies<T> {
  private readonly byMenu = new Map<string, T[]>();
  private count = 0;

  find(menu: string, isAlike: (kept: T) => boolean): T | undefined {
    return this.byMenu.get(menu)?.find(isAlike);
  }

  keep(menu: string, copy: T): T {
    if (this.count >= KEPT) {
      this.byMenu.clear();
      this.count = 0;
    }
    const copies = this.byMenu.get(menu) ?? [];
    if (copies.length < KEPT_FOR_A_MENU) this.count++;
    else copies.shift();
    copies.push(copy);
    this.byMenu.set(menu, copies);
    return copy;
  }
}

/** Room for a full page of a list. Unshared, such a page outlives the young collections, and makes each of them slow. */
export const MOST_SHARED_ROWS = 250;

export function sameLists<T>(
  a: readonly T[] = [],
  b: readonly T[] = [],
  isAlike: (a: T, b: T) => boolean = Object.is,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!isAlike(a[index]!, b[index]!)) return false;
  return true;
}
