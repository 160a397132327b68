// Cuts Markdown into the pieces that a person would translate one at a time, keeping every character.
import MarkdownIt from "markdown-it";
import { splitFrontMatter } from "./front-matter.ts";

/** One piece of a text of Markdown. Each one's `lead` and `raw`, in order, make up the text. */
export interface MarkdownBlock {
  /** `other` is front matter, a rule, or the definitions of links. */
  kind: "heading" | "paragraph" | "item" | "row" | "html" | "code" | "other";
  /** What stands between the block before and this one. */
  lead: string;
  raw: string;
  /** The marks before its words, such as "## " or "> 1. ". */
  prefix: string;
  /** Its words, with their links and emphasis as written. */
  text: string;
  /** The marks after its words, such as the rule under a table's first row. */
  suffix: string;
}

const parser = new MarkdownIt({ html: true });
parser.core.ruler.disable(["inline", "linkify", "replacements", "smartquotes", "text_join"]);
const WHOLE: Readonly<Record<string, MarkdownBlock["kind"]>> = {
  fence: "code",
  code_block: "code",
  html_block: "html",
  hr: "other",
};

interface Span {
  kind: MarkdownBlock["kind"];
  from: number;
  to: number;
  text?: string;
}

/** Like `readMarkdown`, it is for a worker or a command. The lines of `text` end in LF. */
export function splitMarkdown(text: string): MarkdownBlock[] {
  const lines = text.split("\n");
  const blocks: MarkdownBlock[] = [];
  let end = 0;
  const add = ({ kind, from, to, text: words }: Span) => {
    while (to > from + 1 && !lines[to - 1]!.trim()) to--;
    const raw = lines.slice(from, to).join("\n");
    const lead =
      (blocks.length > 0 ? "\n" : "") +
      lines
        .slice(end, from)
        .map((line) => `${line}\n`)
        .join("");
    blocks.push({ kind, lead, raw, ...partsOf(raw, words) });
    end = to;
  };
  /** Lines that the parser has no block for. */
  const addLoose = (until: number) => {
    const loose = lines.slice(end, until).flatMap((line, index) => (/[^\s>]/.test(line) ? end + index : []));
    if (loose.length > 0) add({ kind: "other", from: loose[0]!, to: loose.at(-1)! + 1 });
  };
  for (const span of spansOf(text, lines)) {
    if (span.from < end) continue;
    addLoose(span.from);
    add(span);
  }
  addLoose(lines.length);
  return blocks;
}

function spansOf(text: string, lines: readonly string[]): Span[] {
  const tokens = parser.parse(splitFrontMatter(text).body, {});
  return tokens.flatMap(({ type, map }, index): Span | [] => {
    if (!map) return [];
    const [from, to] = map;
    const [before, words] = [tokens[index - 1]?.type, tokens[index + 1]?.content];
    if (WHOLE[type]) return { kind: WHOLE[type], from, to };
    if (type === "heading_open") return { kind: "heading", from, to, text: words };
    if (type === "paragraph_open")
      return { kind: before === "list_item_open" ? "item" : "paragraph", from, to, text: words };
    if (type !== "tr_open") return [];
    return {
      kind: "row",
      from,
      to: before === "thead_open" ? to + 1 : to,
      text: lines[from]!.replace(/^[\s>]+/, "").trimEnd(),
    };
  });
}

function partsOf(raw: string, words: string | undefined): Pick<MarkdownBlock, "prefix" | "text" | "suffix"> {
  const [lines, own] = [raw.split("\n"), words?.split("\n").map((line) => line.trimStart())];
  const start = own?.[0] ? lines[0]!.lastIndexOf(own[0]) : -1;
  if (!own || start < 0) return { prefix: "", text: raw, suffix: "" };
  const suffix = lines.slice(own.length).map((line) => `\n${line}`);
  return { prefix: lines[0]!.slice(0, start), text: own.join("\n"), suffix: suffix.join("") };
}
