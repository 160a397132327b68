// Markdown again, for a client that formats it itself: only the forms that every dialect of it reads alike.
// Wrapped lines have been joined, so the client may take each line end that is left for a break.
import {
  isWebAddress,
  joined,
  linesAt,
  withBlanksBetween,
  wordsOf,
  type Block,
  type Inline,
  type Line,
  type TableRow,
} from "./tree.ts";

const INDENT = "    ";

export function basicLines(blocks: readonly Block[], isNested = false): Line[] {
  return withBlanksBetween(blocks.map((block) => linesOf(block, isNested)));
}

/** Reading can begin only at the start of a block or of an item. Anywhere else, the rest would lose its shape. */
function fromStart(lines: readonly Line[], prefix: (row: number) => string = () => ""): Line[] {
  return lines.map(([text, line], row) => [(prefix(row) + text).trimEnd(), row === 0 ? line : -1]);
}

function linesOf(block: Block, isNested: boolean): Line[] {
  switch (block.kind) {
    case "paragraph":
      return linesAt(
        block.line,
        markdownOf(block.content)
          .replace(/^(\d+(?=\. )|(?=[#>~]|[-+=](?:[ =-]|$)))/gm, "$1\\")
          .replaceAll("\\~", "&#126;"),
      );
    case "heading":
      return linesAt(
        block.line,
        `${"#".repeat(block.level)} ${onOneLine(block.content).replace(/#$/, "\\#")}`,
      );
    case "code":
      return isNested || block.text.includes("```")
        ? fromStart(linesAt(block.line, block.text), () => INDENT)
        : fromStart(linesAt(block.line, `\`\`\`\n${block.text}\n\`\`\``));
    case "rule":
      return linesAt(-1, "---");
    case "quote":
      return fromStart(basicLines(block.blocks, true), () => "> ");
    case "list":
      return block.items.flatMap((item, index) => {
        const bullet = block.start === undefined ? "- " : `${block.start + index}. `;
        const isTight = item.length === 1 || (item.length === 2 && item[1]!.kind === "list");
        const lines = isTight
          ? item.flatMap((each) => linesOf(each, true))
          : [...basicLines(item, true), ...linesAt(-1, "")];
        return fromStart(lines, (row) => (row === 0 ? bullet : INDENT));
      });
    case "table":
      return fromStart(linesAt(block.rows[0]!.line, tableOf(block.rows)));
  }
}

function tableOf(rows: readonly TableRow[]): string {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const lineOf = (cells: string[]) => `| ${cells.join(" | ")} |`;
  const texts = rows.map(({ cells }) => cells.map((cell) => onOneLine(cell).replaceAll("|", "\\|")));
  const names = rows[0]!.isHead ? texts.shift()! : [];
  const head = Array.from({ length: width }, (_, column) => names[column] ?? "");
  return [head, head.map(() => "---"), ...texts].map(lineOf).join("\n");
}

const onOneLine = (content: readonly Inline[]) => markdownOf(content).replaceAll("\n", "<br>");

function markdownOf(content: readonly Inline[]): string {
  const parts = joined(withoutOwnLinks(content));
  return parts
    .map((part, index) => (typeof part === "string" ? escaped(part, index < parts.length - 1) : styled(part)))
    .join("");
}

/** Only the server can follow those. */
function withoutOwnLinks(content: readonly Inline[]): Inline[] {
  return content.flatMap((part) =>
    typeof part !== "string" && part.kind === "link" && !isWebAddress(part.target)
      ? withoutOwnLinks(part.content)
      : part,
  );
}

function styled(part: Exclude<Inline, string>): string {
  const inner = markdownOf(part.content);
  if (part.kind === "link") {
    const address = part.target.replace(/[\s()<>"\\]/g, (mark) =>
      /[()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
    );
    return `[${inner}](${address})`;
  }
  const words = wordsOf(part.content);
  const mark = { em: "*", strong: "**", code: "`", kbd: "`" }[part.kind as string];
  if (mark === "`") return /[`\n<[]/.test(words) ? `<code>${inner}</code>` : mark + words + mark;
  return mark && inner === inner.trim() ? mark + inner + mark : `<${part.kind}>${inner}</${part.kind}>`;
}

/** What comes next may be a link, which a "!" before it would turn into a picture. */
function escaped(text: string, isFollowed: boolean): string {
  return `${text}${isFollowed ? "[" : " "}`
    .replace(/[\\*`]|\](?=[(:[])|!(?=\[)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replace(/<(?=\S)/g, "&lt;")
    .slice(0, -1);
}
