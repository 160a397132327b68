import { matchLanguages, toLocale } from "./languages.ts";

/** Puts words into one reader's language. */
export interface Reader {
  readonly locale: string;
  /** @internal The language of the sentence that the words go into, if it has fallen back from `locale`. */
  readonly sentenceLocale?: string;
  format(text: Text, variables?: Variables): string;
  /** Told the language of words that are no message. */
  note?(words: string, language: string): void;
}

/** The language for words that Intl makes, such as "and" or a language's name. */
export const wordsLocaleOf = (reader: Reader) => reader.sentenceLocale ?? reader.locale;

/** Words that wait for their reader, so that each recipient gets them in their own language. */
export class Phrase {
  constructor(readonly render: (reader: Reader) => string) {}
}

/** Something to say: the id of a Fluent message, or a phrase from `msg`, `literal`, `listOf` or `languageName`. */
export type Text = string | Phrase;

/** What fills a `{ $variable }`. Here a string is plain text, never a message id. */
export type Variable = string | number | boolean | Date | Phrase;

/** A message's named arguments. */
export type Variables = Readonly<Record<string, Variable | undefined>>;

/**
 * A message with its arguments. It can be an argument of another message.
 * @example user.speak("chess-captured", { piece: msg("chess-queen") })
 */
export function msg(id: string, variables?: Variables): Phrase {
  return new Phrase((reader) => reader.format(id, variables));
}

/**
 * Text that is not a message: one string for everybody, or one for each language.
 * A reader gets the nearest to their own, else English, else the first.
 * @example literal({ es: title }) // for everybody, and marked as Spanish
 */
export function literal(text: string | Readonly<Record<string, string>>): Phrase {
  if (typeof text === "string") return new Phrase(() => text);
  return new Phrase((reader) => {
    const { locale } = reader;
    const codes = Object.keys(text).filter((each) => text[each] !== undefined);
    const code =
      codes.length < 2
        ? codes[0]
        : (matchLanguages(locale, codes)[0] ?? matchLanguages("en", codes)[0] ?? codes[0]);
    return code === undefined ? "" : noted(reader, text[code]!, code);
  });
}

function noted(reader: Reader, words: string, language: string): string {
  reader.note?.(words, language);
  return words;
}

/** Several things as the reader's language lists them: "a, b, and c". */
export function listOf(things: readonly (string | Phrase)[]): Phrase {
  return new Phrase((reader) =>
    listFormatOf(wordsLocaleOf(reader)).format(things.map((thing) => say(thing, reader))),
  );
}

const listFormats = new Map<string, Intl.ListFormat>();

function listFormatOf(locale: string): Intl.ListFormat {
  return listFormats.get(locale) ?? listFormats.set(locale, new Intl.ListFormat(locale)).get(locale)!;
}

/** The name of a language in the reader's own: "Spanish" or "español" for `es`. */
export function languageName(code: string): Phrase {
  return new Phrase((reader) => {
    const locale = wordsLocaleOf(reader);
    return noted(reader, nameOfLanguage(code, locale), locale);
  });
}

/** A variable standing alone, as its reader would have it written. */
export function say(value: Variable, reader: Reader): string {
  if (typeof value === "string") return value;
  return value instanceof Phrase ? value.render(reader) : value.toLocaleString(reader.locale);
}

/** Intl takes microseconds over a name, and menus show these at every redraw. */
const languageNames = new Map<string, string>();
const KEPT_NAMES = 5000;

export function nameOfLanguage(code: string, inLocale: string): string {
  const key = `${code} ${inLocale}`;
  let name = languageNames.get(key);
  if (name === undefined) {
    const tag = toLocale(code);
    name = (tag && new Intl.DisplayNames(inLocale, { type: "language" }).of(tag)) ?? code;
    if (languageNames.size >= KEPT_NAMES) languageNames.clear();
    languageNames.set(key, name);
  }
  return name;
}
