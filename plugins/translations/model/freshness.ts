// Whether a translation is current, by what its source says and not by when that was saved.
import { decodeText, diskRefusal, z, type Transforms } from "menuhall";
import type { Metadata, ScannedDocument } from "menuhall/plugins/documents";
import { readFileSync } from "node:fs";
import { stat } from "node:fs/promises";
import type { Records } from "./records.ts";
import { hashOf, readText } from "./texts.ts";

const BATCH = 50;

type Translation = ScannedDocument["translations"][number];

/** The source that a translation was last current with. `behind` means that it is unfinished, whatever the source is now. */
interface Followed {
  hash: string;
  title: string;
  behind: boolean;
}

/** `follows` in a translation's metadata. It counts only for the save that `at` names, so any other tool's later save cancels it. */
const followsSchema = z.object({
  at: z.string(),
  content_hash: z.string(),
  title: z.string(),
  behind: z.boolean().default(false),
});

/** Whether a translation is unfinished, and is not known ever to have been current. */
export const wasNeverCurrent = (followed: Followed | undefined) => !!followed?.behind && followed.hash === "";

/** What was found when a document was last read. */
export interface Reading {
  document: ScannedDocument;
  source: Translation;
  hash: string;
  followed: Map<string, Followed>;
  /** The languages that this reading was the first to take for current. */
  assumed: string[];
}

export class Freshness {
  private readonly readings = new Map<string, Reading>();
  private readonly hashes = new Map<string, { stamp: string; hash: string }>();
  /** For each source that has been saved: the translations that were out of date already. */
  private readonly behindBeforeSave = new Map<string, string[]>();
  /** The translations that are being added a unit at a time, as `locale/slug`. */
  readonly beginning = new Set<string>();

  /** `isCommand` means that a source is dated after its edit. In a server it is dated as it is saved. */
  constructor(
    private readonly records: Records,
    private readonly isCommand: boolean,
  ) {}

  readingOf(slug: string): Reading | undefined {
    return this.readings.get(slug);
  }

  /** Whether a source's file is no longer as it was when it was judged. */
  async hasMoved(slug: string): Promise<boolean> {
    const reading = this.readings.get(slug);
    return (
      !!reading && (await this.hashOfFile(reading.source.file).catch(() => reading)).hash !== reading.hash
    );
  }

  /** Sets each translation's `outdated`. A document that is read alone is about to be changed, so it is hashed even with no translation. */
  async judge(documents: readonly ScannedDocument[]): Promise<void> {
    const wanted = documents.filter(({ translations }) => translations.length > 1 || documents.length === 1);
    for (let start = 0; start < wanted.length; start += BATCH) {
      const found = await Promise.all(
        wanted.slice(start, start + BATCH).map((document) => this.read(document)),
      );
      const writes: (() => void)[] = [];
      for (const each of found) if (each) this.settle(each.reading, each.text, writes);
      try {
        if (writes.length > 0) this.records.inOneWrite(() => writes.forEach((write) => write()));
      } catch (error) {
        if (!diskRefusal(error)) throw error; // The next reading will note them.
      }
    }
  }

  /** Forgets the sources that no translation follows any more. Call it once the whole library has been judged. */
  prune(): void {
    const readings = [...this.readings.values()];
    this.records.keepOnlySources(
      new Set(
        readings.flatMap(({ hash, followed }) => [hash, ...[...followed.values()].map((each) => each.hash)]),
      ),
    );
  }

  /** Writes into the metadata which source a translation follows, so that every server that gets it can tell. */
  noteIn({ slug, locale, reason, source: seen, entryOf }: Transforms["documents:dating"]): void {
    const reading = this.readings.get(slug);
    if (!reading) return;
    const { document, source, hash, followed } = reading;
    const now = { hash, title: source.title, behind: false };
    const write = (code: string, { hash: content_hash, title, behind }: Followed) => {
      const entry = entryOf(code);
      entry.follows = { at: stampOf(entry), content_hash, title, ...(behind && { behind }) };
    };
    const outdated = document.translations.flatMap((each) => (each.outdated ? each.locale : []));

    if (locale !== source.locale) {
      const staysBehind =
        reason === "add"
          ? this.beginning.has(`${locale}/${slug}`)
          : reason === "edit" && outdated.includes(locale);
      if (reason === "current") this.keepPairing(reading, locale);
      const old = followed.get(locale) ?? { hash: "", title: source.title };
      if (seen !== undefined) this.records.keepSource(hashOf(seen), seen);
      write(
        locale,
        staysBehind ? { ...old, behind: true } : { ...now, hash: seen === undefined ? hash : hashOf(seen) },
      );
    } else if (reason === "edit") {
      this.behindBeforeSave.set(slug, outdated);
      // These were taken to follow the very text that turns out to be an edit.
      if (this.isCommand) for (const code of reading.assumed) this.records.dropBaseline(slug, code);
    } else if (reason === "minor")
      for (const { locale: code, entry } of document.translations.filter((each) => each !== source)) {
        const [wasBehind, baseline] = [
          this.behindBeforeSave.get(slug)?.includes(code),
          this.records.baseline(slug, code),
        ];
        this.keepPairing(reading, code);
        if (followsIn(entry)) {
          if (!wasBehind) write(code, { ...now, title: followed.get(code)!.title });
        } else if (baseline)
          this.records.setBaseline({
            ...baseline,
            ...(!wasBehind && { hash }),
            sourceDate: source.modified ?? null,
          });
      }
  }

  /** A document that comes with a plugin has no metadata, so its record is kept here. */
  noteShipped(slug: string, locale: string, text: string, isCurrent: boolean): void {
    const { hash, source, followed } = this.readings.get(slug)!;
    const follows = isCurrent
      ? { hash, behind: false }
      : { hash: followed.get(locale)?.hash ?? "", behind: true };
    this.records.setBaseline({
      slug,
      locale,
      stamp: hashOf(text),
      sourceDate: null,
      title: source.title,
      ...follows,
    });
  }

  /** A translation is about to follow another source with no change to its text. Its units must keep the ones that they had. */
  private keepPairing({ document, followed }: Reading, locale: string): void {
    const [from, kept] = [followed.get(locale), this.records.ledger(document.slug, locale)];
    if (!from || from.behind) return;
    const { file } = document.translations.find((each) => each.locale === locale)!;
    const hash = hashOf(decodeText(readFileSync(file), file).text);
    const madeFrom = this.records.source(from.hash);
    if (kept?.hash === hash) return;
    if (kept?.basis === from.hash) this.records.setLedger(document.slug, locale, { ...kept, hash });
    else if (madeFrom !== undefined)
      this.records.setLedger(document.slug, locale, { basis: from.hash, hash, madeFrom, title: from.title });
  }

  private async read(document: ScannedDocument) {
    const source = document.translations.find(({ locale }) => locale === document.sourceLocale);
    this.readings.delete(document.slug);
    if (!source) return undefined;
    try {
      const { hash, text } = await this.hashOfFile(source.file);
      if (document.scope === "shipped")
        for (const { file } of document.translations) await this.hashOfFile(file);
      const isWanted = document.translations.length > 1 && !this.records.hasSource(hash);
      return {
        reading: { document, source, hash, followed: new Map(), assumed: [] },
        text: isWanted ? (text ?? (await readText(source.file))) : undefined,
      };
    } catch {
      return undefined; // The dates decide for a source that cannot be read.
    }
  }

  private async hashOfFile(file: string): Promise<{ hash: string; text?: string }> {
    const { ino, size, mtimeMs, ctimeMs } = await stat(file);
    const stamp = [ino, size, mtimeMs, ctimeMs].join();
    if (this.hashes.get(file)?.stamp === stamp) return this.hashes.get(file)!;
    const text = await readText(file);
    this.hashes.set(file, { stamp, hash: hashOf(text) });
    return { hash: hashOf(text), text };
  }

  private settle(reading: Reading, text: string | undefined, writes: (() => void)[]): void {
    const { document, source, hash } = reading;
    this.readings.set(document.slug, reading);
    if (text !== undefined) writes.push(() => this.records.keepSource(hash, text));
    for (const translation of document.translations.filter((each) => each !== source)) {
      const followed = followsIn(translation.entry) ?? this.baselineOf(reading, translation, writes);
      if (followed) reading.followed.set(translation.locale, followed);
      translation.outdated = followed
        ? followed.behind || followed.hash !== hash || followed.title !== source.title
        : translation.isOlder;
    }
  }

  /** Undefined if all that is known is that its dates are older. */
  private baselineOf(
    { document: { slug, scope }, source, hash, assumed }: Reading,
    translation: Translation,
    writes: (() => void)[],
  ): Followed | undefined {
    const { locale, entry, file, isOlder, modified } = translation;
    const stamp = scope === "shipped" ? this.hashes.get(file)!.hash : stampOf(entry);
    const [known, sourceDate] = [this.records.baseline(slug, locale), source.modified ?? null];
    // A source with a new date that leaves its translations current had a minor edit, on another server.
    const wasMinor =
      known && known.sourceDate !== sourceDate && !isOlder && modified !== undefined && known.hash !== hash;
    if (known && (known.stamp === stamp || (isOlder && !known.stamp)) && !wasMinor) return known;
    if (isOlder) return undefined;
    const baseline = { slug, locale, stamp, sourceDate, hash, title: source.title, behind: false };
    writes.push(() => this.records.setBaseline(baseline));
    assumed.push(locale);
    return baseline;
  }
}

/** The later of when a translation was saved and when it was marked as current. */
function stampOf({ modified_contents: saved = "", reviewed = "" }: Readonly<Metadata>): string {
  return String(Date.parse(String(reviewed)) >= (Date.parse(String(saved)) || 0) ? reviewed : saved);
}

function followsIn(entry: Readonly<Metadata>): Followed | undefined {
  const follows = entry.follows ? followsSchema.safeParse(entry.follows).data : undefined;
  return follows?.at === stampOf(entry)
    ? { hash: follows.content_hash, title: follows.title, behind: follows.behind }
    : undefined;
}
