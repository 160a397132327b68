// How well one text answers a query, and where in it.
import { fold, type Article } from "menuhall";
import { foldBothWays, matchesOf, type Folded, type Match } from "./matches.ts";
import type { Query } from "./query.ts";

/** What each term earns for its best match. A whole word anywhere is worth more than a part of one in a title. */
const WORTH = {
  title: { whole: 100, start: 25, inside: 6 },
  heading: { whole: 45, start: 14, inside: 4 },
  text: { whole: 30, start: 10, inside: 3 },
};
/** What the sum is multiplied by. */
const IS_THE_TITLE = 2;
const SIDE_BY_SIDE = 1.4;
const IN_ONE_PARAGRAPH = 1.2;
const WITH_ITS_SIGNS = 1.2;

/** A listener hears this many characters of the match, at most. */
const EXCERPT_LENGTH = 100;

/** A text, ready to be searched. */
export interface Searchable extends Pick<Article, "plain" | "headings"> {
  readonly folded: Folded;
}

export interface Place {
  /** The line of the Markdown. */
  line: number;
  /** The heading that it is under, unless that is the title. */
  heading: string | undefined;
  words: string;
}

export interface Ranking {
  score: number;
  /** Undefined if the title is the match. */
  place: Place | undefined;
}

/** Undefined unless every term is in one of the names or in the text. The first name is the title. */
export function rank(
  query: Query,
  names: readonly string[],
  text: Searchable,
  ignoringMarks: boolean,
): Ranking | undefined {
  const title = foldBothWays(names.join("\n"));
  const { sourceLines } = text.plain;
  const headingLines = new Set(text.headings.map(({ line }) => line));
  const worthOf = ({ row, fit, exactness }: Match) =>
    WORTH[headingLines.has(sourceLines[row]!) ? "heading" : "text"][fit] * exactness;
  const inText = (term: Query["whole"]) =>
    matchesOf(term, text.folded, ignoringMarks).filter(({ row }) => sourceLines[row]! >= 0);

  const rows = new Map<number, { terms: number; worth: number }>();
  let [score, count, isInTitle] = [0, 0, true];
  for (const term of query.terms) {
    const titleWorth = Math.max(
      0,
      ...matchesOf(term, title, ignoringMarks).map(({ fit, exactness }) => WORTH.title[fit] * exactness),
    );
    const best = new Map<number, number>();
    for (const match of inText(term)) best.set(match.row, Math.max(best.get(match.row) ?? 0, worthOf(match)));
    const textWorth = Math.max(0, ...best.values());
    if (titleWorth + textWorth === 0) return undefined;
    score += Math.max(titleWorth, textWorth);
    count += best.size;
    isInTitle &&= titleWorth >= textWorth;
    for (const [row, worth] of best) {
      const sofar = rows.get(row) ?? { terms: 0, worth: 0 };
      rows.set(row, { terms: sofar.terms + 1, worth: sofar.worth + worth });
    }
  }

  const hasSeveral = query.terms.length > 1;
  const together = new Set(hasSeveral ? inText(query.whole).map(({ row }) => row) : []);
  const withSigns = /[^\p{L}\p{N}\p{M}\s]/u.test(query.literal) ? text.folded.bare.split("\n") : undefined;
  const inTitle = matchesOf(query.whole, title, ignoringMarks).length > 0;
  const [row, held] = [...rows].reduce<[number, { terms: number; worth: number }]>(
    (best, each) =>
      merit(each) > merit(best) || (merit(each) === merit(best) && each[0] < best[0]) ? each : best,
    [-1, { terms: 0, worth: 0 }],
  );
  function merit([row, { worth }]: [number, { worth: number }]) {
    return (
      worth *
      (together.has(row) ? SIDE_BY_SIDE : 1) *
      (withSigns?.[row]?.includes(query.literal) ? WITH_ITS_SIGNS : 1)
    );
  }
  if (title.bare.split("\n").includes(query.literal)) score *= IS_THE_TITLE;
  if (hasSeveral && (inTitle || together.size > 0)) score *= SIDE_BY_SIDE;
  else if (hasSeveral && (isInTitle || held.terms === query.terms.length)) score *= IN_ONE_PARAGRAPH;
  if (withSigns && [title, text.folded].some(({ bare }) => bare.includes(query.literal)))
    score *= WITH_ITS_SIGNS;
  // How often it comes up only settles a tie.
  score *= 1 + Math.log1p(count) / 100;
  return { score, place: isInTitle ? undefined : placeOf(query, names[0]!, text, row) };
}

function placeOf(query: Query, title: string, { plain, headings }: Searchable, row: number): Place {
  const line = plain.sourceLines[row]!;
  const above = headings.findLast((heading) => heading.line <= line);
  const isNews =
    above && above.line < line && above.text !== title && !(above === headings[0] && above.level === 1);
  return {
    line,
    heading: isNews ? above.text : undefined,
    words: excerptOf(query, plain.text.split("\n", row + 1)[row]!.trim()),
  };
}

/** The sentence that has most of the terms or, of a long one, the words around the first. */
function excerptOf({ terms, literal }: Query, paragraph: string): string {
  const placesIn = (sentence: string) => {
    const folded = foldBothWays(sentence);
    return terms.flatMap((term) => {
      const worthOfMatch = ({ fit, exactness }: Match) => WORTH.text[fit] * exactness;
      const [best] = matchesOf(term, folded, true).sort((a, b) => worthOfMatch(b) - worthOfMatch(a));
      return best ? { at: best.index, worth: worthOfMatch(best) } : [];
    });
  };
  const worthOf = (sentence: string) =>
    placesIn(sentence).reduce((sum, { worth }) => sum + worth, Number(fold(sentence).includes(literal)));
  const sentences =
    paragraph.length <= EXCERPT_LENGTH
      ? [paragraph]
      : paragraph.split(/(?<=[^\d\s][.!?؟।])\s+|(?<=[。！？])/u);
  const [sentence] = sentences
    .map((each) => [each, worthOf(each)] as const)
    .reduce((best, each) => (each[1] > best[1] ? each : best));
  if (sentence.length <= EXCERPT_LENGTH) return sentence;
  const first = Math.min(sentence.length, ...placesIn(sentence).map(({ at }) => at));
  const at = Math.round((first * sentence.length) / Math.max(1, fold(sentence).length));
  const start = Math.max(0, Math.min(at - EXCERPT_LENGTH / 4, sentence.length - EXCERPT_LENGTH));
  let words = sentence.slice(start, start + EXCERPT_LENGTH);
  if (start > 0) words = `…${words.replace(/^(\S{0,20} |[\udc00-\udfff])/, "")}`;
  return start + EXCERPT_LENGTH < sentence.length
    ? `${words.replace(/( \S{0,20}|[\ud800-\udbff])$/, "")}…`
    : words;
}
