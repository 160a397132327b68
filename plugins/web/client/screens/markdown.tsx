// Markdown becomes elements by way of its tokens, never by way of HTML, so nothing in a document can run.
import MarkdownIt from "markdown-it";
import { Fragment, h, type ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";

const parser = new MarkdownIt({ html: false, breaks: true });
// The server knows a link by its target as written. `link` decides which of them may be followed.
parser.normalizeLink = (target) => target;

type Token = ReturnType<typeof parser.parse>[number];

const PLAIN_TAGS = new Set("p blockquote ul li em strong s table thead tbody tr th td".split(" "));
const OUTSIDE = /^(https?:\/\/|mailto:)/i;

interface Props {
  text: string;
  /** The page's own heading. A document that opens with the same one does not say it twice. */
  title: string;
  /** The targets that the server can open. */
  links: readonly string[];
  onFollow(link: string): void;
}

export function Markdown({ text, title, links, onFollow }: Props) {
  const tokens = useMemo(() => parser.parse(text, {}), [text]);
  const repeatsTitle = tokens[0]?.type === "heading_open" && tokens[1]?.content === title;
  const openHeadings: string[] = [];

  /** Headings sit beneath the page's own and skip no level, whatever levels the author used. */
  function headingTag(written: string): string {
    while ((openHeadings.at(-1) ?? "") >= written) openHeadings.pop();
    return `h${Math.min(openHeadings.push(written) + 1, 6)}`;
  }

  function link(target: string, children: ComponentChildren) {
    if (links.includes(target)) {
      const follow = (event: Event) => {
        event.preventDefault();
        onFollow(target);
      };
      return h("a", { href: `#${target}`, onClick: follow }, children);
    }
    if (!OUTSIDE.test(target)) return children;
    return h("a", { href: target, target: "_blank", rel: "noopener noreferrer" }, children);
  }

  function container(token: Token, children: ComponentChildren): ComponentChildren {
    if (token.type === "heading_open") return h(headingTag(token.tag), null, children);
    if (token.type === "link_open") return link(String(token.attrGet("href")), children);
    if (token.tag === "ol") return h("ol", { start: Number(token.attrGet("start") ?? 1) }, children);
    return PLAIN_TAGS.has(token.tag) && !token.hidden ? h(token.tag, null, children) : children;
  }

  function leaf({ type, content, children }: Token): ComponentChildren {
    if (type === "inline") return elements((children ?? []).values());
    if (type === "code_inline") return <code>{content}</code>;
    if (type === "fence" || type === "code_block") return <pre dir="auto">{content}</pre>;
    if (type === "softbreak" || type === "hardbreak") return <br />;
    // An image comes out as its description: a document may not make the reader fetch anything.
    return type === "hr" ? <hr /> : content;
  }

  /** Takes tokens up to the end of the element that they are in. */
  function elements(rest: Iterator<Token>): ComponentChildren[] {
    const made: ComponentChildren[] = [];
    for (let next = rest.next(); !next.done && next.value.nesting >= 0; next = rest.next())
      made.push(next.value.nesting ? container(next.value, elements(rest)) : leaf(next.value));
    return made;
  }

  return h(Fragment, null, elements(tokens.slice(repeatsTitle ? 3 : 0).values()));
}
