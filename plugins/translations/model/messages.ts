import {
  causeOf,
  decodeText,
  encodeText,
  msg,
  matchLanguages,
  Refusal,
  writeDurably,
  type DecodedText,
  type Locales,
} from "menuhall";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { examine, patternsIn, withMessage } from "./fluent.ts";
import type { Records } from "./records.ts";
import { needsWork, type Edit, type Sheet, type Unit } from "./work.ts";

const SERVER = "server";

type File = ReturnType<Locales["files"]>[number] & { patterns: Map<string, string> };

/** The messages of every running plugin, as units. Translations go into the server's own `locales/`. */
export class Messages {
  private files: File[] | undefined;
  private parsed = new Map<string, Map<string, string>>();
  private readonly sheets = new Map<string, Map<string, Sheet>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly locales: Locales,
    private readonly records: Records,
    private readonly serverDir: string,
  ) {}

  /** The server has other messages now. */
  changed(): void {
    this.files = undefined;
    this.sheets.clear();
  }

  /** The languages that have any messages. */
  languages(): string[] {
    return [...new Set(this.locales.files().map(({ locale }) => locale))];
  }

  /** By plugin, for those that were written in another language. */
  sheetsIn(locale: string): Map<string, Sheet> {
    return this.sheets.get(locale) ?? this.sheets.set(locale, this.read(locale)).get(locale)!;
  }

  pendingIn(locale: string): number {
    return [...this.sheetsIn(locale).values()].reduce(
      (sum, { units }) => sum + units.filter(needsWork).length,
      0,
    );
  }

  save(plugin: string, locale: string, edits: readonly Edit[]): Promise<void> {
    const done = this.queue.then(() => this.write(plugin, locale, edits));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async write(plugin: string, locale: string, edits: readonly Edit[]): Promise<void> {
    const units = new Map(
      this.sheetsIn(locale)
        .get(plugin)
        ?.units.map((unit) => [unit.id, unit]),
    );
    const own = this.allFiles().filter((file) => file.plugin === SERVER && file.locale === locale);
    const byFile = new Map<string, Edit[]>();
    for (const edit of edits) {
      const [{ id, source, target }, now] = [edit.unit, units.get(edit.unit.id)];
      if (!now || now.source !== source || now.target !== target)
        throw new Refusal("translations-changed-meanwhile");
      const { error } = examine(source!, edit.text!, locale);
      if (error) throw new Refusal(error);
      const { file } = own.findLast(({ ids }) => ids.includes(id)) ??
        own[0] ?? { file: path.join(this.serverDir, "locales", `${locale}.ftl`) };
      if (edit.text !== target) byFile.set(file, [...(byFile.get(file) ?? []), edit]);
    }
    const pairs = this.records.messagePairs(locale);
    for (const { unit, text } of edits) pairs[unit.id] = [unit.source!, text!];

    for (const [file, changes] of byFile) {
      const saved = readAfresh(file);
      const [onDisk, running] = [
        patternsIn(saved?.text ?? ""),
        own.find((each) => each.file === file)?.patterns,
      ];
      const isOvertaken = changes.some(({ unit: { id } }) => onDisk.get(id) !== running?.get(id));
      if (!isOvertaken)
        await writeDurably(
          file,
          encodeText(
            changes.reduce((text, edit) => withMessage(text, edit.unit.id, edit.text!), saved?.text ?? ""),
            saved?.style,
          ),
        );
      else {
        await this.reload();
        throw new Refusal("translations-changed-meanwhile");
      }
    }
    this.records.setMessagePairs(locale, pairs);
    this.sheets.delete(locale);
    if (byFile.size > 0) await this.reload();
  }

  private async reload(): Promise<void> {
    await this.locales.reload().catch((error: unknown) => Promise.reject(notInEffect(error)));
    this.changed(); // `menu:composed` says so too, but other plugins may still be hearing it.
  }

  private allFiles(): File[] {
    if (this.files) return this.files;
    const earlier = this.parsed;
    this.parsed = new Map();
    return (this.files = this.locales.files().map((file) => {
      const sound = new Set(file.ids);
      const patterns =
        earlier.get(file.text) ?? new Map([...patternsIn(file.text)].filter(([id]) => sound.has(id)));
      this.parsed.set(file.text, patterns);
      return { ...file, patterns };
    }));
  }

  /** Also notes which original each translation goes with, the first time that it is seen. */
  private read(locale: string): Map<string, Sheet> {
    const files = this.allFiles();
    const merged = (some: File[]) => new Map(some.flatMap(({ patterns }) => [...patterns]));
    const nearest = [...matchLanguages(locale, [...new Set(files.map((file) => file.locale))])].reverse();
    const targets = merged(nearest.flatMap((code) => files.filter((file) => file.locale === code)));
    const pairs = this.records.messagePairs(locale);
    const sheets = new Map<string, Sheet>();
    const claimed = new Set<string>();
    let isNews = false;

    for (const plugin of new Set(files.map((file) => file.plugin))) {
      const own = files.filter((file) => file.plugin === plugin);
      const sourceLocale =
        plugin === SERVER || own.some((file) => file.locale === "en") ? "en" : own[0]!.locale;
      const overrides = merged(
        files.filter((file) => file.plugin === SERVER && file.locale === sourceLocale),
      );
      const originals = [...merged(own.filter((file) => file.locale === sourceLocale))].filter(
        ([id]) => !claimed.has(id) && claimed.add(id),
      );
      const units = originals.map(([id, original]): Unit => {
        const [source, target] = [overrides.get(id) ?? original, targets.get(id)];
        // One that is all variables needs no translation.
        if (target === undefined)
          return {
            id,
            kind: "message",
            source,
            state: /\p{L}/u.test(source.replace(/\{[^{}>]*\}/g, "")) ? "new" : "done",
          };
        const isOwners = files.some(
          (file) => file.plugin === SERVER && file.locale === locale && file.patterns.has(id),
        );
        if (pairs[id]?.[1] !== target) [pairs[id], isNews] = [[isOwners ? source : original, target], true];
        const was = pairs[id]![0] === source ? undefined : pairs[id]![0];
        return { id, kind: "message", source, target, was, state: was === undefined ? "done" : "changed" };
      });
      if (units.length > 0 && !nearest.includes(sourceLocale))
        sheets.set(plugin, { title: msg("translations-menus-of", { plugin }), sourceLocale, units });
    }
    if (isNews && sheets.size > 0) this.records.setMessagePairs(locale, pairs);
    return sheets;
  }
}

/** The owner may have edited the file by hand, or spoilt it. */
function readAfresh(file: string): DecodedText | undefined {
  try {
    return existsSync(file) ? decodeText(readFileSync(file), file) : undefined;
  } catch (error) {
    throw notInEffect(error);
  }
}

function notInEffect(error: unknown): Refusal {
  return new Refusal("translations-not-in-effect", {
    cause: causeOf(error).replace(/\S*[\\/](?=locales[\\/])/g, ""),
  });
}
