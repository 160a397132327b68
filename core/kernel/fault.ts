import { closest, distance } from "fastest-levenshtein";

/** Where a fault was found. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/**
 * A mistake that a modder or an owner can mend: a broken file, a bad setting, a plugin that will not load.
 * It prints as one line, `file:line:column: message [code]`, and the manual explains every code.
 */
export class Fault extends Error {
  override name = "Fault";

  constructor(
    readonly code: string,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }

  override toString(): string {
    const { file, line, column } = this.place;
    const where = [file, line, column].filter((part) => part !== undefined).join(":");
    return `${where && `${where}: `}${this.message} [${this.code}]`;
  }
}

/** Receives faults that do not stop the work at hand. */
export type Report = (fault: Fault) => void;

/** The end of an error message that offers the nearest valid name, or nothing when none is near. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return "";
  const qualified = names.find((other) => other.endsWith(`.${name}`));
  const nearest = qualified ?? closest(name, names);
  const isNear = qualified || distance(name, nearest) <= Math.max(2, name.length * 0.6);
  return isNear ? ` Did you mean "${nearest}"?` : "";
}

/** The name that this one is a slip of the fingers for. Unlike `suggest`, it leaves alone a name that may be somebody else's. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  const bare = (text: string) => text.toLowerCase().replace(/[-_.:\s]/g, "");
  const limit = name.length > 6 ? 2 : name.length > 3 ? 1 : 0;
  // Two letters that have changed places count as two edits, but are one slip.
  const hasSameLetters = (other: string) => [...bare(name)].sort().join() === [...bare(other)].sort().join();
  return [...known].find(
    (other) => distance(bare(name), bare(other)) <= (limit === 1 && hasSameLetters(other) ? 2 : limit),
  );
}

/** The cause of anything thrown, in one line. */
export function causeOf(error: unknown): string {
  const text = error instanceof Error && !(error instanceof Fault) ? error.message : String(error);
  return text.replace(/\s*\n\s*/g, " ").trim();
}

/** Runs `work`, reporting a fault instead of throwing it. Other errors are bugs, and pass through. */
export function reporting<T>(report: Report, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    report(error);
    return undefined;
  }
}

/** Several faults that together stop something. */
export class Faults extends Error {
  override name = "Faults";

  constructor(readonly faults: readonly Fault[]) {
    super(faults.join("\n"));
  }
}

/** One line for each fault among `Faults`, or the cause of anything else. */
export function causesOf(error: unknown): string[] {
  return (error instanceof Faults ? error.faults : [error]).map(causeOf);
}
