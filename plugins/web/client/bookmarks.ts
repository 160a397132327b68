// A reader's place in a page that they left by a link or a reload, for when it comes back.
import type { BoxPacket } from "./net/protocol.ts";
import { keep, recall } from "./storage.ts";

const KEPT = 32;

interface Bookmark {
  page: string;
  /** In the plain view. */
  caret: number;
  scroll: number;
  /** In the formatted view: which of its links had focus. */
  link: number;
}

const nameOf = ({ prompt, default_value, start }: BoxPacket) => `${default_value.length} ${start} ${prompt}`;
const all = () => recall<Bookmark[]>("bookmarks", "sessionStorage") ?? [];
const field = () => document.querySelector<HTMLTextAreaElement>(".scene .page textarea");
/** A phone scrolls the screen, and a larger window the whole page. */
export const pageScroller = () =>
  [document.querySelector(".scene")!, document.documentElement].find(
    (each) => each.scrollHeight > each.clientHeight,
  );
const links = () => [...document.querySelectorAll<HTMLElement>(".scene .prose :is(a, button)")];

export function markPlace(packet: BoxPacket): void {
  const [caret, scroll] = [field()?.selectionStart ?? 0, pageScroller()?.scrollTop ?? 0];
  const link = links().indexOf(document.activeElement as HTMLElement);
  keep("bookmarks", [...all(), { page: nameOf(packet), caret, scroll, link }].slice(-KEPT), "sessionStorage");
}

/** A bookmark is used once, so that a page opened afresh starts at its top. */
export function returnToPlace(packet: BoxPacket): void {
  const bookmarks = all();
  const index = bookmarks.findLastIndex(({ page }) => page === nameOf(packet));
  if (index < 0) return;
  const [{ caret, scroll, link }] = bookmarks.splice(index, 1) as [Bookmark];
  keep("bookmarks", bookmarks, "sessionStorage");
  field()?.setSelectionRange(caret, caret);
  pageScroller()?.scrollTo(0, scroll);
  links()[link]?.focus();
}
