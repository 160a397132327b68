// Markdown once it has been understood. It has no way to hold a script, a style or a picture.

export const STYLES = ["em", "strong", "s", "code", "kbd", "sub", "sup"] as const;

/** Text, in which "\n" is a line break that the author meant; or a styled run; or a link. */
export type Inline =
  | string
  | { kind: (typeof STYLES)[number]; content: Inline[] }
  | { kind: "link"; target: string; content: Inline[] };

/** `line` is the line of the source on which a thing begins, counting from 0. */
export type Block =
  | { kind: "paragraph"; line: number; content: Inline[] }
  | { kind: "heading"; line: number; level: number; content: Inline[] }
  | { kind: "code"; line: number; text: string }
  | { kind: "rule" }
  | { kind: "quote"; blocks: Block[] }
  | { kind: "list"; start: number | undefined; items: Block[][] }
  | { kind: "table"; rows: TableRow[] };

export interface TableRow {
  line: number;
  isHead: boolean;
  cells: Inline[][];
}

/** One way to show a text. */
export interface Rendering {
  text: string;
  /** For each of its lines, the line of the source that it came from. It is -1 where reading cannot begin. */
  sourceLines: Int32Array;
}

/** A line of a rendering, and where it came from. */
export type Line = [text: string, sourceLine: number];

const BLANK: Line = ["", -1];

export function wordsOf(content: readonly Inline[]): string {
  return content.reduce<string>((words, part) => {
    const own = typeof part === "string" ? part : wordsOf(part.content);
    // Or two to the tenth would be read as 210.
    const isPower =
      typeof part !== "string" && part.kind === "sup" && /^-?\d/.test(own) && /\d/.test(words.slice(-1));
    return words + (isPower ? "^" : "") + own;
  }, "");
}

/** With neighbouring texts made one. */
export function joined(parts: readonly Inline[]): Inline[] {
  const content: Inline[] = [];
  for (const part of parts) {
    const last = content.at(-1);
    if (typeof part === "string" && typeof last === "string") content[content.length - 1] = last + part;
    else content.push(part);
  }
  return content;
}

export const isWebAddress = (target: string) => /^(https?:\/\/|mailto:)/i.test(target);

/** The lines of a text that all came from one line of the source. */
export function linesAt(sourceLine: number, text: string): Line[] {
  return text.split("\n").map((each) => [each, sourceLine]);
}

export function withBlanksBetween(groups: readonly Line[][]): Line[] {
  return groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? [BLANK, ...lines] : lines));
}

export function renderingOf(lines: readonly Line[], ending: string): Rendering {
  return {
    text: lines.map(([text]) => text).join("\n") + ending,
    sourceLines: Int32Array.from(lines, ([, line]) => line),
  };
}
