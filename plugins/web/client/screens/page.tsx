import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { markPlace, returnToPlace } from "../bookmarks.ts";
import { focusPlace, playerIsBusy } from "../focus.ts";
import { isBare } from "../keys/keyboard.ts";
import { takeOwnKey } from "../keys/own-keys.ts";
import type { BoxPacket } from "../net/protocol.ts";
import { Gallery } from "../parts/gallery.tsx";
import { ReadOnlyText } from "../parts/read-only-text.tsx";
import { act } from "../session.ts";
import { settings } from "../settings.ts";
import { tell } from "../speech/messages.ts";
import { useStore } from "../store.ts";
import { inLanguage, t } from "../words.ts";
import { Frame, TITLE } from "./frame.tsx";

type Formatter = typeof import("./markdown.tsx");

let loadedFormatter: Formatter | undefined;

/** Text to read: plain, or formatted for those who ask. */
export function Page({ page }: { page: BoxPacket }) {
  const { input_id, default_value: text, lang, links = [], images = [] } = page;
  const wantsFormat = useStore(settings).formatted && !!page.markdown;
  const formatter = useFormatter(wantsFormat);
  const close = (link?: string) => {
    if (act({ type: "editbox", input_id, text: "", link }) && link) markPlace(page);
  };
  useLayoutEffect(() => {
    returnToPlace(page);
    const mark = () => markPlace(page);
    addEventListener("pagehide", mark);
    return () => removeEventListener("pagehide", mark);
  }, []);

  const isFirstDraw = useRef(true);
  useLayoutEffect(() => {
    if (!isFirstDraw.current && !playerIsBusy()) focusPlace();
    isFirstDraw.current = false;
  }, [formatter]);

  const toggle = page.markdown && (
    <button aria-pressed={wantsFormat} onClick={() => settings.set({ formatted: !wantsFormat })}>
      {t("formatted")}
    </button>
  );
  return (
    <Frame kind="page" title={page.prompt} back="back" onBack={() => close()} tools={toggle}>
      <div
        class="page"
        onKeyDown={(event) => {
          if (!isBare(event, "Backspace")) takeOwnKey(event);
          else if (!event.repeat) close();
        }}
      >
        {formatter ? (
          <div
            class="prose"
            role="document"
            aria-labelledby={TITLE}
            tabIndex={0}
            data-place=""
            {...inLanguage(lang)}
          >
            <formatter.Markdown
              text={text}
              title={page.prompt}
              links={links.map(({ target }) => target)}
              onFollow={close}
            />
          </div>
        ) : (
          <ReadOnlyText text={text} lang={lang} labelledBy={TITLE} isPlace />
        )}
      </div>
      {!formatter && links.length > 0 && (
        <nav class="links" aria-labelledby="links">
          <span id="links" class="hint">
            {t("links")}
          </span>
          {links.map(({ target, label }) => (
            <button class="link" onClick={() => close(target)}>
              <bdi>{label}</bdi>
            </button>
          ))}
        </nav>
      )}
      {images.length > 0 && <Gallery pictures={images} />}
      <div class="buttons">
        <button class="primary" onClick={() => close()}>
          {t("close")}
        </button>
      </div>
    </Frame>
  );
}

/** The Markdown parser is larger than all the rest of the client, so it is fetched only when wanted. */
function useFormatter(isWanted: boolean): Formatter | undefined {
  const [formatter, setFormatter] = useState(loadedFormatter);
  useEffect(() => {
    if (!isWanted || formatter) return;
    import("./markdown.tsx").then(
      (loaded) => setFormatter((loadedFormatter = loaded)),
      () => tell(t("formatted-failed")),
    );
  }, [isWanted]);
  return isWanted ? formatter : undefined;
}
