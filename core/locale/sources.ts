import { mentionsIn, readCode, type CodeFile } from "../files/code.ts";
import type { Place } from "../kernel/fault.ts";

/** The message ids that one file of code or YAML may use, found by looking at its text. */
export interface Source {
  /** Every word that could be an id. */
  words: string[];
  /** Ids that are put together at run time, as in `chess-${piece}`, or picked by a prefix such as "chess-". */
  patterns: RegExp[];
  /** Ids that are given outright to a function that takes one. */
  spoken: { id: string; place: Place }[];
  /** Words like ids in places that often hold one, as in `label: "mail-alert"` or `say("mail-sent")`. */
  named: Source["spoken"];
  /** The names given to `ui.form`, and the ids of entries such as games. The ids of their labels begin with these. */
  forms: string[];
}

const SPOKEN =
  /(?:\.speak|\bmsg|\bnew Refusal|\bui\.(?:input|number|confirm|choose|toggles|view|edit))\(\s*["']([\w-]+)["']\s*[,)]/g;
const NAMED =
  /(?:\b(?:label|description|name|template|text|title):|(?<![.\w])(?:say|announce)\()\s*["']([a-z]\w*-[\w-]*\w)["']/g;

export function readSources(folder: string): Source[] {
  return readCode(folder).map(readSource);
}

function readSource(code: CodeFile): Source {
  const { file, text } = code;
  const templates = [...text.matchAll(/`([a-z][\w-]*-\$\{[^`]*)`/gi)].map(([, template]) =>
    template!.replace(/\$\{.*\}/s, "*"),
  );
  const prefixes = [...text.matchAll(/["']([a-z][\w-]*-)["']/gi)].map(([, prefix]) => `${prefix}*`);
  const mentions = (pattern: RegExp) => mentionsIn(code, pattern);
  return {
    words: text.match(/[a-z][\w-]*/gi) ?? [],
    patterns: [...templates, ...prefixes]
      .filter((pattern) => /^[\w*-]+$/.test(pattern))
      .map((pattern) => new RegExp(`^${pattern.replace("*", ".+")}$`)),
    spoken: mentions(SPOKEN),
    forms: mentions(/(?:\.form\(|\bid:)\s*["']([\w-]+)["']/g).map(({ id }) => id),
    named: /\.ya?ml$/.test(file) ? [] : mentions(NAMED),
  };
}
