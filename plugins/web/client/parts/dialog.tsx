import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { focusIsLost, focusPlace } from "../focus.ts";
import { t } from "../words.ts";

interface DialogProps {
  title: string;
  onClose(): void;
  /** In place of the Close button. With them it is a question. */
  answers?: ComponentChildren;
  children?: ComponentChildren;
}

/** A modal dialog of the client's own, open for as long as it is rendered. */
export function Dialog({ title, onClose, answers, children }: DialogProps) {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    return () => {
      dialog.close();
      // The browser goes back to what had focus before, but that may have gone meanwhile.
      queueMicrotask(() => focusIsLost() && focusPlace());
    };
  }, []);

  return (
    <dialog
      ref={element}
      role={answers ? "alertdialog" : undefined}
      aria-labelledby={titleId}
      onClose={onClose}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.key !== "Escape") return;
        event.preventDefault();
        if (!event.repeat) onClose();
      }}
    >
      <h2 id={titleId} dir="auto">
        {title}
      </h2>
      {children}
      <div class="buttons">{answers ?? <button onClick={onClose}>{t("close")}</button>}</div>
      <LiveRegion />
    </dialog>
  );
}

/** `announce` fills it. */
export function LiveRegion() {
  return <div class="live heard" aria-live="polite" aria-relevant="additions" />;
}
