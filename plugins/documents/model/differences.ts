// What differs between two texts. It may be slow, so a server calls it on a worker.
import { diffArrays } from "diff/lib/diff/array.js";

const DIFF_MILLISECONDS = 1000;
const MAX_LISTED = 2000;

export interface Difference {
  before: string | undefined;
  after: string | undefined;
}

/** The first of the paragraphs that differ, and how many more do. */
export function compare(oldText: string, newText: string): { shown: Difference[]; more: number } {
  const all = differences(oldText, newText);
  return { shown: all.slice(0, MAX_LISTED), more: Math.max(0, all.length - MAX_LISTED) };
}

/** The paragraphs that were added (no `before`), removed (no `after`) or changed. */
function differences(oldText: string, newText: string): Difference[] {
  const paragraphs = (text: string) => text.split(/\n\s*\n/).flatMap((paragraph) => paragraph.trim() || []);
  const [old, fresh] = [paragraphs(oldText), paragraphs(newText)];
  const runs = diffArrays(old, fresh, { timeout: DIFF_MILLISECONDS });
  if (!runs) return paired(missingFrom(fresh, old), missingFrom(old, fresh));
  return runs.flatMap((run, index) => {
    const next = runs[index + 1];
    if (run.removed) return paired(run.value, next?.added ? next.value : []);
    return run.added && !runs[index - 1]?.removed ? paired([], run.value) : [];
  });
}

function missingFrom(others: string[], paragraphs: string[]): string[] {
  const there = new Set(others);
  return paragraphs.filter((paragraph) => !there.has(paragraph));
}

function paired(removed: string[], added: string[]): Difference[] {
  const length = Math.max(removed.length, added.length);
  return Array.from({ length }, (_, index) => ({ before: removed[index], after: added[index] }));
}
