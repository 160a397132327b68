import { isComment, isTag, isText, type ChildNode as Node, type Element } from "domhandler";
import { textContent } from "domutils";
import { parseDocument } from "htmlparser2";
import { toHtml } from "./to-html.ts";
import { joined, STYLES, wordsOf, type Block, type Inline, type TableRow } from "./tree.ts";

const SAME_STYLE: Record<string, string> = {
  b: "strong",
  i: "em",
  del: "s",
  strike: "s",
  tt: "code",
  samp: "code",
};
const BLOCK =
  /^(?:p|h[1-6]|[uod]l|li|d[td]|pre|hr|blockquote|table|div|center|details|summary|figure|figcaption|caption|section|article|aside|nav|main|header|footer|address)$/;
/** Where these scripts wrap there was no space. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\uff00-\uffef]`;
const WRAPPED_WITHOUT_SPACE = new RegExp(`\\n(?<=${UNSPACED}\\n)(?=${UNSPACED})`, "gu");
const NAMED_HEADING = /\{ ?#([^\s{}]+) ?\}\s*$/;

/** Something at a line of the source, which counts from 0. */
interface Placed {
  line: number;
}

export interface Parsed {
  blocks: Block[];
  headings: (Block & { kind: "heading" })[];
  /** The places that the author named, in HTML or as `{#name}` after a heading. */
  anchors: (Placed & { name: string })[];
  links: (Placed & { target: string; words: string })[];
}

export function parse(markdown: string): Parsed {
  const reader = new TreeReader();
  const blocks = reader.blocks(parseDocument(toHtml(markdown)).children);
  return { blocks, headings: reader.headings, anchors: reader.anchors, links: reader.links };
}

class TreeReader {
  readonly headings: Parsed["headings"] = [];
  readonly anchors: Parsed["anchors"] = [];
  readonly links: Parsed["links"] = [];
  private line = 0;

  /** Whatever stands between blocks makes a paragraph. */
  blocks(nodes: readonly Node[]): Block[] {
    const groups: Block[][] = [];
    let loose: Inline[] = [];
    let line = this.line;
    const endParagraph = () => {
      if (loose.length === 0) return;
      const content = tidied(loose);
      if (content.length > 0)
        groups.push([{ kind: "paragraph", line, content: withoutPrefixMarks(content) }]);
      loose = [];
    };
    for (const node of nodes) {
      if (loose.length === 0 && isText(node) && node.data === "\n") continue;
      if (isComment(node) || holdsBlocks(node)) {
        endParagraph();
        if (isTag(node)) groups.push(this.block(node));
        else this.inline([node]);
        line = this.line;
      } else for (const part of this.inline([node])) loose.push(part);
    }
    endParagraph();
    return groups.flat();
  }

  private block(element: Element): Block[] {
    const { name, children, attribs } = element;
    const { line } = this;
    this.noteAnchor(element);
    if (/^h\d$/.test(name)) return this.heading(element);
    if (name === "hr") return [{ kind: "rule" }];
    if (name === "pre") return [{ kind: "code", line, text: textContent(element).replace(/^\n|\s+$/g, "") }];
    if (name === "blockquote") return [{ kind: "quote", blocks: this.blocks(children) }];
    if (name === "table") return this.table(element);
    if (name !== "ul" && name !== "ol") return this.blocks(children);
    const items = children.map((child) => this.blocks([child])).filter((blocks) => blocks.length > 0);
    const start =
      name === "ul" ? undefined : /^\d{1,9}$/.test(attribs.start ?? "") ? Number(attribs.start) : 1;
    return items.length > 0 ? [{ kind: "list", start, items }] : [];
  }

  private heading({ name, children }: Element): Block[] {
    const { line } = this;
    const parts = this.inline(children);
    const last = parts.at(-1);
    const named = typeof last === "string" && NAMED_HEADING.exec(last);
    if (named) {
      this.anchors.push({ name: named[1]!, line });
      parts[parts.length - 1] = last.slice(0, named.index);
    }
    const heading = { kind: "heading" as const, line, level: Number(name[1]), content: tidied(parts) };
    if (heading.content.length === 0) return [];
    this.headings.push(heading);
    return [heading];
  }

  private table(table: Element): Block[] {
    const rows: TableRow[] = [];
    const caption: Block[][] = [];
    const read = (node: Node): void => {
      if (!isTag(node) || !/^t(r|head|body|foot)$/.test(node.name))
        return void caption.push(this.blocks([node]));
      if (node.name !== "tr") return node.children.forEach(read);
      const { line } = this;
      const cells = node.children.filter(isTag);
      const isHead = rows.length === 0 && cells.every(({ name }) => name === "th");
      rows.push({ line, isHead, cells: cells.map((cell) => tidied(this.inline([cell]))) });
    };
    table.children.forEach(read);
    return [...caption.flat(), ...(rows.length > 0 ? [{ kind: "table" as const, rows }] : [])];
  }

  private inline(nodes: readonly Node[]): Inline[] {
    return nodes.flatMap((node): Inline | Inline[] => {
      if (isText(node)) return node.data.replace(WRAPPED_WITHOUT_SPACE, "").replace(/[\t\n\r\f]/g, " ");
      if (isComment(node)) this.line = Number(node.data);
      if (!isTag(node)) return [];
      const { name, attribs, children } = node;
      const { line } = this;
      this.noteAnchor(node);
      if (name === "br") return "\n";
      // A picture is its description: a document may not make the reader fetch anything.
      if (name === "img") return (attribs.alt ?? "").replace(/\s+/g, " ");
      const content = this.inline(children);
      const words = name === "a" ? wordsOf(content).trim() : "";
      if (attribs.href && words) {
        this.links.push({ target: attribs.href, words, line });
        return { kind: "link", target: attribs.href, content };
      }
      const kind = STYLES.find((style) => style === (SAME_STYLE[name] ?? name));
      return kind && content.length > 0
        ? { kind, content }
        : BLOCK.test(name) || /^t[dh]$/.test(name)
          ? [" ", ...content, " "]
          : content;
    });
  }

  private noteAnchor({ name: tag, attribs }: Element): void {
    const name = attribs.id ?? (tag === "a" ? attribs.name : undefined);
    if (name) this.anchors.push({ name, line: this.line });
  }
}

function holdsBlocks(node: Node): boolean {
  return isTag(node) && (BLOCK.test(node.name) || (!node.attribs.href && node.children.some(holdsBlocks)));
}

/** Drops the spaces that HTML would not show. */
function tidied(parts: readonly Inline[]): Inline[] {
  const content = joined(parts).flatMap((part, index, all): Inline[] => {
    if (typeof part !== "string") return [part];
    let text = part.replace(/ {2,}/g, " ").replace(/ \n ?|\n /g, "\n");
    if (index === 0) text = text.trimStart();
    if (index === all.length - 1) text = text.trimEnd();
    return text ? [text] : [];
  });
  return wordsOf(content).trim() ? content : [];
}

/** GitHub's task boxes, as `[x]`, and the names of its alerts, as `[!NOTE]`. */
function withoutPrefixMarks([first, ...rest]: Inline[]): Inline[] {
  if (typeof first !== "string") return [first!, ...rest];
  const plain = first
    .replace(/^\[([ xX])\](?= )/, (_, mark) => (mark === " " ? "☐" : "☑"))
    .replace(
      /^\[!([a-z])([a-z]+)\][-+]?\s?/i,
      (_, initial: string, tail: string) => `${initial.toUpperCase()}${tail.toLowerCase()}: `,
    );
  return [plain, ...rest];
}
