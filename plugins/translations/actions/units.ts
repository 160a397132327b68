import { languageName, msg, Refusal, type Call, type Context, type Query, type User } from "menuhall";
import type { Model } from "../model/index.ts";
import { needsWork, type Sheet, type Subject, type Unit } from "../model/work.ts";
import { workOnUnit, type Sitting } from "./asking.ts";
import { inLanguage, openingOf } from "./wording.ts";

const MENU = "translations_units";

/** The list of a text's units, and the run from each that needs work to the next. */
export function setUpUnits(ctx: Context, model: Model): void {
  const { documents } = model;
  /** A list is drawn at once, so it shows the sheet that its player last read. Every save reads it again. */
  const sheets = new WeakMap<User, { key: string; sheet: Sheet }>();
  const subjectOf = ({ document, plugin, locale }: Subject): Subject =>
    plugin === undefined ? { document, locale } : { plugin, locale };
  const keyOf = (args: Subject) => JSON.stringify(subjectOf(args));
  const sheetOf = ({ user, args }: Query<Subject>) =>
    sheets.get(user)?.key === keyOf(args) ? sheets.get(user)!.sheet : undefined;

  async function read(user: User, subject: Subject): Promise<Sheet> {
    const sheet = await model.workOn(subject).read();
    sheets.set(user, { key: keyOf(subject), sheet });
    return sheet;
  }

  /** From a document's own menu, the language is still to be chosen. */
  async function subjectFor({ user, ui, args }: Call<Partial<Subject>>): Promise<Subject | undefined> {
    const document = args.document === undefined ? undefined : documents.get(args.document);
    const own = document?.translations.map(({ locale }) => locale) ?? [];
    const languages = documents
      .writable(user, [...new Set([...own, ...ctx.locales.languages])])
      .filter((code) => code !== document?.sourceLocale);
    if (args.locale === undefined && languages.length === 0) throw new Refusal("translations-no-language");
    const locale =
      args.locale ??
      (languages.length === 1
        ? languages[0]
        : await ui.chooseLanguage("translations-ask-language", { languages }));
    if (locale && documents.writable(user, [locale]).length === 0) throw new Refusal("not-allowed");
    return locale ? subjectOf({ ...args, locale }) : undefined;
  }

  /** Goes from unit to unit until the player stops or none is left. A unit that was chosen has its whole source read. */
  async function sit({ user, ui }: Call<unknown>, subject: Subject, chosen?: Unit): Promise<void> {
    const sitting: Sitting = {
      user,
      ui,
      subject,
      sheet: chosen ? sheets.get(user)!.sheet : await read(user, subject),
      hasSaved: false,
    };
    if (!chosen) tellOfDoubts(user, sitting.sheet);
    for (let unit = chosen ?? sitting.sheet.units.find(needsWork); unit;) {
      ui.focus(unit.id, MENU);
      const place = sitting.sheet.units.indexOf(unit);
      if (!(await workOnUnit(model, sitting, unit, unit === chosen))) return void (await read(user, subject));
      const { units } = (sitting.sheet = await read(user, subject));
      user.speak("translations-saved");
      unit = units.slice(place).find(needsWork) ?? units.find(needsWork);
    }
    await offerToFinish(sitting);
  }

  async function offerToFinish({ user, ui, subject }: Sitting): Promise<void> {
    const work = model.workOn(subject);
    const { current, publishing } = work.wants();
    if (!current && !publishing) return user.speak("translations-all-done");
    const ways = [...(publishing ? ["publish"] : []), ...(current ? ["current"] : [])];
    const chosen = await ui.choose(
      "translations-ask-finish",
      ways.map((id) => ({
        id,
        text: id === "publish" && current ? "translations-finish-both" : `translations-finish-${id}`,
      })),
    );
    if (!chosen) return;
    await work.finish(user, chosen.id === "publish");
    user.speak(chosen.id === "publish" ? "translations-is-published" : "translations-is-current");
    if (!work.wants().publishing) for (const menu of [MENU, "transcribers_task"]) ui.close(menu);
  }

  function tellOfDoubts(user: User, { units }: Sheet): void {
    const count = units.filter(({ state, was }) => state === "check" || (state === "removed" && !was)).length;
    if (count > 0) user.speak("translations-unsure", { count });
  }

  ctx.condition<Partial<Subject>>("mayTranslate", ({ user, args }) => {
    const source = args.document === undefined ? undefined : documents.get(args.document)?.sourceLocale;
    if (
      args.document !== undefined &&
      args.plugin === undefined &&
      !documents.translationFor(user, args.document)
    )
      return false;
    return documents
      .writable(user, args.locale === undefined ? ctx.locales.languages : [args.locale])
      .some((code) => code !== source);
  });
  ctx.condition<Subject>("hasSheet", (query) => sheetOf(query) !== undefined);
  ctx.condition<Subject>(
    "canGoOn",
    (query) =>
      !!sheetOf(query)?.units.some(needsWork) ||
      Object.values(model.workOn(subjectOf(query.args)).wants()).includes(true),
  );
  ctx.vars<Subject>("sheet", (query) => {
    const { title, units } = sheetOf(query)!;
    return { title, language: languageName(query.args.locale), count: units.filter(needsWork).length };
  });
  ctx.list<Subject>("units", (query) => {
    const { units, sourceLocale } = sheetOf(query)!;
    return units.map(({ id, state, source, target }) => {
      const words = inLanguage(
        openingOf(source ?? target!),
        source === undefined ? query.args.locale : sourceLocale,
      );
      return {
        id,
        text: msg("translations-line", { state: msg("translations-state", { state }), words }),
        args: { unit: id },
      };
    });
  });

  ctx.action<Partial<Subject>>("open", async (call) => {
    const subject = await subjectFor(call);
    if (!subject) return;
    tellOfDoubts(call.user, await read(call.user, subject));
    call.ui.open(MENU, { ...subject });
  });
  ctx.action<Subject>("next", (call) => sit(call, subjectOf(call.args)));
  ctx.action<Subject & { unit: string }>("unit", (call) =>
    sit(
      call,
      subjectOf(call.args),
      sheetOf(call)!.units.find(({ id }) => id === call.args.unit),
    ),
  );
}
