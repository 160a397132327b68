// How units are put to a listener. A changed one says only what has changed.
import { literal, msg, type Phrase } from "menuhall";
import type { Unit } from "../model/work.ts";
import { changesBetween } from "../model/words.ts";

const OPENING_WORDS = 10;
/** A source as short as this is quicker to hear whole than to look for. */
const SHORT_WORDS = 15;
const ENDS_IN_PAUSE = /[\p{Sentence_Terminal}…:;][\p{Pe}\p{Pf}"'*_`]*\s*$/u;

export const inLanguage = (text: string, locale: string) => literal({ [locale]: text });

export function inTurn(phrases: readonly (Phrase | false | undefined)[]): Phrase {
  return phrases
    .filter((phrase): phrase is Phrase => !!phrase)
    .reduce((first, second) => msg("translations-then", { first, second }));
}

export function openingOf(text: string): string {
  const words = text.slice(0, 200).split(/\s+/);
  return words.length > OPENING_WORDS || text.length > 200
    ? `${words.slice(0, OPENING_WORDS).join(" ")}…`
    : words.join(" ");
}

/** Such as "Paragraph 12". A message goes by its id, which often tells where it is used. */
function nameOf({ id, kind }: Unit, units: readonly Unit[]): Phrase {
  const number = units.filter((unit) => unit.kind === kind).findIndex((unit) => unit.id === id) + 1;
  return msg("translations-unit", { kind, number, id });
}

/** Undefined if there are too many changes to tell one by one. */
export function changesOf(was: string, now: string, locale: string): Phrase | undefined {
  const changes = changesBetween(was, now);
  const phrases = changes?.map(({ after, removed, added }) => {
    const [old, fresh] = [inLanguage(removed, locale), inLanguage(added, locale)];
    const change = msg("translations-change", {
      how: !removed ? "added" : !added ? "removed" : "replaced",
      old,
      fresh,
    });
    return after ? msg("translations-change-after", { after: inLanguage(after, locale), change }) : change;
  });
  return phrases?.length ? inTurn(phrases) : undefined;
}

/** What a translator needs to hear of a unit, and then `notes`. With `isWhole`, its source is read however long it is. */
export function summaryOf(
  unit: Unit,
  units: readonly Unit[],
  locale: string,
  { isWhole = false, notes = [] }: { isWhole?: boolean; notes?: readonly Phrase[] } = {},
): Phrase {
  const { state, source, was, target } = unit;
  const changes = source !== undefined && was !== undefined && changesOf(was, source, locale);
  const isBrief = changes && !isWhole && source.split(/\s+/).length > SHORT_WORDS;
  const text = source ?? (was || target!);
  // A heading or a message seldom ends in a full stop, and a voice would run on into the notes.
  const needsStop = notes.length > 0 && !ENDS_IN_PAUSE.test(text);
  const words = needsStop
    ? msg("translations-sentence", { words: inLanguage(text, locale) })
    : inLanguage(text, locale);
  return inTurn([
    msg("translations-heading", { name: nameOf(unit, units), state: msg("translations-state", { state }) }),
    changes,
    !isBrief && (changes ? msg("translations-now", { words }) : words),
    ...notes,
  ]);
}
