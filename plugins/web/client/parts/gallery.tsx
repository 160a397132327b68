import { useState } from "preact/hooks";
import { languageOf, runsOf } from "../languages.ts";
import type { Picture } from "../net/protocol.ts";
import { Dialog } from "./dialog.tsx";
import { word } from "./phrase.tsx";

/** A page's pictures, each with its description. Choosing one enlarges it. */
export function Gallery({ pictures }: { pictures: Picture[] }) {
  const [enlarged, setEnlarged] = useState<Picture>();
  return (
    <div class="gallery">
      <h2>{word("gallery")}</h2>
      <ul>
        {pictures.map((picture) => (
          <li>
            <button
              lang={languageOf(runsOf(picture.alt))}
              aria-haspopup="dialog"
              onClick={() => setEnlarged(picture)}
            >
              <img src={addressOf(picture)} alt={picture.alt} />
              <bdi aria-hidden="true">{picture.alt}</bdi>
            </button>
          </li>
        ))}
      </ul>
      {enlarged && (
        <Dialog title={enlarged.alt} onClose={() => setEnlarged(undefined)}>
          <img class="enlarged" src={addressOf(enlarged)} alt="" />
        </Dialog>
      )}
    </div>
  );
}

/** The server's root is the page's folder, which behind a proxy may not be the site's root. */
function addressOf({ src }: Picture): string {
  return src.startsWith("/") ? `.${src}` : src;
}
