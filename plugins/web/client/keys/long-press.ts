// Safari sends no `contextmenu` for a held finger, and other browsers do, so the page times it for them all.

const HOLD_MILLISECONDS = 550;
const SLIP_PIXELS = 10;

let held: { timer: number; x: number; y: number } | undefined;
/** Whether the touch under way has been taken as a long press. Its click may land on the screen that it opened. */
let isTaken = false;

export const isLongPress = () => isTaken;

/** The handlers that make a held finger or a right click on an element do something. */
export function onLongPress(act: (event: MouseEvent) => void) {
  const take = (event: MouseEvent) => {
    const wasTaken = isTaken;
    isTaken ||= held !== undefined;
    cancel();
    if (!wasTaken) act(event);
  };
  return {
    onPointerDown(event: PointerEvent) {
      if (event.pointerType === "mouse") return;
      held = { x: event.clientX, y: event.clientY, timer: setTimeout(take, HOLD_MILLISECONDS, event) };
    },
    onContextMenu(event: MouseEvent) {
      event.preventDefault();
      take(event);
    },
  };
}

function cancel(): void {
  clearTimeout(held?.timer);
  held = undefined;
}

function reset(): void {
  cancel();
  isTaken = false;
}

addEventListener("pointerdown", reset, true);
addEventListener("keydown", reset, true);
addEventListener("pointerup", cancel, true);
addEventListener("pointercancel", cancel, true);
addEventListener("pointermove", ({ clientX, clientY }) => {
  if (held && Math.hypot(clientX - held.x, clientY - held.y) > SLIP_PIXELS) cancel();
});
