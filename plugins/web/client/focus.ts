// Each screen marks the element that stands for the player's place on it with `data-place`.

export const FOCUSABLE = "button, input, select, [tabindex='0']";

/** Puts focus on the player's place, which is in a dialog while one is open. */
export function focusPlace(): void {
  const dialog = openDialog();
  if (dialog) return enter(dialog);
  const place = document.querySelector<HTMLElement>(".scene [data-place]");
  dropCaret();
  // A document may be taller than the window, and would be scrolled to its middle.
  place?.focus({ preventScroll: place.matches(".page > *") });
}

export function enter(dialog: Element): void {
  if (dialog.contains(document.activeElement)) return;
  (dialog.querySelector<HTMLElement>("[data-first]") ?? dialog.querySelector(FOCUSABLE))?.focus();
}

/** A caret left in a screen that is then removed would move, and take Orca with it, away from the focus. */
export function dropCaret(): void {
  const { anchorNode } = getSelection()!;
  const element = anchorNode instanceof Element ? anchorNode : anchorNode?.parentElement;
  if (element?.closest(".leaving, dialog, .messages")) getSelection()!.removeAllRanges();
}

/** Whether focus has fallen off the page, as it does when its element is removed or its screen has gone. */
export function focusIsLost(): boolean {
  const { activeElement: element, body } = document;
  return !element || element === body || element.closest(".leaving") !== null;
}

export function openDialog(): Element | null {
  return document.querySelector("dialog[open]:not(.leaving *)");
}

/** Whether taking focus would cut into a line of chat or a dialog of the client's own. */
export function playerIsBusy(): boolean {
  const chat = document.querySelector<HTMLInputElement>("#chat:focus");
  return !!chat?.value || !!openDialog();
}
