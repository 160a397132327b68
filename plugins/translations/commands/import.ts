import { causeOf, Fault, Refusal, type CommandCall, type Context } from "menuhall";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { IMPORTED } from "../actions/library.ts";
import { openingOf } from "../actions/wording.ts";
import { doubtsAbout } from "../model/doubts.ts";
import type { Model } from "../model/index.ts";
import { needsWork, type Edit, type Subject, type Work } from "../model/work.ts";
import { entriesIn, filesIn, markOf, unitsByKey } from "./po.ts";

export function setUpImport(ctx: Context, model: Model): void {
  const inEnglish = (error: unknown) =>
    error instanceof Refusal ? ctx.locales.format("en", error.text) : causeOf(error);

  /** Gives how many units were taken in. */
  async function importFile(
    file: string,
    subject: Subject,
    { options, print, report }: CommandCall,
  ): Promise<number> {
    const work = model.workOn(subject);
    const sheet = await work.read();
    const units = unitsByKey(sheet.units);
    const edits: Edit[] = [];
    const leaveOut = (source: string, why: string) =>
      report(new Fault("translation-file", `"${openingOf(source)}" was left out. ${why}`, { file }));
    let fuzzy = 0;
    for (const { key, source, text, isFuzzy, mark } of await entriesIn(file, subject.locale)) {
      const unit = units.get(key);
      const refuse = (why: string) => leaveOut(source, why);
      const isUntouched = mark === markOf({ target: text });
      if (isFuzzy) fuzzy += Number(!isUntouched);
      else if (!unit) {
        if (!isUntouched && text !== source.trim()) refuse("The source no longer has these words.");
      } else if (unit.state === "done" && text === (unit.target ?? unit.source).trim()) continue;
      else if (
        unit.target !== undefined &&
        unit.target.trim() !== text &&
        mark !== markOf(unit) &&
        (isUntouched || !options.force)
      ) {
        if (!isUntouched) refuse("Its translation on the server is newer. To replace that, add --force.");
      } else {
        const { error, doubts } = doubtsAbout(unit, text, subject.locale);
        const warnings = doubts.map((doubt) => ctx.locales.format("en", doubt));
        if (error) refuse(ctx.locales.format("en", error));
        else edits.push({ unit, text });
        if (!error && warnings.length > 0)
          print(`${path.basename(file)}: check "${openingOf(source)}". ${warnings.join(" ")}`);
      }
    }
    if (fuzzy > 0)
      print(`${path.basename(file)}: edited entries that are still fuzzy, and were left out: ${fuzzy}.`);
    if (edits.length === 0) {
      // A paragraph that the source has lost has no entry, and nor has the question whether all is current.
      if (work.wants().current && !sheet.units.some((unit) => unit.source && needsWork(unit)))
        print(
          `${path.basename(file)}: nothing is left to translate. A transcriber must finish it in the app.`,
        );
      return 0;
    }
    const count = await saveWhatFits(work, edits, ({ unit }, why) => leaveOut(unit.source!, inEnglish(why)));
    // Clearing the last fuzzy mark is how a translator says, in gettext, that all is current.
    const left = (await work.read()).units.filter(needsWork).length;
    if (left === 0 && work.wants().current) await work.finish(undefined, false);
    const standing =
      left > 0
        ? `Still to do: ${left}.`
        : work.wants().publishing
          ? "It is current, and waits to be published."
          : "It is current.";
    print(`${path.basename(file)}: took in ${count}. ${standing}`);
    return count;
  }

  ctx.command({
    usage: "translations import <code> <folder>",
    description: "take in the translations of PO files that translations export wrote",
    options: { "--force": "replace translations that have changed on the server since the export" },
    async run(call) {
      const [code, folder] = call.args as [string, string];
      const subjects = new Map(
        filesIn(ctx, model, code, path.resolve(folder)).map(({ file, subject }) => [file, subject]),
      );
      const files = ["documents", "menus"]
        .map((part) => path.resolve(folder, part))
        .filter(existsSync)
        .flatMap((dir) =>
          readdirSync(dir).flatMap((name) => (/^[^.].*\.po$/.test(name) ? path.join(dir, name) : [])),
        );
      if (files.length === 0)
        throw new Fault(
          "folder-missing",
          `There is no PO file in the documents or menus folder of ${folder}.`,
        );
      let count = 0;
      for (const file of files) {
        try {
          if (!subjects.has(file)) throw new Error("This server has nothing of that name to translate.");
          count += await importFile(file, subjects.get(file)!, call);
        } catch (error) {
          call.report(new Fault("translation-file", `This was left out. ${inEnglish(error)}`, { file }));
        }
      }
      call.print(`Units taken in: ${count}.`);
      if (count > 0 && (await call.tellServer(IMPORTED))) call.print("The running server has them now.");
    },
  });
}

/** One edit whose marks would spill into its neighbours stops a whole save, so it is found by halves. Gives how many were saved. */
async function saveWhatFits(
  work: Work,
  edits: readonly Edit[],
  leaveOut: (edit: Edit, why: Refusal) => void,
): Promise<number> {
  let saved = 0;
  const save = async (some: readonly Edit[]): Promise<void> => {
    try {
      await work.save(undefined, some, saved > 0);
      saved += some.length;
    } catch (error) {
      if (!(error instanceof Refusal && error.id === "translations-breaks-out")) throw error;
      if (some.length === 1) return leaveOut(some[0]!, error);
      await save(some.slice(0, some.length >> 1));
      await save(some.slice(some.length >> 1));
    }
  };
  await save(edits);
  return saved;
}
