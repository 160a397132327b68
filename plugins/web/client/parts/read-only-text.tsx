import { useLayoutEffect, useRef } from "preact/hooks";
import { pageScroller } from "../bookmarks.ts";
import { inLanguage } from "../languages.ts";

interface Props {
  text: string;
  /** Where the caret begins. */
  start?: number;
  lang: string | undefined;
  label: string;
  /** A page's text is the player's place, and is as tall as it needs to be, so that only the page scrolls. */
  isPage?: boolean;
  describedBy?: string;
}

/**
 * Plain text in a field, where a screen reader can move by line, word and letter.
 * It is not `readonly`, because in such a field Chromium's arrow keys scroll and leave the caret where it is.
 */
export function ReadOnlyText({ text, start = 0, lang, label, describedBy, isPage }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current!.setSelectionRange(start, start), [text, start]);
  useLayoutEffect(() => (isPage ? fitHeight(field.current!) : undefined), [text]);
  return (
    <textarea
      ref={field}
      class="reading"
      rows={isPage ? 1 : 8}
      aria-readonly="true"
      inputMode="none"
      spellcheck={false}
      onBeforeInput={(event) => event.preventDefault()}
      // What an input method types cannot be prevented, only undone.
      onInput={({ currentTarget }) => (currentTarget.value = text)}
      value={text}
      aria-label={label}
      aria-describedby={describedBy}
      data-place={isPage ? "" : undefined}
      {...inLanguage(lang)}
    />
  );
}

/** A field cannot say where a letter is, so this measures a copy of it that ends there. */
export function scrollToCaret(field: Element | null): void {
  if (!(field instanceof HTMLTextAreaElement) || field.selectionStart === 0) return;
  const copy = Object.assign(document.createElement("div"), {
    className: "reading-copy",
    textContent: field.value.slice(0, field.selectionStart),
  });
  const { font, lineHeight, padding, width } = getComputedStyle(field);
  Object.assign(copy.style, { font, lineHeight, padding, width, paddingBottom: 0 });
  field.before(copy);
  copy.scrollIntoView({ block: "start" });
  const distance = copy.offsetHeight - innerHeight / 4;
  copy.remove();
  pageScroller()?.scrollBy(0, distance);
}

/** For browsers that lack `field-sizing`. Gives back a way to stop. */
function fitHeight(field: HTMLTextAreaElement): (() => void) | undefined {
  if (CSS.supports("field-sizing", "content")) return undefined;
  const fit = () => {
    field.style.minHeight = "";
    field.style.minHeight = `${field.scrollHeight + field.offsetHeight - field.clientHeight}px`;
  };
  let width = innerWidth;
  const refit = () => width !== (width = innerWidth) && fit();
  fit();
  addEventListener("resize", refit);
  return () => removeEventListener("resize", refit);
}
