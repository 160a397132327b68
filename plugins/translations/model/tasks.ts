// The work that a large or hostile text could make slow. It runs on a thread of its own.
import { lineUp, type Row, type Texts } from "./alignment.ts";

export { assemble } from "./assembly.ts";
export { sourceInGit } from "./earlier-source.ts";

/** Undefined if there are more than `most` rows, which would hold up the main thread as they cross to it. */
export function lineUpAtMost(most: number, texts: Texts): Row[] | undefined {
  const rows = lineUp(texts);
  return rows.length > most ? undefined : rows;
}
