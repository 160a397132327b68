// The formatted view, for our own client. It is data and not HTML, so a client never has to parse any.
import type { Block, Inline } from "./tree.ts";

/** Text, or `[tag, properties, ...children]`. */
type Element =
  string | [tag: string, properties: { line?: number; start?: number; target?: string }, ...Element[]];

export function elementsOf(blocks: readonly Block[]): Element[] {
  return blocks.map((block): Element => {
    switch (block.kind) {
      case "paragraph":
        return ["p", { line: block.line }, ...inline(block.content)];
      case "heading":
        return [`h${block.level}`, { line: block.line }, ...inline(block.content)];
      case "code":
        return ["pre", { line: block.line }, block.text];
      case "rule":
        return ["hr", {}];
      case "quote":
        return ["blockquote", {}, ...elementsOf(block.blocks)];
      case "list":
        return [block.start === undefined ? "ul" : "ol", { start: block.start }, ...block.items.map(item)];
      case "table": {
        const rows = block.rows.map(({ line, isHead, cells }): Element => [
          "tr",
          { line },
          ...cells.map((cell): Element => [isHead ? "th" : "td", {}, ...inline(cell)]),
        ]);
        const head = rows.splice(0, block.rows[0]!.isHead ? 1 : 0).map((row): Element => ["thead", {}, row]);
        return ["table", {}, ...head, ["tbody", {}, ...rows]];
      }
    }
  });
}

/** A paragraph of its own would part an item's first words from its bullet. */
function item(blocks: readonly Block[]): Element {
  const [first, ...rest] = blocks;
  return first?.kind === "paragraph"
    ? ["li", { line: first.line }, ...inline(first.content), ...elementsOf(rest)]
    : ["li", {}, ...elementsOf(blocks)];
}

function inline(content: readonly Inline[]): Element[] {
  return content.flatMap((part): Element[] => {
    if (typeof part === "string")
      return part.split("\n").flatMap((line, index): Element[] => (index > 0 ? [["br", {}], line] : [line]));
    return [
      part.kind === "link"
        ? ["a", { target: part.target }, ...inline(part.content)]
        : [part.kind, {}, ...inline(part.content)],
    ];
  });
}
