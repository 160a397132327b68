// A document becomes elements by way of data, never by way of HTML, so nothing in it can run.
import { Fragment, h, type ComponentChildren, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import { TitleLine } from "../parts/lines.tsx";

const TAGS = new Set(
  "p blockquote ul ol li em strong s code kbd sub sup pre br hr table thead tbody tr th td".split(" "),
);
const OUTSIDE = /^(https?:\/\/|mailto:)/i;

type Element =
  string | [tag: string, properties: { line?: number; start?: number; target?: string }, ...Element[]];

interface Props {
  /** A list of `Element`s, as JSON. */
  json: string;
  /** The page's own heading. A document that opens with the same one does not say it twice. */
  title: string;
  /** The targets that the server can open. */
  links: readonly string[];
  /** The `line` of the block at which reading begins, if that is not the first. */
  startLine: number | undefined;
  onFollow(link: string): void;
}

export function Formatted({ json, title, links, startLine, onFollow }: Props) {
  const elements = useMemo(() => JSON.parse(json) as Element[], [json]);
  const [first] = elements;
  const repeatsTitle = Array.isArray(first) && /^h\d$/.test(first[0]) && wordsOf(first) === title;
  let hasStarted = false;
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

  function draw(element: Element): ComponentChildren {
    if (typeof element === "string") return element;
    const [name, { line, start, target = "" }, ...content] = element;
    const isStart = !hasStarted && line !== undefined && line === startLine;
    hasStarted ||= isStart;
    const tag = /^h\d$/.test(name) ? headingTag(name) : TAGS.has(name) && name;
    const children = content.map(draw);
    if (!tag) return name === "a" ? link(target, children) : children;
    // Focus on a paragraph itself has Orca read it twice, and not the title. A list and a row can hold no article.
    const holdsStart = isStart && (name === "li" || name === "tr");
    if (holdsStart && name === "li") return h(tag, null, startAt(children));
    if (holdsStart)
      return h(tag, null, h("td", null, startAt((children[0] as VNode).props.children)), children.slice(1));
    const drawn = h(
      tag,
      { start, dir: name === "pre" ? "auto" : undefined },
      children.length > 0 ? children : null,
    );
    return isStart ? startAt(drawn) : drawn;
  }

  function startAt(children: ComponentChildren) {
    return (
      <article class="start" aria-label={title} tabIndex={0} data-place="">
        <TitleLine title={title} />
        {children}
      </article>
    );
  }

  return h(Fragment, null, elements.slice(repeatsTitle ? 1 : 0).map(draw));
}

function wordsOf(element: Element): string {
  return typeof element === "string" ? element : (element.slice(2) as Element[]).map(wordsOf).join("");
}
