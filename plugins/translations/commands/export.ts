import type { GetTextTranslation, GetTextTranslations } from "gettext-parser";
import { Fault, Refusal, writeDurably, type Context } from "menuhall";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Model } from "../model/index.ts";
import { needsWork, type Sheet } from "../model/work.ts";
import { entriesIn, filesIn, keyed, markOf, unitsByKey } from "./po.ts";

export function setUpExport(ctx: Context, model: Model): void {
  ctx.command({
    usage: "translations export <code> <folder>",
    description: "write the documents and the menus as gettext PO files, for one language",
    options: { "--force": "replace PO files that are already there" },
    async run({ args: [code, folder], options, print, report }) {
      const { po } = await import("gettext-parser");
      const files = filesIn(ctx, model, code!, path.resolve(folder!));
      const taken = options.force ? undefined : files.find(({ file }) => existsSync(file));
      if (taken)
        throw new Fault(
          "translation-file",
          "This is already there, and may hold somebody's work. Import it, and then add --force.",
          { file: taken.file },
        );
      const leftOut = path.join(folder!, "left-out", new Date().toISOString().replace(/[-:.]/g, ""));
      let [written, pending] = [0, 0];
      for (const { file, subject } of files) {
        try {
          const sheet = await model.workOn(subject).read();
          if (existsSync(file) && (await holdsOwnWork(file, sheet, subject.locale))) {
            const copy = path.join(leftOut, path.relative(folder!, file));
            await writeDurably(copy, readFileSync(file));
            print(
              `${path.basename(file)} had translations that the server lacks. That file is kept as ${copy}`,
            );
          }
          await writeDurably(
            file,
            po.compile(catalogOf(sheet, subject.locale, path.basename(file, ".po")), {
              foldLength: 0,
              sort: byPlace,
            }),
          );
          pending += sheet.units.filter((unit) => unit.source && needsWork(unit)).length;
          written++;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          report(
            new Fault("translation-file", `This was not written. ${ctx.locales.format("en", error.text)}`, {
              file,
            }),
          );
        }
      }
      print(`Wrote ${written} PO files in ${folder}. Units that need work: ${pending}.`);
    },
  });
}

/** Whether a translator has written something in a file that no import has taken in. One that cannot be read may hold anything. */
async function holdsOwnWork(file: string, sheet: Sheet, locale: string): Promise<boolean> {
  const units = unitsByKey(sheet.units);
  const entries = await entriesIn(file, locale).catch(() => undefined);
  return (
    entries?.some(
      ({ key, source, text, mark }) =>
        mark !== markOf({ target: text }) &&
        text !== source.trim() &&
        text !== units.get(key)?.target?.trim(),
    ) ?? true
  );
}

/** The library groups entries by their context, and a translator wants them in the order of the text. */
function byPlace(a: GetTextTranslation, b: GetTextTranslation): number {
  const placeOf = ({ comments }: GetTextTranslation) => Number(comments?.reference?.split(":").at(-1) ?? 0);
  return placeOf(a) - placeOf(b);
}

function catalogOf({ units }: Sheet, locale: string, name: string): GetTextTranslations {
  // With no prototype, a unit may have any words, "__proto__" among them.
  const translations: GetTextTranslations["translations"] = Object.create(null);
  for (const [index, { context, unit }] of keyed(units).entries()) {
    const { kind, state, source, was, target } = unit;
    (translations[context] ??= Object.create(null))[source] = {
      msgctxt: context || undefined,
      msgid: source,
      msgstr: [target ?? (state === "done" ? source : "")],
      comments: {
        translator: markOf(unit),
        extracted: kind,
        reference: `${name.replace(/\s/g, "_")}:${index + 1}`,
        flag: state === "changed" || state === "check" ? "fuzzy" : undefined,
        previous: was === undefined ? undefined : `msgid ${quoted(was)}`,
      },
    };
  }
  const headers = {
    "Project-Id-Version": name,
    "PO-Revision-Date": `${new Date().toISOString().slice(0, 16).replace("T", " ")}+0000`,
    "Last-Translator": "Menuhall",
    "Language-Team": locale,
    Language: locale.replace("-", "_"),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
  };
  return { charset: "utf-8", headers, translations };
}

/** The library quotes a message's own strings, but not those in its comments. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\t", "\\t")}"`;
}
