import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { mirrorDepth } from "../back-button.ts";
import { focusIsLost, focusPlace, playerIsBusy } from "../focus.ts";
import { isBare, pressOf } from "../keys/keyboard.ts";
import { Icon } from "../parts/icon.tsx";
import { Phrase } from "../parts/phrase.tsx";
import { screen } from "../screen.ts";
import { announce } from "../speech/announce.ts";
import { boot, named, t } from "../words.ts";

/** A prompt may be a whole paragraph. */
const LONG_TITLE = 90;

interface FrameProps {
  kind: "menu" | "board" | "input" | "page" | "editor";
  title: string;
  /** What Escape, the button beside the title and the browser's Back button do. */
  onBack(): void;
  /** What that button is, if there is one. */
  back: "back" | "actions" | undefined;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

/**
 * What every screen shares: its title and trail, the ways back, and taking focus when it arrives.
 * A screen names its list or field with `aria-label`: a new element's `aria-labelledby` can reach a screen reader late.
 */
export function Frame({ kind, title, onBack, back, tools, children }: FrameProps) {
  const { trail } = screen.state;
  const latestBack = useRef(onBack);
  latestBack.current = onBack;
  // An alert at login has no menu beneath it, but Back should still close it.
  const depth = Math.max(trail.length, back ? 1 : 0);
  // A document opened from its own menu would be named twice running.
  const steps = trail.at(-1) === title ? trail.slice(0, -1) : trail;

  useLayoutEffect(() => {
    mirrorDepth(depth, () => latestBack.current());
    if (playerIsBusy()) return announce(title);
    scrollTo(0, 0);
    focusPlace();
  }, []);
  useLayoutEffect(() => {
    document.title = `${title} – ${boot.name}`;
  }, [title]);
  useLayoutEffect(() => {
    if (focusIsLost()) focusPlace();
  });

  return (
    <div
      class={`card screen-${kind}`}
      onKeyDown={(event) => {
        const isEscape = isBare(event, "Escape");
        if (event.defaultPrevented || !(isEscape || isServerKey(event, kind))) return;
        event.preventDefault();
        if (event.repeat) return;
        if (isEscape) onBack();
        else announce(t("keys-elsewhere"));
      }}
    >
      <div class="screen-head">
        {back && (
          <button class="round" {...named(back)} title={t(back)} onClick={onBack}>
            <Icon name={back} />
          </button>
        )}
        <div class="titles">
          {steps.length > 0 && (
            <ol class="trail" {...named("trail")}>
              {steps.map((step) => (
                <li>
                  <Phrase text={step} />
                  <Icon name="onward" />
                </li>
              ))}
            </ol>
          )}
          <h1 class={title.length > LONG_TITLE ? "long" : undefined}>
            <Phrase text={title} />
          </h1>
        </div>
        {tools}
      </div>
      {children}
    </div>
  );
}

/** Whether a key would have gone to the server from a menu, and means nothing here. */
function isServerKey(event: KeyboardEvent, kind: FrameProps["kind"]): boolean {
  const press = pressOf(event);
  if (!press || kind === "menu" || kind === "board") return false;
  // F3 is the browser's Find Next. In a field, Control with a letter may be an editing key.
  return /^f[12489]$/.test(press.key) || (kind === "page" && press.control && /^[b-fh-z]$/.test(press.key));
}
