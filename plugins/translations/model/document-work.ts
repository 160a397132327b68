import { literal, Refusal, encodeText, writeDurably, type Account, type Background } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import path from "node:path";
import type { Row } from "./alignment.ts";
import { wasNeverCurrent, type Freshness } from "./freshness.ts";
import type { Records } from "./records.ts";
import type * as tasks from "./tasks.ts";
import { hashOf, readText } from "./texts.ts";
import { findAgain, needsWork, type Edit, type Sheet, type Work } from "./work.ts";

const TITLE = "title";
const MAX_UNITS = 5000;

interface Parts {
  documents: Documents;
  records: Records;
  freshness: Freshness;
  worker: Background<typeof tasks>;
  serverDir: string;
}

/** The saves that are under way, by translation. Two transcribers may work on one, each on a unit of their own. */
const queues = new Map<string, Promise<unknown>>();

/** One document in one language, as units. */
export class DocumentWork implements Work {
  constructor(
    private readonly parts: Parts,
    private readonly slug: string,
    private readonly locale: string,
  ) {}

  async read(): Promise<Sheet> {
    const { source, units } = await this.lineUp();
    const unitOf = ({ id, kind, state, source: words, was, target, repeat }: Row) => ({
      id,
      kind,
      state,
      source: words,
      was,
      target,
      repeat,
    });
    return {
      title: literal({ [source.locale]: source.title }),
      sourceLocale: source.locale,
      units: units.map(unitOf),
    };
  }

  /** The translation as a reader should get it, with the source for what is not translated yet. */
  async completed(): Promise<string> {
    const { rows } = await this.lineUp(false);
    return (await this.parts.worker.call("assemble", rows, new Map(), true))!.text;
  }

  save(editor: Account | undefined, edits: readonly Edit[], amends = false): Promise<void> {
    return this.inTurn(async () => {
      const { documents, records, worker } = this.parts;
      const { slug, locale } = this;
      const { document, source, translation, target, units, rows, basis, titleSource } = await this.lineUp();
      const typed = new Map<string, string | null>();
      for (const { unit, text } of edits) {
        const now = findAgain(
          units.filter(({ id }) => !typed.has(id)),
          unit,
        );
        if (!now) throw new Refusal("translations-changed-meanwhile");
        typed.set(now.id, text);
      }
      const title = typed.get(TITLE)?.replace(/\s+/g, " ");
      typed.delete(TITLE);
      // A source that is private must not be copied into a translation, which may be published without it.
      const assembled = await worker.call("assemble", rows, typed, source.public);
      if (!assembled) throw new Refusal("translations-breaks-out");

      const revising = { editor, slug, locale };
      if (document.scope === "shipped")
        await this.writeOverlay(editor, assembled.text, translation?.outdated === false);
      else if (!translation)
        await this.begin(() =>
          documents.revisions.write(revising, assembled.text, { title: title ?? source.title }),
        );
      else {
        if (title !== undefined && title !== translation.title)
          await documents.revisions.retitle(revising, title);
        // What is taken out must stay within reach, in the history.
        const removes = [...typed.values()].includes(null);
        if (typed.size > 0)
          await documents.revisions.write(revising, assembled.text, {
            replaces: target,
            amends: amends && !removes,
          });
      }
      const followed = this.parts.freshness.readingOf(slug)?.followed.get(locale);
      records.setLedger(slug, locale, {
        basis: followed?.hash ?? basis,
        hash: hashOf(assembled.text),
        pairs: assembled.pairs,
        title: title === undefined ? titleSource : source.title,
      });
    });
  }

  wants() {
    const document = this.parts.documents.get(this.slug);
    const translation = document?.translations.find(({ locale }) => locale === this.locale);
    const isReleased = !!document?.translations.some((each) => each.public);
    return {
      current: !!translation?.outdated,
      publishing: !!translation && !translation.public && isReleased,
    };
  }

  /** Units that need nobody's words, such as code, may have changed. So the text is written once more. */
  finish(editor: Account | undefined, publishes: boolean): Promise<void> {
    return this.inTurn(async () => {
      const { documents, records, worker } = this.parts;
      const revising = { editor, slug: this.slug, locale: this.locale };
      const { document, source, hash, translation, target, units, rows } = await this.lineUp();
      if (!translation) throw new Refusal("documents-translation-gone");
      if (translation.outdated) {
        if (units.some(needsWork)) throw new Refusal("translations-more-to-do");
        const fills = source.public || !translation.public;
        const { text, pairs } = (await worker.call("assemble", rows, new Map(), fills))!;
        if (document.scope === "shipped") await this.writeOverlay(editor, text, true);
        else {
          await documents.revisions.write(revising, text, { replaces: target, amends: true });
          await documents.revisions.markCurrent(revising);
        }
        records.setLedger(this.slug, this.locale, {
          basis: hash,
          hash: hashOf(text),
          pairs,
          title: source.title,
        });
      }
      if (publishes) await documents.revisions.publish(revising);
    });
  }

  private async lineUp(rescans = true) {
    const { documents, freshness, records, worker } = this.parts;
    const { slug, locale } = this;
    if (rescans) await documents.exclusively((library) => library.rescan(slug));
    const reading = documents.get(slug) && freshness.readingOf(slug);
    if (!reading) throw new Refusal(documents.get(slug) ? "translations-unreadable" : "documents-gone");
    const { document, source } = reading;
    if (locale === source.locale) throw new Refusal("translations-is-source");
    const translation = document.translations.find((each) => each.locale === locale);
    const [sourceText, target] = [
      await readText(source.file),
      translation ? await readText(translation.file) : "",
    ];
    const followed = reading.followed.get(locale);
    const basis = followed?.hash ?? "";
    const kept = translation && records.ledger(slug, locale);
    const ledger = kept?.basis === basis || kept?.hash === hashOf(target) ? kept : undefined;
    const isExcused = !!ledger && ledger.basis !== basis;
    const earlier = async () =>
      basis === reading.hash
        ? sourceText
        : (records.source(basis) ??
          (followed ? undefined : await documents.revisions.sourceAtLastSave(slug, locale)) ??
          (await worker.call("sourceInGit", source.file, translation!.file, basis || undefined)));
    // One that was begun by unit on another server has stand-ins for the source as it was then, which may well be as it is.
    const isBegun = wasNeverCurrent(followed);
    const texts = {
      source: sourceText,
      target,
      pairs: ledger?.pairs,
      isCurrent: translation?.outdated === false,
      wasCurrent: !isBegun,
    };
    const rows = await worker.call("lineUpAtMost", MAX_UNITS, {
      ...texts,
      followed:
        translation && !ledger ? ((await earlier()) ?? (isBegun ? sourceText : undefined)) : ledger?.madeFrom,
      excused: isExcused ? await earlier() : undefined,
    });
    if (!rows) throw new Refusal("translations-too-many-units", { max: MAX_UNITS });

    const isUntitled =
      !translation || (translation.outdated && isBegun && translation.title === source.title);
    const titleSource =
      ledger && !isExcused ? ledger.title : isUntitled ? null : (followed?.title ?? source.title);
    const isTitled =
      titleSource !== null || (translation !== undefined && translation.title !== source.title);
    const state = !isTitled ? "new" : (titleSource ?? source.title) === source.title ? "done" : "changed";
    const title: Row = {
      id: TITLE,
      kind: TITLE,
      state,
      source: source.title,
      target: isTitled ? translation!.title : undefined,
      was: state === "changed" ? titleSource! : undefined,
    };
    const units = document.scope === "shipped" ? rows : [title, ...rows];
    return {
      document,
      source,
      hash: hashOf(sourceText),
      translation,
      target,
      rows,
      units,
      basis,
      titleSource,
    };
  }

  private async begin(add: () => Promise<void>): Promise<void> {
    const { beginning } = this.parts.freshness;
    beginning.add(`${this.locale}/${this.slug}`);
    await add().finally(() => beginning.delete(`${this.locale}/${this.slug}`));
  }

  /** A plugin's own files are never changed. The server's folder has a translation that takes their place. */
  private async writeOverlay(editor: Account | undefined, text: string, isCurrent: boolean): Promise<void> {
    const { documents, freshness, serverDir } = this.parts;
    if (editor && documents.writable(editor, [this.locale]).length === 0) throw new Refusal("not-allowed");
    await documents.exclusively(async (library) => {
      await writeDurably(
        path.join(serverDir, "translations", this.slug, `${this.locale}.md`),
        encodeText(text),
      );
      freshness.noteShipped(this.slug, this.locale, text, isCurrent);
      await library.rescan(this.slug);
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const key = [this.parts.serverDir, this.slug, this.locale].join("\0");
    const done = (queues.get(key) ?? Promise.resolve()).then(work);
    const settled: Promise<unknown> = done
      .catch(() => undefined)
      .then(() => queues.get(key) === settled && queues.delete(key));
    queues.set(key, settled);
    return done;
  }
}
