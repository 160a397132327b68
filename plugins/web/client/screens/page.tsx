import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { markPlace, returnToPlace } from "../bookmarks.ts";
import { isTouch } from "../device.ts";
import { focusPlace, playerIsBusy } from "../focus.ts";
import { isBare } from "../keys/keyboard.ts";
import { takeOwnKey } from "../keys/own-keys.ts";
import { inLanguage, languageOf, runsOf } from "../languages.ts";
import type { BoxPacket } from "../net/protocol.ts";
import { Gallery } from "../parts/gallery.tsx";
import { readByLine, TitleLine } from "../parts/lines.tsx";
import { Phrase, word } from "../parts/phrase.tsx";
import { ReadOnlyText } from "../parts/read-only-text.tsx";
import { screen } from "../screen.ts";
import { act } from "../session.ts";
import { settings } from "../settings.ts";
import { tell } from "../speech/messages.ts";
import { useStore } from "../store.ts";
import { t } from "../words.ts";
import { Frame } from "./frame.tsx";

type Formatter = typeof import("./markdown.tsx");

let loadedFormatter: Formatter | undefined;
// Fetched ahead for those who use it, or their first document would open plain, and be announced twice.
if (settings.state.formatted)
  import("./markdown.tsx").then(
    (loaded) => (loadedFormatter = loaded),
    () => undefined,
  );

/** Text to read: plain, or formatted for those who ask. */
export function Page({ page }: { page: BoxPacket }) {
  const { input_id, default_value: text, notice, links = [], images = [] } = page;
  const lang = page.lang ?? languageOf(runsOf(text));
  const describedBy = notice ? `notice-${input_id}` : undefined;
  const wantsFormat = useStore(settings).formatted && !!page.markdown;
  const formatter = useFormatter(wantsFormat);
  const close = (link?: string) => {
    if (act({ type: "editbox", input_id, text: "", link }) && link) markPlace(page);
  };
  useLayoutEffect(() => returnToPlace(page), []);
  useLayoutEffect(() => {
    const mark = () => screen.state.packet === page && markPlace(page);
    addEventListener("pagehide", mark);
    return () => removeEventListener("pagehide", mark);
  }, [page]);

  const isFirstDraw = useRef(true);
  useLayoutEffect(() => {
    if (!isFirstDraw.current && !playerIsBusy()) focusPlace();
    isFirstDraw.current = false;
  }, [formatter]);

  const toggle = page.markdown && (
    <button aria-pressed={wantsFormat} onClick={() => settings.set({ formatted: !wantsFormat })}>
      {word("formatted")}
    </button>
  );
  return (
    <Frame kind="page" title={page.prompt} back="back" onBack={() => close()} tools={toggle}>
      {notice && (
        <p id={describedBy} class="notice">
          {word(isTouch() ? "notice-touch" : "notice")}
        </p>
      )}
      <div
        class="page"
        onKeyDown={(event) => {
          const isOnText = (event.target as Element).hasAttribute("data-place");
          if (!isBare(event, "Backspace") && !(notice && isOnText && isBare(event, "Enter")))
            takeOwnKey(event);
          else if (!event.repeat) close();
        }}
      >
        {formatter ? (
          <article
            class="lines prose"
            aria-label={page.prompt}
            aria-describedby={describedBy}
            {...readByLine()}
            data-place=""
            {...inLanguage(lang)}
          >
            <TitleLine title={page.prompt} />
            <formatter.Markdown
              text={text}
              title={page.prompt}
              links={links.map(({ target }) => target)}
              onFollow={close}
            />
          </article>
        ) : (
          <ReadOnlyText text={text} lang={lang} label={page.prompt} describedBy={describedBy} isPage />
        )}
      </div>
      {!formatter && links.length > 0 && (
        <div class="links">
          <span class="hint">{word("links")}</span>
          {links.map(({ target, label }) => (
            <button class="link" role="link" onClick={() => close(target)}>
              <Phrase text={label} />
            </button>
          ))}
        </div>
      )}
      {images.length > 0 && <Gallery pictures={images} />}
      <div class="buttons">
        <button class="primary" onClick={() => close()}>
          {word(notice ? "go-on" : "close")}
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
      () => tell({ buffer: "misc", runs: runsOf(t("formatted-failed")) }),
    );
  }, [isWanted]);
  return isWanted ? formatter : undefined;
}
