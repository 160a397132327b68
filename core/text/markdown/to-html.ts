// The first half of parsing. Markdown may hold HTML, so it all becomes HTML, which `parse.ts` then reads.
import MarkdownIt from "markdown-it";
import emphasisBesideCjk from "markdown-it-cjk-friendly";
import footnotes from "markdown-it-footnote";

const MAX_TOKENS = 250_000;
/** A line shorter than this was not wrapped for its length. */
const SHORT_LINE = 50;

/** Any other tag is shown as it was typed, since `<name>` is most often a blank to fill in. */
const HARMLESS = new Set(
  `a abbr address article aside b bdi bdo big blockquote br caption center cite code col colgroup dd del details dfn div dl
  dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li main mark nav ol p picture pre q rp rt
  ruby s samp section small source span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr`.split(
    /\s+/,
  ),
);
const NEVER_CLOSED = new Set(["br", "hr", "img", "source", "wbr"]);
const MARKUP =
  /(<!--[^]*?-->|<style\b[^]*?<\/style>)|<\/?([a-z][a-z\d]*)(?:[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*)?>|</gi;

const parser = new MarkdownIt({ html: true }).use(footnotes).use(emphasisBesideCjk as never);
type Token = ReturnType<typeof parser.parse>[number];
const { escapeHtml } = parser.utils;

// A link is known by its target as written. Each rendering decides which targets may be followed.
parser.normalizeLink = (target) => target;
parser.validateLink = () => true;
// A few lines of table can stand for any number of cells, so the count cannot wait for the end.
parser.block.ruler.before("table", "limit", ({ tokens }) => {
  checkCount(tokens.length);
  return false;
});
Object.assign(parser.renderer.rules, {
  footnote_ref: (tokens: Token[], index: number) => `<sup>[${Number(tokens[index]!.meta!.id) + 1}]</sup>`,
  footnote_block_open: () => "<hr><ol>",
  footnote_block_close: () => "</ol>",
  footnote_anchor: () => "",
});

/** Before each block comes a comment that holds the number of its line. Throws if there is more than a client could show. */
export function toHtml(markdown: string): string {
  const environment = {};
  const tokens = parser.parse(markdown, environment);
  checkCount(tokens.reduce((count, { children }) => count + 1 + (children?.length ?? 0), 0));
  const closed = new Set([...markdown.matchAll(/<\/(\w+)/g)].map(([, name]) => name!.toLowerCase()));
  const numbered = tokens.flatMap((token) => {
    if (token.type === "html_block")
      token.content = withMarkdownInside(
        harmless(token.content, () => true),
        environment,
      );
    for (const child of token.children ?? [])
      if (child.type === "html_inline")
        child.content = harmless(child.content, (name) => closed.has(name) || NEVER_CLOSED.has(name));
    keepMeantBreaks(token.children ?? []);
    return token.map ? [{ type: "html_block", content: `<!--${token.map[0]}-->` } as Token, token] : token;
  });
  return parser.renderer.render(numbered, parser.options, environment);
}

/** Many site generators read the Markdown in a block of HTML, so people write it there. */
function withMarkdownInside(html: string, environment: Parameters<typeof parser.renderInline>[1]): string {
  return /<pre\b|&lt;script/i.test(html)
    ? html
    : parser.renderInline(html.replace(/[ \t]+$/gm, ""), environment);
}

function checkCount(count: number): void {
  if (count > MAX_TOKENS) throw new RangeError("It has too many parts.");
}

function harmless(html: string, isTag: (name: string) => boolean): string {
  return html.replace(MARKUP, (whole, unseen?: string, written?: string) => {
    const name = written?.toLowerCase() ?? "";
    if (unseen) return "";
    return HARMLESS.has(name) && isTag(name) && !/[\s"'/]on[a-z]+\s*=/i.test(whole)
      ? whole
      : escapeHtml(whole);
  });
}

/** Wrapped lines are joined. A line such as `Weight: 3`, or a capital after a short line, was put there on purpose. */
function keepMeantBreaks(tokens: readonly Token[]): void {
  if (!tokens.some(({ type }) => type === "softbreak")) return;
  const breaks: Token[] = [];
  const lines = [""];
  for (const token of tokens) {
    if (!token.type.endsWith("break"))
      lines[breaks.length] += token.type === "html_inline" ? "" : token.content;
    else lines[breaks.push(token)] = "";
  }
  breaks.forEach((token, index) => {
    const [before, after] = [lines[index]!, lines[index + 1]!];
    const isLabelled = /^(?!\p{Ll})(?:[^\s:：]{1,12} ?){1,2}(?:: |：)/u.test(after);
    if (isLabelled || (before.length < SHORT_LINE && /^\p{Lu}/u.test(after))) token.type = "hardbreak";
  });
}
