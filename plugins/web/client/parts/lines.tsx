import type { JSX } from "preact";
import { isBare } from "../keys/keyboard.ts";
import { moveInList } from "../keys/moves.ts";
import { announce } from "../speech/announce.ts";
import { playCue } from "../speech/cues.ts";
import { linesFrom, linesIn, textIn } from "../speech/describe.ts";

const isFirefox = navigator.userAgent.includes("Gecko/");

/** Goes first in such an element. Browse mode starts on the first line without reading it, so that line is the title. */
export function TitleLine({ title }: { title: string }) {
  return <div class="heard title-line">{title}</div>;
}

/**
 * Lets the arrow keys read an element's paragraphs one by one. A screen reader in browse mode keeps those keys and
 * reads the text itself. In focus mode they come here. `start` is the end at which reading begins.
 */
export function readByLine(start: "first" | "last" = "first") {
  return {
    tabIndex: 0,
    // Firefox puts the caret at the end, and browse mode would skip the whole text. Moved in Chromium, it costs the title.
    onFocusIn({ target, currentTarget }) {
      const focused = target as Element;
      if (isFirefox && (focused === currentTarget || focused.matches(".start")))
        getSelection()!.collapse(focused.firstChild);
    },
    // A text keeps its place for the reader's return, unless they go to a link in it. The history starts from its end.
    onFocusOut: ({ currentTarget, relatedTarget }) =>
      (start === "last" || currentTarget.contains(relatedTarget as Node)) &&
      currentTarget.querySelector("[data-read]")?.removeAttribute("data-read"),
    onKeyDown(event) {
      if (!isBare(event, event.key) || moveInList(event.key, 0, 1) === undefined) return;
      const lines = linesIn(event.currentTarget);
      const marked = lines.findIndex((line) => line.hasAttribute("data-read"));
      // After Tab to a link, reading goes on from there.
      const current =
        marked >= 0 ? marked : lines.findLastIndex((line) => line.contains(event.target as Node));
      const inner =
        marked < 0 && (event.target as Element).matches(".start")
          ? lines.indexOf(linesFrom(event.target as Element)[0]!)
          : -1;
      const from =
        inner >= 0
          ? inner - Number(event.key === "ArrowDown")
          : current >= 0
            ? current
            : start === "first"
              ? -1
              : lines.length;
      const line = lines[moveInList(event.key, from, lines.length)!];
      if (!line) return;
      event.preventDefault();
      if (inner < 0 && line === lines[current]) playCue("edge");
      lines[current]?.removeAttribute("data-read");
      line.toggleAttribute("data-read", true);
      line.scrollIntoView({ block: "nearest" });
      announce(textIn(line));
    },
  } satisfies JSX.IntrinsicElements["div"];
}
