// What the built-in voice says of an element.
import { runsOf } from "../languages.ts";
import type { Run } from "../net/protocol.ts";
import { t } from "../words.ts";

type Line = readonly Run[];

/** Its name, what it is, and its state or contents. */
export function describe(element: HTMLElement): Line[] {
  const hints = referredTo(element, "aria-describedby").map(textIn);
  const isUnavailable = element.ariaDisabled === "true";
  return [
    ...nameOf(element),
    ...kindOf(element),
    ...(isUnavailable ? own("unavailable") : []),
    ...hints,
    ...stateOf(element),
  ];
}

export function stateOf(element: HTMLElement): Line[] {
  if (element instanceof HTMLSelectElement) return [...element.selectedOptions].map(textIn);
  if (element instanceof HTMLInputElement) {
    if (element.type === "checkbox") return own(element.checked ? "on" : "off");
    return element.type === "password" ? [] : [inLanguageOf(element, element.value)];
  }
  if (element instanceof HTMLTextAreaElement) {
    // A document is read on from the caret. In an editor, one line is enough to go by.
    const rest = element.value.slice(element.selectionStart);
    return [inLanguageOf(element, element.ariaReadOnly ? rest : rest.split("\n", 1)[0]!)];
  }
  if (element.ariaPressed) return own(element.ariaPressed === "true" ? "on" : "off");
  if (element.matches(".log")) return [...element.children].slice(-1).map(textIn);
  if (element.matches(".start")) return linesFrom(element).map(textIn);
  return element.matches(".lines") ? linesIn(element).map(textIn) : [];
}

/** The blocks of a stretch of reading that hold text themselves. */
export function linesIn(element: Element): HTMLElement[] {
  const BLOCKS = "p, h2, h3, h4, h5, h6, li, tr, pre";
  return [...element.querySelectorAll<HTMLElement>(BLOCKS)].filter((block) =>
    textIn(block).some(({ text }) => text.trim()),
  );
}

/** Those from the place where a reading begins part-way. */
export function linesFrom(start: Element): HTMLElement[] {
  const lines = linesIn(start.closest(".lines")!);
  return lines.slice(lines.findIndex((line) => start.contains(line) || line === start.closest("li, tr")));
}

/** The words in an element, by language, less those that are for the eye alone or in a block of their own. */
export function textIn(element: Element): Line {
  const runs: Run[] = [];
  const add = (text: string, lang: string) =>
    runs.at(-1)?.lang === lang ? (runs.at(-1)!.text += text) : runs.push({ text, lang });
  const walk = (parent: Element) => {
    for (const node of parent.childNodes) {
      if (node instanceof Text) add(node.data, languageAt(parent));
      else if (
        node instanceof Element &&
        !node.matches("[aria-hidden], .title-line, select, p, ul, ol, pre")
      ) {
        walk(node);
        if (node.matches("br, td, th")) add("\n", languageAt(parent));
      }
    }
  };
  walk(element);
  return runs;
}

export function inLanguageOf(element: Element, text: string): Line {
  return [{ text, lang: languageAt(element) }];
}

function nameOf(element: HTMLElement): Line[] {
  const labels = "labels" in element ? [...(element as HTMLInputElement).labels!] : [];
  if (labels.length > 0) return labels.map(textIn);
  const { ariaLabel } = element;
  // A screen's title is said as it opens.
  if (ariaLabel === element.closest(".scene")?.querySelector("h1")?.textContent) return [];
  return ariaLabel ? [runsOf(ariaLabel)] : element.matches(".lines") ? [] : [textIn(element)];
}

function kindOf(element: HTMLElement): Line[] {
  const KINDS = {
    "a, [role=link]": "link",
    button: "button",
    select: "choice",
    "[type=checkbox]": "checkbox",
    "[type=range]": "slider",
    "input, textarea:not([aria-readonly])": "field",
  };
  const kind = Object.entries(KINDS).find(([selector]) => element.matches(selector))?.[1];
  return kind ? own(`kind-${kind}`) : [];
}

function referredTo(element: Element, attribute: string): HTMLElement[] {
  return (element.getAttribute(attribute)?.split(" ") ?? []).flatMap(
    (id) => document.getElementById(id) ?? [],
  );
}

function languageAt(element: Element): string {
  return element.closest<HTMLElement>("[lang]")!.lang;
}

function own(id: string): Line[] {
  return [runsOf(t(id))];
}
