// What depends on the device and not on the screen: whether it is worked by touch, and keeping it awake.
import { screen } from "./screen.ts";

const touch = matchMedia("(hover: none) and (pointer: coarse)");

/** Whether there is no keyboard to give hints about. */
export const isTouch = () => touch.matches;

/** Keeps the display on for as long as the server's menus ask for that. */
export function followWakeRequests(): void {
  let isWanted = false;
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const update = () => {
    const isDue = isWanted && document.visibilityState === "visible";
    // A browser may refuse, on a low battery or without HTTPS. The game goes on all the same.
    if (isDue) lock ??= navigator.wakeLock?.request().catch(() => undefined);
    else {
      void lock?.then((held) => held?.release());
      lock = undefined;
    }
  };
  screen.watch(({ packet }) => {
    if (!packet || (packet.type === "menu" && packet.trail)) isWanted = !!packet?.keep_awake;
    update();
  });
  document.addEventListener("visibilitychange", update);
}
