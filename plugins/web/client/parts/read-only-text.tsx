import { useLayoutEffect, useRef } from "preact/hooks";
import { inLanguage } from "../words.ts";

interface Props {
  text: string;
  lang: string | undefined;
  labelledBy: string;
  isPlace?: boolean;
}

/**
 * Plain text in a field, where a screen reader can move by line, word and letter. It starts at the top.
 * It is not `readonly`, because in such a field Chromium's arrow keys scroll and leave the caret where it is.
 */
export function ReadOnlyText({ text, lang, labelledBy, isPlace }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current!.setSelectionRange(0, 0), [text]);
  return (
    <textarea
      ref={field}
      class="reading"
      rows={8}
      aria-readonly="true"
      inputMode="none"
      spellcheck={false}
      onBeforeInput={(event) => event.preventDefault()}
      // What an input method types cannot be prevented, only undone.
      onInput={({ currentTarget }) => (currentTarget.value = text)}
      value={text}
      aria-labelledby={labelledBy}
      data-place={isPlace ? "" : undefined}
      {...inLanguage(lang)}
    />
  );
}
