// A screen reader is told of a new screen some time after it is drawn. If the element that had focus is gone by then,
// Orca leaves out the title or says nothing at all. So that element outlives its screen for a moment.
import type { ComponentChild } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const LINGER_MILLISECONDS = 1000;

interface Scene {
  id: string | number;
  content: ComponentChild;
}

/** Shows one screen at a time. A new `id` is a new screen. */
export function Stage({ id, children }: { id: Scene["id"]; children: ComponentChild }) {
  const scenes = useRef<Scene[]>([]);
  const stage = useRef<HTMLDivElement>(null);
  const [, redraw] = useState({});
  const hadFocus = useRef<Element | null>(null);
  if (scenes.current[0]?.id !== id) hadFocus.current = document.activeElement;
  scenes.current = [{ id, content: children }, ...scenes.current.filter((scene) => scene.id !== id)];

  useLayoutEffect(() => {
    const [old, element] = [scenes.current[1], stage.current!.children[1]];
    if (!old || !element) return;
    reduceTo(hadFocus.current, element);
    setTimeout(() => {
      scenes.current = scenes.current.filter((scene) => scene !== old);
      redraw({});
    }, LINGER_MILLISECONDS);
  }, [id]);

  return (
    <div ref={stage} class="stage">
      {scenes.current.map((scene, index) => (
        <div key={scene.id} class={index === 0 ? "scene" : "leaving"}>
          {scene.content}
        </div>
      ))}
    </div>
  );
}

/** Hides all of a screen but one element, and leaves nothing in it that can be found or tabbed to. */
function reduceTo(kept: Element | null, screen: Element): void {
  for (const element of screen.querySelectorAll("[id], [data-place]")) {
    element.removeAttribute("id");
    element.removeAttribute("data-place");
  }
  screen.querySelector("dialog")?.removeAttribute("aria-modal");
  if (!kept || !screen.contains(kept)) return void screen.toggleAttribute("hidden", true);
  kept.setAttribute("tabindex", "-1");
  for (let inner = kept; inner !== screen; inner = inner.parentElement!) {
    for (const sibling of inner.parentElement!.children)
      if (sibling !== inner) sibling.toggleAttribute("hidden", true);
  }
}
