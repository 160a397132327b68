// Units as gettext has them, so that Poedit and Weblate can work on them.
import { Fault, languageMistake, toLocale, type Context } from "menuhall";
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Model } from "../model/index.ts";
import { hashOf } from "../model/texts.ts";
import type { Subject, Unit } from "../model/work.ts";

/** A comment that stays with its translation, even through msgmerge. It tells an import whether the server's translation has changed since the export. */
export const markOf = ({ target = "" }: Pick<Unit, "target">) =>
  `menuhall: ${hashOf(target.trim()).slice(0, 10)}`;

/** Each unit that has a source, by what gettext knows it by. A text that comes twice needs a context to tell the two apart. */
export function keyed(units: readonly Unit[]): { context: string; unit: Unit & { source: string } }[] {
  const count = (seen: Map<string, number>, key: string) => seen.set(key, (seen.get(key) ?? 0) + 1).get(key)!;
  const [uses, places] = [new Map<string, number>(), new Map<string, number>()];
  for (const { kind, source } of units) if (source && kind !== "title") count(uses, source);
  let heading = "";
  return units.flatMap((unit) => {
    const { id, kind, source } = unit;
    if (!source) return [];
    // Its heading moves with it, where its number in the text would not.
    const place =
      uses.get(source)! > 1 &&
      kind !== "title" &&
      `${heading} (${count(places, `${heading}\0${source}`)})`.trim();
    if (kind === "heading") heading = source;
    return { context: kind === "message" || kind === "title" ? id : place || "", unit: { ...unit, source } };
  });
}

/** Everything that can be translated into a language, each with its file in `folder`. */
export function filesIn(
  ctx: Context,
  { documents, messages }: Model,
  code: string,
  folder: string,
): { file: string; subject: Subject }[] {
  const locale = toLocale(code);
  const mistake = locale ? languageMistake(locale) : `"${code}" is not a language code such as fr or pt-BR.`;
  if (mistake || !locale) throw new Fault("language-unknown", mistake!);
  if (!ctx.locales.languages.includes(locale))
    ctx.report(
      new Fault(
        "language-unknown",
        `Players cannot choose ${locale} until it is under languages in menuhall.yaml.`,
      ),
    );
  return [
    ...documents
      .all()
      .flatMap(({ slug, sourceLocale }) =>
        sourceLocale === locale
          ? []
          : { file: path.join(folder, "documents", `${slug}.po`), subject: { document: slug, locale } },
      ),
    ...[...messages.sheetsIn(locale).keys()].map((plugin) => ({
      file: path.join(folder, "menus", `${plugin}.po`),
      subject: { plugin, locale },
    })),
  ];
}

/** An entry that has a translation. `key` is its unit's in `unitsByKey`. */
interface Entry {
  key: string;
  source: string;
  text: string;
  isFuzzy: boolean;
  /** What `markOf` gave at the export. */
  mark: string | undefined;
}

export function unitsByKey(units: readonly Unit[]): Map<string, Unit & { source: string }> {
  return new Map(keyed(units).map(({ context, unit }) => [`${context}\0${unit.source}`, unit]));
}

export async function entriesIn(file: string, locale: string): Promise<Entry[]> {
  const { po } = await import("gettext-parser");
  const bytes = readFileSync(file);
  const hasByteOrderMark = bytes.subarray(0, 3).equals(Buffer.from("\ufeff"));
  const { headers, translations } = po.parse(bytes.subarray(hasByteOrderMark ? 3 : 0), {
    defaultCharset: "utf-8",
    validation: true,
  });
  const language = toLocale(headers?.Language ?? "");
  if (language && language.split("-")[0] !== locale.split("-")[0])
    throw new Error(`It is in ${language}, not ${locale}.`);
  return Object.values(translations)
    .flatMap((entries) => Object.values(entries))
    .map(({ msgctxt = "", msgid, msgstr: [text = ""], comments }) => ({
      key: `${msgctxt}\0${msgid}`,
      source: msgid,
      text: text.replace(/\r\n?/g, "\n").trim(),
      isFuzzy: /\bfuzzy\b/.test(comments?.flag ?? ""),
      mark: /menuhall: \w+/.exec(comments?.translator ?? "")?.[0],
    }))
    .filter(({ source, text }) => source && text);
}
