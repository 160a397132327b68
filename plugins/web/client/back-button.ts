// The browser's history holds at least one entry for each open screen, so that its Back button means Back.
// One entry put back after each press would not do: browsers skip entries that no key or click made.
// Going back through the history as a screen changes silences Orca, so entries are kept and reused.
import { openDialog } from "./focus.ts";

/** How long a press may go unanswered by a new screen before its entry is put back. */
const ANSWER_MILLISECONDS = 1000;
/** With no entry left, one more press would leave the page. */
const LAST_ENTRY_MILLISECONDS = 150;

let wanted = 0;
let goBack = () => {};
let topUpLater: number | undefined;
let isLeaving = false;

const depthNow = () => (history.state as { depth?: number } | null)?.depth ?? 0;
let lastDepth = depthNow();

/** Says how many screens lie beneath the present one, and what Back does on it. */
export function mirrorDepth(depth: number, onBack: () => void): void {
  wanted = depth;
  goBack = onBack;
  topUp();
}

/** A dialog of the page's own counts as one more screen. */
export function topUp(): void {
  clearTimeout(topUpLater);
  while (depthNow() < wanted + (openDialog() ? 1 : 0))
    history.pushState({ depth: (lastDepth = depthNow() + 1) }, "");
}

history.scrollRestoration = "manual";

addEventListener("popstate", () => {
  const isBack = depthNow() < lastDepth;
  lastDepth = depthNow();
  const dialog = openDialog();
  if (isLeaving || (isBack && wanted === 0 && !dialog)) return leave();
  if (!isBack) return;
  clearTimeout(topUpLater);
  topUpLater = setTimeout(topUp, lastDepth > 0 ? ANSWER_MILLISECONDS : LAST_ENTRY_MILLISECONDS);
  if (dialog) dialog.dispatchEvent(new Event("cancel"));
  else goBack();
});

/** With no screen to go back to, Back leaves the page, past the entries that were kept for reuse. */
function leave(): void {
  isLeaving = lastDepth > 0;
  history.go(isLeaving ? -lastDepth : -1);
}
