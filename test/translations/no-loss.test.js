import assert from "node:assert/strict";
import { lineUp } from "../../plugins/translations/model/alignment.ts";
import { assemble } from "../../plugins/translations/model/assembly.ts";
import { needsWork } from "../../plugins/translations/model/work.ts";
import { seeded } from "../support/crawler.js";

const WORDS = "card die roll turn win lose draw pass board boat score bank".split(" ");
const SHAPES = [
  (words) => words,
  (words) => `${words}\n${words} again`,
  (words) => `## ${words}`,
  (words) => `- ${words}`,
  (words) => `1. ${words}\n   - ${words} too`,
  (words) => `> ${words}`,
  (words) => `| ${words} | b |\n|---|---|\n| c | ${words} |`,
  (words) => `\`\`\`\n${words}\n\`\`\``,
];

describe("any run of source edits and unit saves", () => {
  it("loses no translated text, unless its translator replaces it or takes it out", () => {
    let saves = 0;
    for (let seed = 1; seed <= 150; seed++) {
      const random = seeded(seed);
      const below = (count) => Math.floor(random() * count);
      const pick = (list) => list[below(list.length)];
      const block = () => pick(SHAPES)(Array.from({ length: 1 + below(5) }, () => pick(WORDS)).join(" "));
      const blocks = Array.from({ length: 5 }, block);
      const edits = [
        (at) => blocks.splice(at, 0, block()),
        (at) => blocks.length > 1 && blocks.splice(at, 1),
        (at) => blocks.splice(at, 1, block()),
        (at) => blocks.splice(at, 1, blocks[at].replace(/[a-z]{3,}/, pick(WORDS))),
        (at) => blocks.splice(below(blocks.length), 0, ...blocks.splice(at, 1)),
        (at) => blocks.splice(at, 0, blocks[at]),
      ];
      let [target, pairs] = ["", []];
      const kept = new Set();

      for (let step = 0; step < 40; step++) {
        if (random() < 0.4) pick(edits)(below(blocks.length));
        // The server's record is lost, as when the files come from elsewhere.
        if (random() < 0.05) pairs = undefined;
        if (random() < 0.05) {
          target += `\nMANO${step}X escrito a mano\n`;
          kept.add(`MANO${step}X`);
        }
        const rows = lineUp({ source: `${blocks.join("\n\n")}\n`, target, pairs });
        const row = pick(random() < 0.7 && rows.some(needsWork) ? rows.filter(needsWork) : rows);
        const mark = `TEXTO${step}X`;
        const text = row.source === undefined ? pick([null, row.target]) : row.source.replace(/[a-z]+/, mark);
        const saved = assemble(rows, new Map([[row.id, text]]), true);
        if (!saved) continue;
        for (const old of kept) if (row.target?.includes(old) && !text?.includes(old)) kept.delete(old);
        if (text?.includes(mark)) kept.add(mark);
        ({ text: target, pairs } = saved);
        saves++;
        for (const each of kept)
          assert.ok(target.includes(each), `Seed ${seed}, step ${step}: ${each} is lost`);
      }
    }
    assert.ok(saves > 5700, `Only ${saves} of 6000 saves were accepted`);
  });
});
