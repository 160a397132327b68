import { listOf, msg, type Phrase } from "menuhall";
import { examine } from "./fluent.ts";
import { lostIn } from "./words.ts";
import type { Unit } from "./work.ts";

export const MAX_TITLE = 200;

const cellsIn = (row: string) =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/).length;

/** What is wrong with new words for a unit. An `error` keeps them from being saved, and `doubts` do not. */
export function doubtsAbout(
  { kind, source = "", was, target }: Unit,
  typed: string,
  locale: string,
): { error?: Phrase; doubts: Phrase[] } {
  if (kind === "title" && typed.length > MAX_TITLE)
    return { error: msg("translations-long-title", { max: MAX_TITLE }), doubts: [] };
  if (kind === "row" && cellsIn(typed) !== cellsIn(source))
    return { error: msg("translations-cells", { count: cellsIn(source) }), doubts: [] };
  const { error, doubts } =
    kind === "message" ? examine(source, typed, locale) : { error: undefined, doubts: [] as Phrase[] };
  // What the old translation did without as well is its translator's choice, and needs no asking again.
  const waived = target === undefined ? [] : lostIn(was ?? source, target);
  const lost = lostIn(source, typed).filter((each) => !waived.includes(each));
  if (lost.length > 0) doubts.push(msg("translations-lost", { things: listOf(lost) }));
  return { error, doubts };
}
