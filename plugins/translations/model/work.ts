import type { Account, Phrase } from "menuhall";

/** What is being translated, and into which language: a document by its slug, or the messages of a plugin. */
export interface Subject {
  document?: string;
  plugin?: string;
  locale: string;
}

/**
 * `check` could not be lined up with its source for sure. `removed` has lost its source, and `own` is the translator's own addition.
 */
export type State = "new" | "changed" | "check" | "removed" | "own" | "done";

/** One thing to translate: a title, a heading, a paragraph, a list item, a table's row or a message. */
export interface Unit {
  id: string;
  kind: string;
  state: State;
  source?: string;
  /** The source that `target` was made from, if that has since changed. */
  was?: string;
  target?: string;
  /** In a document, how many units before it have the same source. */
  repeat?: number;
}

/** New words for a unit, as it was when its translator saw it. `null` takes a removed unit out. */
export interface Edit {
  unit: Unit;
  text: string | null;
}

export interface Sheet {
  title: Phrase;
  sourceLocale: string;
  units: Unit[];
}

/** Documents and menus are translated in the same way, through this. */
export interface Work {
  read(): Promise<Sheet>;
  /** Saves all of these or none. Throws a `Refusal` if a unit is no longer as it was. `amends` follows a save in the same sitting. */
  save(editor: Account | undefined, edits: readonly Edit[], amends?: boolean): Promise<void>;
  /** What its transcriber has still to say of it, once no unit needs work. */
  wants(): { current: boolean; publishing: boolean };
  finish(editor: Account | undefined, publishes: boolean): Promise<void>;
}

export const needsWork = ({ state }: Unit) => state !== "done" && state !== "own";

/** Ids go by position, which any edit of the source can shift. So a unit is known by its source, and which use of that it is. */
export function isSameUnit(a: Unit, b: Unit): boolean {
  const isRepeatable = a.repeat !== undefined && b.repeat !== undefined;
  return (
    a.source !== undefined && a.source === b.source && (isRepeatable ? a.repeat === b.repeat : a.id === b.id)
  );
}

/** The unit as it is now, unless its source or its translation has changed. One with no source is known by its translation. */
export function findAgain<U extends Unit>(units: readonly U[], unit: Unit): U | undefined {
  const same = units.filter(
    (each) =>
      each.target === unit.target && (unit.source === undefined ? !each.source : isSameUnit(each, unit)),
  );
  return same.find(({ id }) => id === unit.id) ?? same.find(needsWork) ?? same[0];
}
