// Texts within the limit on length that are slow to parse, or to show.

const LINK = "[Uno](doc:uno)\n\n";
const fill = (unit, length = 490_000) => LINK + unit.repeat(Math.floor(length / unit.length));

export const HOSTILE_TEXTS = {
  tables: fill(`${"|a".repeat(250)}|\n${"|-".repeat(250)}|\n${"b\n".repeat(250)}\n`, 100_000),
  brackets: fill("["),
  manual: fill(`## A heading\n\n${"An ordinary sentence, with *some* stress. ".repeat(10)}\n\n`),
  lines: fill("a\n\n"),
  headings: fill("# é\n"),
};
