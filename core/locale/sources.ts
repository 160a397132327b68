import { readFileSync, statSync } from "node:fs";
import { listFolder } from "../files/folders.ts";
import type { Place } from "../kernel/fault.ts";

/** The message ids that one file of code or YAML may use, found by looking at its text. */
export interface Source {
  /** Every word that could be an id. */
  words: string[];
  /** Ids that are put together at run time, as in `chess-${piece}`, or picked by a prefix such as "chess-". */
  patterns: RegExp[];
  /** Ids that are given outright to a function that takes one. */
  spoken: { id: string; place: Place }[];
  /** Words like ids in fields that often hold one, as in `label: "mail-alert"`. */
  named: Source["spoken"];
}

const SPOKEN =
  /(?:\.speak|\bmsg|\bnew Refusal|\bui\.(?:input|confirm|choose|toggles|view|edit))\(\s*["']([\w-]+)["']\s*[,)]/g;
const NAMED = /\b(?:label|description|name|template|text|title):\s*["']([a-z]\w*-[\w-]+)["']/g;
const COMMENT = /^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm;

export function readSources(folder: string): Source[] {
  return listFolder(folder, /^(?!(node_modules|test)$)/).flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return readSources(file);
    return stats && /(?<!\.d)\.([cm]?[jt]sx?|ya?ml)$/.test(file) ? readSource(file) : [];
  });
}

function readSource(file: string): Source {
  // Only ASCII matters here, so this much decoding is enough for UTF-16 too.
  const whole = readFileSync(file, "latin1").replaceAll("\0", "");
  const text = whole.replace(COMMENT, (comment) => comment.replace(/./g, " "));
  const templates = [...text.matchAll(/`([a-z][\w-]*-\$\{[^`]*)`/gi)].map(([, template]) =>
    template!.replace(/\$\{.*\}/s, "*"),
  );
  const prefixes = [...text.matchAll(/["']([a-z][\w-]*-)["']/gi)].map(([, prefix]) => `${prefix}*`);
  const mentions = (pattern: RegExp) =>
    [...text.matchAll(pattern)].map((match) => {
      const lines = text.slice(0, match.index + match[0].lastIndexOf(match[1]!)).split("\n");
      return { id: match[1]!, place: { file, line: lines.length, column: lines.at(-1)!.length } };
    });
  return {
    words: text.match(/[a-z][\w-]*/gi) ?? [],
    patterns: [...templates, ...prefixes]
      .filter((pattern) => /^[\w*-]+$/.test(pattern))
      .map((pattern) => new RegExp(`^${pattern.replace("*", ".+")}$`)),
    spoken: mentions(SPOKEN),
    named: /\.ya?ml$/.test(file) ? [] : mentions(NAMED),
  };
}
