import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { mirrorDepth } from "../back-button.ts";
import { focusIsLost, focusPlace, playerIsBusy } from "../focus.ts";
import { isBare } from "../keys/keyboard.ts";
import { Icon } from "../parts/icon.tsx";
import { Phrase } from "../parts/phrase.tsx";
import { screen } from "../screen.ts";
import { announce } from "../speech/announce.ts";
import { boot, t } from "../words.ts";

/** The id of the heading, by which each screen names its list or its field. */
export const TITLE = "title";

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

/** What every screen shares: its title and trail, the ways back, and taking focus when it arrives. */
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
    if (focusIsLost()) focusPlace();
  });

  return (
    <main
      class={`card screen-${kind}`}
      onKeyDown={(event) => {
        if (!isBare(event, "Escape") || event.defaultPrevented) return;
        event.preventDefault();
        if (!event.repeat) onBack();
      }}
    >
      <div class="screen-head">
        {back && (
          <button class="round" aria-label={t(back)} title={t(back)} onClick={onBack}>
            <Icon name={back} />
          </button>
        )}
        <div class="titles">
          {steps.length > 0 && (
            <ol class="trail" aria-label={t("trail")}>
              {steps.map((step) => (
                <li>
                  <Phrase text={step} />
                  <Icon name="onward" />
                </li>
              ))}
            </ol>
          )}
          <h1 id={TITLE}>
            <Phrase text={title} />
          </h1>
        </div>
        {tools}
      </div>
      {children}
    </main>
  );
}
