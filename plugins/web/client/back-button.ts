// The browser's history mirrors the stack of screens, one entry to a screen, so that its Back button means Back.
// One entry put back after each press would not do: browsers skip entries that no key or click made.

/** How long a press may go unanswered by a new screen before its entry is put back. */
const ANSWER_MILLISECONDS = 1000;

let wanted = 0;
let goBack = () => {};
let isRewinding = false;
let putBack: number | undefined;

const depthNow = () => (history.state as { depth?: number } | null)?.depth ?? 0;

/** Says how many screens lie beneath the present one, and what Back does on it. */
export function mirrorDepth(depth: number, onBack: () => void): void {
  wanted = depth;
  goBack = onBack;
  align();
}

function align(): void {
  clearTimeout(putBack);
  if (isRewinding) return;
  while (depthNow() < wanted) history.pushState({ depth: depthNow() + 1 }, "");
  isRewinding = depthNow() > wanted;
  if (isRewinding) history.go(wanted - depthNow());
}

addEventListener("popstate", () => {
  const isPress = !isRewinding && depthNow() < wanted;
  isRewinding = false;
  if (!isPress) return align();
  putBack = setTimeout(align, ANSWER_MILLISECONDS);
  goBack();
});
