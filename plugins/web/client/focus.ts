// Each screen marks the element that stands for the player's place on it with `data-place`.

/** Puts focus on the player's place. */
export function focusPlace(): void {
  document.querySelector<HTMLElement>("[data-place]")?.focus();
}

/** Whether focus has fallen off the page, as it does when its element is removed. */
export function focusIsLost(): boolean {
  return !document.activeElement || document.activeElement === document.body;
}

/** Whether taking focus would cut into a line of chat or a dialog of the client's own. */
export function playerIsBusy(): boolean {
  const chat = document.querySelector<HTMLInputElement>("#chat:focus");
  return !!chat?.value || !!document.querySelector("dialog[open]");
}
