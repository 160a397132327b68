/** "1 fault", "2 faults". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b, and c". */
export function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en").format(names);
}
