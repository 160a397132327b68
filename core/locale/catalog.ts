import { FluentBundle, type FluentResource, type FluentVariable } from "@fluent/bundle";
import { Fault, suggest, type Place, type Report } from "../kernel/fault.ts";
import { baseLanguage, matchLanguages } from "./languages.ts";
import { LanguageMarks, type Run } from "./marks.ts";
import type { MessageFile } from "./message-files.ts";
import { termsAmong, termScoper } from "./terms.ts";
import { Phrase, type Reader, type Text, type Variables } from "./text.ts";

const FALLBACK = "en";
const KEPT_MESSAGES = 2000;
const LONGEST_KEY = 400;

/** The messages of every running plugin. It never changes: a new one is made whenever a plugin does. */
export class Catalog {
  /** The id of every message, in any language. */
  readonly ids = new Set<string>();
  private readonly bundles = new Map<string, FluentBundle>();
  /** Where each message in force is defined, by locale and id. */
  private readonly places = new Map<string, Place>();
  private readonly shares = new Map<string, number>();
  private readonly translators = new Map<string, Translator>();
  private readonly strictTranslators = new Map<string, Translator>();

  /** `overrides` are the owner's files, which may replace any message. */
  constructor(
    files: readonly MessageFile[],
    overrides: readonly MessageFile[],
    private readonly report: Report,
  ) {
    for (const { locale, places } of files) {
      for (const [id, place] of places) {
        const first = this.places.get(`${locale} ${id}`)?.file;
        if (first) report(new Fault("message-clash", `"${id}" is already defined in ${first}.`, place));
        else this.places.set(`${locale} ${id}`, place);
      }
    }
    const entriesOf = termScoper(files, overrides);
    for (const file of files) this.add(file, entriesOf(file), false);
    for (const file of overrides) this.add(file, entriesOf(file), true);
    // A term that a translation lacks, such as a game's name, falls back as a message does.
    const terms = [...overrides, ...files].map((file) => ({
      locale: file.locale,
      body: termsAmong(entriesOf(file)),
    }));
    for (const [locale, bundle] of this.bundles)
      for (const code of this.chainFor(locale))
        for (const each of terms) if (each.locale === code) bundle.addResource(each);
  }

  private add({ locale, places }: MessageFile, body: FluentResource["body"], allowOverrides: boolean): void {
    // Isolation marks break type-ahead and show on braille displays.
    const bundle = this.bundles.get(locale) ?? new FluentBundle(locale, { useIsolating: false });
    bundle.addResource({ body }, { allowOverrides });
    this.bundles.set(locale, bundle);
    for (const [id, place] of places) {
      this.ids.add(id);
      if (allowOverrides) this.places.set(`${locale} ${id}`, place);
    }
  }

  /** How much of all messages readers of `locale` get in their language, from 0 to 1. */
  shareTranslated(locale: string): number {
    let share = this.shares.get(locale);
    if (share === undefined) {
      const own = matchLanguages(locale, [...this.bundles.keys()]).map((code) => this.bundles.get(code)!);
      share =
        [...this.ids].filter((id) => own.some((bundle) => bundle.hasMessage(id))).length / this.ids.size;
      this.shares.set(locale, share);
    }
    return share;
  }

  translator(locale: string): Translator {
    return this.translatorIn(this.translators, locale, this.report);
  }

  /** Throws the faults that `translator` reports. */
  strictTranslator(locale: string): Translator {
    return this.translatorIn(this.strictTranslators, locale, (fault) => {
      throw fault;
    });
  }

  private translatorIn(made: Map<string, Translator>, locale: string, report: Report): Translator {
    let translator = made.get(locale);
    if (!translator) {
      const chain = this.chainFor(locale).flatMap((code) => this.bundles.get(code) ?? []);
      made.set(locale, (translator = new Translator(locale, chain, this.ids, this.places, report)));
    }
    return translator;
  }

  /** Last come all other languages: a plugin written in French alone should still have words. */
  private chainFor(locale: string): string[] {
    const available = [...this.bundles.keys()];
    return [...new Set([...matchLanguages(locale, available), FALLBACK, ...available])];
  }
}

/** Formats text for one locale, falling back message by message. */
export class Translator implements Reader {
  /** The language that most messages come out in, which is not `locale` until most have been translated. */
  readonly language: string;
  readonly marks: LanguageMarks;
  /** Messages without placeholders, which are the same every time. */
  private readonly constants = new Map<string, Run>();
  /** Messages by the very values that went into them, so none can be stale. Intl is slow over a number. */
  private readonly recent = new Map<string, string>();

  constructor(
    readonly locale: string,
    private readonly chain: readonly FluentBundle[],
    ids: Iterable<string>,
    private readonly places: ReadonlyMap<string, Place>,
    private readonly report: Report,
  ) {
    const counts = new Map<string, number>();
    for (const language of Array.from(ids, (id) => this.languageOf(id)))
      counts.set(language, (counts.get(language) ?? 0) + 1);
    this.language = [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? FALLBACK;
    this.marks = new LanguageMarks(this.language);
  }

  languageOf(id: string): string {
    return this.chain.find((bundle) => bundle.getMessage(id)?.value)?.locales[0] ?? FALLBACK;
  }

  note(text: string, language: string, parts?: Run[][]): string {
    const isUsual = language === this.language || baseLanguage(language) === this.language;
    this.marks.note(text, isUsual ? this.language : language, parts);
    return text;
  }

  /** Of `variables`, only those that a message can hold are used, so an item's args may be passed whole. */
  format(text: Text, variables?: Readonly<Record<string, unknown>> | Variables): string {
    if (typeof text !== "string") return text.render(this);
    const constant = this.constants.get(text);
    return constant ? this.note(constant.text, constant.lang) : this.formatMessage(text, variables);
  }

  /** A message with "…" in the place of each variable. */
  outline(id: string): string {
    const bundle = this.chain.find((each) => each.getMessage(id)?.value);
    return bundle?.formatPattern(bundle.getMessage(id)!.value!, {}, []).replace(/\{[^{}]*\}/g, "…") ?? id;
  }

  private formatMessage(id: string, variables: Readonly<Record<string, unknown>> = {}): string {
    let flawed: string | undefined;
    for (const bundle of this.chain) {
      const pattern = bundle.getMessage(id)?.value;
      if (!pattern) continue;
      const locale = bundle.locales[0]!;
      if (typeof pattern === "string") {
        this.constants.set(id, { text: pattern, lang: locale });
        return this.note(pattern, locale);
      }
      const errors: Error[] = [];
      const parts: Run[][] = [];
      const values = this.toFluent(variables, locale, parts, this.readerFor(locale, pattern));
      const key = keyOf(`${locale} ${id}`, values);
      const known = this.recent.get(key);
      if (known !== undefined) return this.note(known, locale, parts);
      const formatted = bundle.formatPattern(pattern, values, errors);
      if (errors.length === 0) return this.note(this.remember(key, formatted), locale, parts);
      const message = `Cannot format "${id}" in ${locale}: ${errors[0]?.message}.`;
      this.report(new Fault("message-format", message, this.places.get(`${locale} ${id}`)));
      flawed ??= formatted;
    }
    if (flawed === undefined) {
      const known = Array.from(this.places.keys(), (key) => key.slice(key.indexOf(" ") + 1));
      const hint = (/^[\w-]{1,80}$/.test(id) && suggest(id, known)) || " For plain text, use literal().";
      this.report(new Fault("unknown-message", `Unknown message "${id}".${hint}`));
    }
    return flawed ?? id;
  }

  private remember(key: string, text: string): string {
    if (this.recent.size >= KEPT_MESSAGES) this.recent.clear();
    if (key.length <= LONGEST_KEY) this.recent.set(key, text);
    return text;
  }

  /** A message that has fallen back gets names and lists in its own language, unless it is only punctuation. */
  private readerFor(language: string, pattern: readonly unknown[]): Reader {
    const { locale } = this;
    if (language === locale || baseLanguage(language) === baseLanguage(locale)) return this;
    if (!pattern.some((part) => typeof part === "string" && /\p{L}/u.test(part))) return this;
    return { locale, sentenceLocale: language, format: this.format.bind(this), note: this.note.bind(this) };
  }

  /** Adds to `parts` the variables whose language is not the message's. */
  private toFluent(
    variables: Readonly<Record<string, unknown>>,
    language: string,
    parts: Run[][],
    reader: Reader,
  ): Record<string, FluentVariable> {
    const converted: Record<string, FluentVariable> = {};
    for (const name in variables) {
      const value = variables[name];
      if (typeof value === "string" || typeof value === "number" || value instanceof Date)
        converted[name] = value;
      else if (typeof value === "boolean") converted[name] = String(value);
      else if (value instanceof Phrase) converted[name] = value.render(reader);
      const words = converted[name];
      const part = typeof words === "string" && this.marks.partOf(words, language);
      if (part) parts.push(part);
    }
    return converted;
  }
}

/** A text's length goes before it, so that no text can pass for other values. */
function keyOf(message: string, values: Readonly<Record<string, FluentVariable>>): string {
  let key = message;
  for (const name in values) {
    const value = values[name];
    if (typeof value === "string") key += ` ${name}"${value.length}"${value}`;
    else key += ` ${name}${value instanceof Date ? "@" : "#"}${Object.is(value, -0) ? "-0" : Number(value)}`;
  }
  return key;
}
