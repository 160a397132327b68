import { directionOfText } from "../words.ts";

/** A line of the server's words, kept apart from the direction of whatever is around it. */
export function Phrase({ text, ...attributes }: { text: string; lang?: string; class?: string }) {
  return (
    <bdi {...attributes} dir={directionOfText(text, attributes.lang)}>
      {text}
    </bdi>
  );
}
