// Draws the charts of docs/performance.md. Its tables have the same figures, for those who listen.
import { writeFileSync } from "node:fs";

const [WIDTH, LABELS, BARS, ROW, TOP] = [720, 250, 400, 28, 44];
const [OURS, OTHERS] = ["#1f5fbf", "#8a8f98"];

/** `bars` are `[name, value]`, and `target` is drawn as a line. Nothing is written without `--charts`. */
export function chart(file, title, bars, target) {
  if (!process.argv.includes("--charts")) return;
  const scale = BARS / Math.max(target ?? 0, ...bars.map(([, value]) => value));
  const bottom = TOP + bars.length * ROW;
  const rows = bars.map(([name, value], index) => {
    const [top, length] = [TOP + index * ROW, Math.round(value * scale)];
    const colour = /^(Bare|Colyseus|Socket|boardgame|SQLite|Node)/.test(name) ? OTHERS : OURS;
    return `<text x="${LABELS - 8}" y="${top + 15}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${top}" width="${length}" height="20" fill="${colour}"/>
<text x="${WIDTH - 12}" y="${top + 15}" text-anchor="end">${value}</text>`;
  });
  const at = LABELS + Math.round(target * scale);
  const line = `<path d="M${at} ${TOP - 4}V${bottom}" stroke="#111" stroke-dasharray="4 3"/>
<text x="${at}" y="${bottom + 15}" text-anchor="middle">Target: ${target}</text>`;
  writeFileSync(
    new URL(`../../docs/images/${file}.svg`, import.meta.url),
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" width="${WIDTH}" font-family="sans-serif" font-size="14" fill="#111">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-weight="bold">${title}</text>
${[...rows, ...(target ? [line] : [])].join("\n")}
</svg>
`,
  );
}
