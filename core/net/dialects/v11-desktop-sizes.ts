// The desktop client drops its connection at a message of over 1 MiB. These keep every packet beneath that.
import type { MenuView } from "../../session/client.ts";

const MAX_BYTES = 1_048_576;
/** Text this long always fits, though JSON may spend six bytes on a character. */
const SAFE_LENGTH = 160_000;

export function fits(packet: object): boolean {
  return Buffer.byteLength(JSON.stringify(packet)) <= MAX_BYTES;
}

/** Text in pieces that each fit, cut at the end of a line where there is one. */
export function piecesOf(text: string): string[] {
  const pieces = [];
  let rest = text;
  while (rest.length > SAFE_LENGTH) {
    const head = upTo(SAFE_LENGTH, rest);
    const end = head.lastIndexOf("\n") + 1;
    pieces.push(end > SAFE_LENGTH / 2 ? head.slice(0, end) : head);
    rest = rest.slice(pieces.at(-1)!.length);
  }
  return [...pieces, rest];
}

/** A menu whose longest items have been cut short, if it would not fit otherwise. */
export function shortened(view: MenuView): MenuView {
  const { items } = view;
  let length = 0;
  for (const { text } of items) length += text.length;
  if (length < SAFE_LENGTH / 2 || fits(view)) return view;
  const share = Math.floor(SAFE_LENGTH / items.length);
  const shorten = (text: string) => (text.length > share ? `${upTo(share, text)}…` : text);
  return { ...view, items: items.map((item) => ({ ...item, text: shorten(item.text) })) };
}

/** Never ends on half of a character. */
function upTo(length: number, text: string): string {
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, "");
}
