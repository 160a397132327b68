// One unit, from its question to its saved answer.
import { listOf, msg, Refusal, type Phrase, type User, type WithPlayer } from "menuhall";
import { doubtsAbout, MAX_TITLE } from "../model/doubts.ts";
import { examine, scaffoldOf } from "../model/fluent.ts";
import type { Model } from "../model/index.ts";
import type { Shelf } from "../model/memory.ts";
import { changesBetween, likeness, wordsIn } from "../model/words.ts";
import { findAgain, isSameUnit, needsWork, type Sheet, type Subject, type Unit } from "../model/work.ts";
import { changesOf, inLanguage, inTurn, summaryOf } from "./wording.ts";

const MAX_TERMS = 5;

export interface Sitting extends WithPlayer {
  subject: Subject;
  sheet: Sheet;
  /** Whether anything has been saved in it yet. */
  hasSaved: boolean;
}

/** Gives the unit that was saved, or undefined if the player stopped. What they typed is never dropped by a refusal. */
export async function workOnUnit(
  model: Model,
  sitting: Sitting,
  first: Unit,
  isWhole: boolean,
): Promise<Unit | undefined> {
  const { user, subject } = sitting;
  const work = model.workOn(subject);
  let unit = first;
  let typed: string | null | undefined;
  while (
    (typed = await (unit.source === undefined
      ? askFate(sitting, unit)
      : askWords(model, sitting, unit, isWhole, typed ?? undefined))) !== undefined
  ) {
    try {
      await work.save(user, [{ unit, text: typed }], sitting.hasSaved);
      sitting.hasSaved = true;
      return unit;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      user.speak(error.text);
      sitting.sheet = await work.read().catch(() => sitting.sheet);
      const { units } = sitting.sheet;
      const now =
        findAgain(units, unit) ??
        units.find((each) => isSameUnit(each, unit)) ??
        nearest(units, unit) ??
        unit;
      if (now.target !== unit.target && now.target !== undefined)
        user.speak("translations-theirs", { words: inLanguage(now.target, subject.locale) });
      unit = now;
    }
  }
  return undefined;
}

function nearest(units: readonly Unit[], { id, kind, source = "" }: Unit): Unit | undefined {
  if (kind === "message" || kind === "title") return units.find((unit) => unit.id === id);
  const words = wordsIn(source);
  const scored = units.flatMap((unit) =>
    unit.source === undefined
      ? []
      : { unit, score: likeness(words, wordsIn(unit.source)) + Number(unit.id === id) / 10 },
  );
  return scored
    .filter(({ unit }) => needsWork(unit) || unit.source === source)
    .sort((a, b) => b.score - a.score)[0]?.unit;
}

/** For a unit that has no source. Null takes it out. */
async function askFate({ ui, subject }: Sitting, unit: Unit): Promise<string | null | undefined> {
  const question = msg(unit.was ? "translations-ask-removed" : "translations-ask-extra", {
    words: inLanguage(unit.target!, subject.locale),
  });
  const chosen = await ui.choose(
    question,
    ["keep", "remove"].map((id) => ({ id, text: `translations-${id}` })),
    { focus: unit.was ? "remove" : "keep" },
  );
  return chosen && (chosen.id === "keep" ? unit.target! : null);
}

async function askWords(
  model: Model,
  sitting: Sitting,
  unit: Unit,
  isWhole: boolean,
  typed?: string,
): Promise<string | undefined> {
  const { user, ui, subject, sheet } = sitting;
  const [source, { locale }, { sourceLocale }] = [unit.source!, subject, sheet];
  const start = unit.target === undefined ? await startOf(model, sitting, unit) : { value: unit.target };
  const fresh =
    (unit.was !== undefined &&
      changesBetween(unit.was, source)
        ?.map(({ added }) => added)
        .join(" ")) ||
    source;
  const terms = model.glossary
    .usedIn(locale, fresh)
    .slice(0, MAX_TERMS)
    .map(({ term, translation }) =>
      msg("translations-term", {
        term: inLanguage(term, sourceLocale),
        translation: inLanguage(translation, locale),
      }),
    );
  const notes = start.note ? [start.note] : [];
  if (terms.length > 0) notes.push(msg("translations-terms", { terms: listOf(terms) }));
  const prompt = summaryOf(unit, sheet.units, sourceLocale, { isWhole, notes });
  const isTitle = unit.kind === "title";
  const box = {
    multiline: !isTitle,
    maxLength: isTitle ? MAX_TITLE : Math.max(10_000, 3 * source.length),
    lang: locale,
    source: { text: source, lang: sourceLocale, label: "translations-source" },
  };

  for (
    let value: string | undefined = typed ?? start.value;
    (value = await ui.input(prompt, { ...box, value })) !== undefined;
  ) {
    const { error, doubts } = doubtsAbout(unit, value, locale);
    if (error) user.speak(error);
    else if (doubts.length === 0) return value;
    else if (
      (
        await ui.choose(
          inTurn(doubts),
          ["mend", "save"].map((id) => ({ id, text: `translations-${id}` })),
        )
      )?.id === "save"
    )
      return value;
  }
  return undefined;
}

/** What the box of an untranslated unit starts with, and where that is from. */
async function startOf(
  model: Model,
  { user, subject, sheet }: Sitting,
  unit: Unit,
): Promise<{ value?: string; note?: Phrase }> {
  const source = unit.source!;
  const found = await model.memory
    .call("suggest", source, shelvesFor(model, user, subject, sheet))
    .catch(() => undefined);
  const isUsable = found && (unit.kind !== "message" || !examine(source, found.target, subject.locale).error);
  if (isUsable) {
    const from = found.name || msg("translations-here");
    const changes = found.source !== source && changesOf(found.source, source, sheet.sourceLocale);
    return {
      value: found.target,
      note: inTurn([
        msg(found.source === source ? "translations-same-as" : "translations-similar-to", { from }),
        changes,
      ]),
    };
  }
  // Code, a table's bars and a message's brackets are easier to write over than to type.
  const scaffold =
    unit.kind === "message"
      ? scaffoldOf(source, subject.locale)
      : ["code", "other", "row", "html"].includes(unit.kind) && source;
  return scaffold ? { value: scaffold, note: msg("translations-write-over") } : {};
}

function shelvesFor(
  { documents, freshness, records, messages }: Model,
  user: User,
  { document: slug, plugin, locale }: Subject,
  sheet: Sheet,
): Shelf[] {
  const pairsOf = ({ units }: Sheet) =>
    units.flatMap(({ source, was, target }) =>
      target === undefined ? [] : { source: was ?? source ?? null, target },
    );
  const here = {
    name: "",
    pairs: pairsOf({ ...sheet, units: sheet.units.filter(({ state }) => state !== "check") }),
  };
  if (plugin !== undefined)
    return [
      here,
      ...[...messages.sheetsIn(locale)].map(([name, other]) => ({ name, pairs: pairsOf(other) })),
    ];
  const others = documents.all().flatMap((document): Shelf | [] => {
    const reading = document.slug === slug ? undefined : freshness.readingOf(document.slug);
    const translation = reading?.document.translations.find((each) => each.locale === locale);
    if (
      !reading ||
      !translation ||
      translation === reading.source ||
      !documents.translationFor(user, document.slug)
    )
      return [];
    const name = translation.title;
    if (!translation.outdated) return { name, files: [reading.source.file, translation.file] };
    return { name, pairs: records.ledger(document.slug, locale)?.pairs ?? [] };
  });
  return [here, ...others];
}
