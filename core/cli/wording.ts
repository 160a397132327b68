/** "1 fault", "2 faults". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The last line of a check. */
export function verdict(faults: number): string {
  return faults > 0 ? `Found ${counted(faults, "fault")}.` : "No faults found.";
}

/** "a, b, and c". */
export function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en").format(names);
}
