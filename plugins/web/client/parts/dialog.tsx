import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { topUp } from "../back-button.ts";
import { dropCaret, enter, FOCUSABLE, focusIsLost, focusPlace, openDialog } from "../focus.ts";
import { waitForFocus } from "../speech/announce.ts";
import { Phrase, word } from "./phrase.tsx";

interface DialogProps {
  title: string;
  onClose(): void;
  /** In place of the Close button. With them it is a question. */
  answers?: ComponentChildren;
  children?: ComponentChildren;
}

/**
 * A modal dialog of the client's own, open for as long as it is rendered. It keeps focus in by itself, because after
 * `showModal` Chromium builds the page anew for the screen reader, and Orca then drops out of focus mode in a menu.
 */
export function Dialog({ title, onClose, answers, children }: DialogProps) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current!, document.activeElement as HTMLElement];
    const keepIn = () => dialog === openDialog() && enter(dialog);
    enter(dialog);
    topUp();
    document.addEventListener("focusin", keepIn);
    return () => {
      document.removeEventListener("focusin", keepIn);
      if (dialog.closest(".leaving")) return;
      dropCaret();
      dialog.open = false;
      waitForFocus();
      opener.focus();
      // What had focus before may have gone meanwhile.
      queueMicrotask(() => focusIsLost() && focusPlace());
    };
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    const stops = [...element.current!.querySelectorAll<HTMLElement>(FOCUSABLE)];
    if (event.shiftKey) stops.reverse();
    const isLeaving = event.key === "Tab" && stops.at(-1)!.contains(event.target as Node);
    if (isLeaving) stops[0]!.focus();
    else if (event.key !== "Escape") return;
    else if (!event.repeat) onClose();
    event.preventDefault();
  }

  return (
    <div class="backdrop">
      <dialog
        ref={element}
        open
        aria-modal="true"
        aria-label={title}
        tabIndex={-1}
        onKeyDown={onKeyDown}
        onCancel={onClose}
      >
        <h2>
          <Phrase text={title} />
        </h2>
        {children}
        <div class="buttons">{answers ?? <button onClick={onClose}>{word("close")}</button>}</div>
        <LiveRegion />
      </dialog>
    </div>
  );
}

/** `announce` fills it. */
export function LiveRegion() {
  return <div class="live heard" aria-live="polite" aria-relevant="additions" />;
}
