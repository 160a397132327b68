import { fold } from "../../text/fold.ts";

/** Reads a number in any script's digits. Marks are read as the player's language writes them: "1.000" is a thousand in Spanish. */
export function parseNumber(typed: string, locale: string): number | undefined {
  // Folding would turn "2²" into 22.
  if (/\p{No}/u.test(typed)) return undefined;
  const text = fold(typed)
    .replace(/(?<=\d)[ '](?=\d{3})/g, "")
    .trim();
  const parts = new Intl.NumberFormat(locale).formatToParts(1e6);
  const group = fold(parts.find(({ type }) => type === "group")?.value ?? ",");
  const isGrouped =
    /[.,]/.test(group) &&
    new RegExp(`^[+-]?[1-9]\\d{0,2}(\\${group}\\d{2,3})*\\${group}\\d{3}([^\\d${group}]\\d+)?$`).test(text);
  const plain = (isGrouped ? text.replaceAll(group, "") : text).replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) + 0 : undefined;
}

/** With no grouping, since it may be a year or a port. */
export function writeNumber(number: number, locale: string): string {
  return number.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
}
