import type { ChatLine, KeyPress, SpeechBuffer } from "../../api/user.ts";
import { urlOfSound } from "../../host/sound-route.ts";
import type { Sound } from "../../folder/sounds.ts";
import type { Translator } from "../../locale/catalog.ts";
import { sameLists, SharedCopies } from "../../menus/shared.ts";
import type { BoxView, Download, Farewell, View } from "../../session/client.ts";
import { CommonDialect, type SentItem, type SentMenu, type SentPacket } from "./common.ts";
import type { Line, Traits } from "./dialect.ts";

/** Clients that ask for this subprotocol get fields and packets that a v11 client would refuse. */
export const SUBPROTOCOL = "menuhall.v1";

/** Whether the web client sends this key. Others are its own, the browser's or a screen reader's. */
export function browserSends({ key, control, alt, shift }: KeyPress): boolean {
  if ((control && alt) || /^(insert|f[567]|f1[012])$/.test(key)) return false;
  if (alt) return !/^([def\d,.<>[\]/?]|up|down|left|right|home|space|f4)$/.test(key);
  if (!control) return !/^[,.<>[\]/?]$/.test(key);
  const taken = shift ? /^([cijknpqrtw]|delete)$/ : /^([cdfhjklnpqrtw]|f4)$/;
  return !taken.test(key) && !/^([\d+=_-]|pageup|pagedown)$/.test(key);
}

const TRAITS: Traits = {
  name: "menuhall",
  hasRegistration: true,
  showsTitles: true,
  followsLinks: true,
  hasViewer: false,
  canSend: browserSends,
};

const packets = new SharedCopies<SentPacket>();

/** Our own web client, and any other that asks for the subprotocol. */
export class MenuhallDialect extends CommonDialect {
  /** The language that the client takes any unmarked text to be in. */
  private language: string | undefined;

  constructor(line: Line) {
    super(line, TRAITS);
  }

  /** The client keeps an editor's text, and hands it over when it is back. */
  override get holdsUnsentText(): boolean {
    return super.holdsUnsentText && this.box?.kind !== "editor";
  }

  override show(view: View, onlyIfChanged: boolean): boolean {
    // A plugin that comes or goes can change which language most messages are in.
    if (this.language !== this.line.translator.language) this.localeChanged();
    return super.show(view, onlyIfChanged);
  }

  override speak(text: string, buffer?: SpeechBuffer): void {
    this.line.send({ type: "speak", text, buffer, languages: this.languagesOf([text]) });
  }

  override admit(packet: object, translator: Translator): void {
    this.line.send({ ...packet, ...this.localeFields(translator) });
  }

  override localeChanged(): void {
    this.line.send({ type: "locale", ...this.localeFields(this.line.translator) });
  }

  download(offer: Download): void {
    this.line.send({ type: "download", ...offer });
  }

  protected override sourceOf(sound: Sound): { name?: string; url?: string } {
    return sound.file ? { name: sound.name, url: urlOfSound(sound.name) } : super.sourceOf(sound);
  }

  protected override disconnectPacket(message: string, farewell: Farewell): object {
    return { ...super.disconnectPacket(message, farewell), forget: farewell !== "sent-away" };
  }

  protected override chatPacket(line: ChatLine): object {
    return { ...super.chatPacket(line), lang: line.locale };
  }

  protected override boxPacket(view: BoxView): object {
    const packet = super.boxPacket(view);
    if (view.kind === "input") {
      const { secret, maxLength, prompt, lang, source } = view;
      return {
        ...packet,
        secret,
        max_length: maxLength,
        lang,
        source,
        languages: this.languagesOf([prompt]),
      };
    }
    if (view.kind === "page") {
      const { lang, formatted, start, links, images, notice, title, text } = view;
      const texts = [
        title,
        text,
        ...(links ?? []).map(({ label }) => label),
        ...(images ?? []).map(({ alt }) => alt),
      ];
      const format = { markdown: !!formatted, elements: formatted?.elements, start_line: formatted?.line };
      return {
        ...packet,
        ...format,
        start: start || undefined,
        lang,
        links,
        images,
        notice,
        languages: this.languagesOf(texts),
      };
    }
    const { lang, source, original, text, prompt, label } = view;
    return {
      ...packet,
      lang,
      source_lang: source?.lang,
      original: original === text ? undefined : original,
      languages: this.languagesOf([prompt, label, source?.label]),
    };
  }

  protected menuFields(view: SentMenu): object {
    const { items, title, trail, announce, ownEscape, keepAwake } = view;
    return {
      items,
      title,
      trail,
      announce: announce || undefined,
      own_escape: ownEscape || undefined,
      keep_awake: keepAwake || undefined,
      languages: this.languagesOf(textsOf(view)),
    };
  }

  protected packetsFor(view: SentMenu): SharedCopies<SentPacket> | undefined {
    // A look is a plugin's own object, which it may change.
    if (view.items.some(({ look }) => look)) return undefined;
    return this.line.translator.marks.isEmpty || !this.languagesOf(textsOf(view)) ? packets : undefined;
  }

  protected override isSame(a: SentMenu, b: SentMenu): boolean {
    return (
      super.isSame(a, b) &&
      a.title === b.title &&
      a.keepAwake === b.keepAwake &&
      sameLists(a.trail, b.trail) &&
      sameLists(a.items, b.items, looksAlike)
    );
  }

  private languagesOf(texts: Iterable<string | undefined>) {
    return this.line.translator.marks.among(texts);
  }

  private localeFields({ locale, language }: Translator): object {
    this.language = language;
    return { locale, lang: language };
  }
}

function textsOf({ title, trail = [], items }: SentMenu): (string | undefined)[] {
  const texts = [title, ...trail];
  for (const { text, label, value, disabled } of items) texts.push(text, label, value, disabled);
  return texts;
}

function looksAlike(a: SentItem, b: SentItem): boolean {
  return (
    a.kind === b.kind &&
    a.label === b.label &&
    a.value === b.value &&
    a.checked === b.checked &&
    a.key === b.key &&
    a.sound_url === b.sound_url &&
    a.disabled === b.disabled &&
    a.lang === b.lang &&
    !a.look === !b.look &&
    a.look?.glyph === b.look?.glyph &&
    a.look?.tile === b.look?.tile &&
    a.look?.tone === b.look?.tone &&
    a.look?.shade === b.look?.shade &&
    sameLists(a.look?.marks, b.look?.marks)
  );
}
