import { parse } from "@fluent/syntax";
import { isTranslated, type MessageSet } from "./audit.ts";

/**
 * A translator's file with a commented-out copy of each message that `locale` lacks, each in the place that it
 * has in its original. As comments they leave the fallback in force. Not a character of `text` is changed.
 */
export function withStubs(
  text: string,
  locale: string,
  sources: readonly MessageSet[],
): { text: string; waiting: number } {
  const { ends, defined } = entriesIn(text);
  const insertions = new Map<number, string[]>();
  let waiting = 0;
  for (const { original } of sources) {
    const entries = parse(original?.text ?? "", {}).body;
    let [offset, heading] = [text.length, ""];
    for (const entry of entries) {
      const source = original!.text.slice(entry.span!.start, entry.span!.end);
      if (entry.type === "GroupComment") heading = source;
      if (entry.type !== "Message" && entry.type !== "Term") continue;
      const id = entry.type === "Term" ? `-${entry.id.name}` : entry.id.name;
      const isDone = defined.has(id) || isTranslated(id, locale, sources);
      if (!isDone && entry.type === "Message") waiting++;
      if (!isDone && !ends.has(id)) {
        const stub = source.replace(/^(?!#)(.?)/gm, (_, first: string) => (first ? `# ${first}` : "#"));
        insertions.set(offset, [...(insertions.get(offset) ?? []), ...(heading ? [heading] : []), stub]);
      }
      if (!isDone || ends.has(id)) heading = "";
      offset = ends.get(id) ?? offset;
    }
  }
  let result = text;
  for (const [offset, stubs] of [...insertions].sort(([a], [b]) => b - a)) {
    const [before, after] = [result.slice(0, offset), result.slice(offset)];
    // A blank line on each side keeps a stub from becoming the comment of its neighbour.
    const lead = before === "" || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    const tail = /^\n(\n|$)/.test(after) ? "" : "\n";
    result = `${before}${lead}${stubs.join("\n\n")}${tail}${after}`;
  }
  return { text: result, waiting };
}

/** Where each entry of a file ends, be it translated, malformed or still a stub; and which are translated. */
function entriesIn(text: string): { ends: Map<string, number>; defined: Set<string> } {
  const ends = new Map<string, number>();
  const defined = new Set<string>();
  for (const entry of parse(text, {}).body) {
    const { start, end } = entry.span!;
    const source = text.slice(start, end).trimEnd();
    for (const [, id] of source.matchAll(/^(?:# )?(-?[a-z][\w-]*) *=/gim))
      ends.set(id!, start + source.length);
    if (entry.type === "Message") defined.add(entry.id.name);
  }
  return { ends, defined };
}
