// Times as a listener wants them. The server does not know a player's time zone, so none is a time of day.
import { Phrase, wordsLocaleOf } from "./text.ts";

const UNITS = [
  ["year", 365 * 86_400_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

/** In the largest unit that there are two of, or that it is just one of. */
function rounded(milliseconds: number) {
  const fits = ([, size]: (typeof UNITS)[number]) =>
    milliseconds >= 2 * size || Math.abs(milliseconds / size - 1) < 0.01;
  const [unit, size] = UNITS.find(fits) ?? UNITS[4];
  return { unit, count: Math.round(milliseconds / size) };
}

const formats = new Map<string, Intl.NumberFormat | Intl.RelativeTimeFormat>();

function remembered<Format extends Intl.NumberFormat | Intl.RelativeTimeFormat>(
  key: string,
  make: () => Format,
): Format {
  return (formats.get(key) ?? formats.set(key, make()).get(key)) as Format;
}

/** A length of time, such as "3 hours". */
export function duration(milliseconds: number): Phrase {
  const { unit, count } = rounded(Math.max(0, milliseconds));
  return new Phrase((reader) => {
    const locale = wordsLocaleOf(reader);
    return remembered(
      `${locale} ${unit}`,
      () => new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long" }),
    ).format(count);
  });
}

/** How long ago, such as "3 hours ago". Under a minute is "this minute", so that a menu does not change at every redraw. */
export function timeAgo(milliseconds: number): Phrase {
  const { unit, count } =
    milliseconds < 120_000
      ? ({ unit: "minute", count: Math.floor(Math.max(0, milliseconds) / 60_000) } as const)
      : rounded(milliseconds);
  const numeric = count === 0 ? "auto" : "always";
  return new Phrase((reader) => {
    const locale = wordsLocaleOf(reader);
    return remembered(`${locale} ${numeric}`, () => new Intl.RelativeTimeFormat(locale, { numeric })).format(
      -count,
      unit,
    );
  });
}
