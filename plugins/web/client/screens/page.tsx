import { useLayoutEffect, useRef } from "preact/hooks";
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
import { ReadOnlyText, scrollToCaret } from "../parts/read-only-text.tsx";
import { screen } from "../screen.ts";
import { act } from "../session.ts";
import { settings } from "../settings.ts";
import { useStore } from "../store.ts";
import { Formatted } from "./formatted.tsx";
import { Frame } from "./frame.tsx";

/** Text to read: plain, or formatted for those who ask. */
export function Page({ page }: { page: BoxPacket }) {
  const {
    input_id,
    default_value: text,
    elements,
    start_line: startLine,
    notice,
    links = [],
    images = [],
  } = page;
  const lang = page.lang ?? languageOf(runsOf(text));
  const describedBy = notice ? `notice-${input_id}` : undefined;
  const isFormatted = useStore(settings).formatted && !!elements;
  const close = (link?: string) => {
    if (act({ type: "editbox", input_id, text: "", link }) && link) markPlace(page);
  };
  useLayoutEffect(() => scrollToCaret(document.querySelector(".scene .page textarea")), [isFormatted]);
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
  }, [isFormatted]);

  // A text that opens part-way has its place there. Firefox would have Orca name both.
  const asPlace = {
    role: "article",
    "aria-label": page.prompt,
    "aria-describedby": describedBy,
    "data-place": "",
  } as const;
  const toggle = elements && (
    <button aria-pressed={isFormatted} onClick={() => settings.set({ formatted: !isFormatted })}>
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
        {isFormatted ? (
          <div
            class="lines prose"
            {...readByLine()}
            {...(startLine === undefined ? asPlace : { tabIndex: undefined })}
            {...inLanguage(lang)}
          >
            <TitleLine title={page.prompt} />
            <Formatted
              json={elements}
              startLine={startLine}
              title={page.prompt}
              links={links.map(({ target }) => target)}
              onFollow={close}
            />
          </div>
        ) : (
          <ReadOnlyText
            text={text}
            start={page.start}
            lang={lang}
            label={page.prompt}
            describedBy={describedBy}
            isPage
          />
        )}
      </div>
      {!isFormatted && links.length > 0 && (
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
