// The browser's storage may be full, forbidden or damaged. None of that should stop anyone playing.

type Place = "localStorage" | "sessionStorage";

export function recall<T>(key: string, place: Place = "localStorage"): T | undefined {
  try {
    return (JSON.parse(window[place].getItem(`menuhall.${key}`) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes it. */
export function keep(key: string, value: unknown, place: Place = "localStorage"): void {
  try {
    if (value === undefined) window[place].removeItem(`menuhall.${key}`);
    else window[place].setItem(`menuhall.${key}`, JSON.stringify(value));
  } catch {
    // It lasts as long as the page, then.
  }
}
