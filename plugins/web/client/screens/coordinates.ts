import type { Item } from "../net/protocol.ts";

/** What to print round a board whose cells' labels all start like "e4", whichever way it is turned. */
export function coordinatesOf(rows: Item[][]): { rows: string[]; columns: string[] } | undefined {
  const names = rows.map((cells) => cells.map(({ label }) => /^([a-z])(\d{1,2})\b/i.exec(label)?.slice(1)));
  const columns = (names[0] ?? []).map((_, column) => names.map((cells) => cells[column]));
  const [ofRows, ofColumns] = [names.map(sharedPart), columns.map(sharedPart)];
  return [...ofRows, ...ofColumns].includes("") ? undefined : { rows: ofRows, columns: ofColumns };
}

function sharedPart(line: (string[] | undefined)[]): string {
  return line[0]?.find((part) => line.every((name) => name?.includes(part))) ?? "";
}
