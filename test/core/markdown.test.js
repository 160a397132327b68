import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { readMarkdown } from "menuhall";
import assert from "node:assert/strict";
import { formatMarkdown } from "../../core/text/markdown/article.ts";
import { boot, plugin } from "../support/server.js";

const plainOf = (markdown) => readMarkdown(markdown).plain.text;

describe("Markdown, as it is heard,", () => {
  const cases = {
    "marks of emphasis and code": [
      "A **box** _kite_, `1*2` and ~~not~~ this",
      "A box kite, 1*2 and not this",
    ],
    headings: ["# One\nTwo\n---\n### Three {#three} ###", "One\n\nTwo\n\nThree"],
    "front matter": ["---\ntitle: Kites\ntags: [a]\n---\nText", "Text"],
    "TOML front matter": ['+++\ntitle = "Kites"\n+++\nText', "Text"],
    "a rule that only looks like front matter": ["---\nKites\n---\nText", "Kites\n\nText"],
    comments: ["A<!-- b -->\n\n<!--\nc\n\nd\n-->\n\n`<!-- e -->`", "A\n\n<!-- e -->"],
    "a comment that never ends": ["<!-- A\n\nB", "<!-- A B"],
    "harmless HTML": [
      "Press <kbd>F2</kbd>,<br>or H<sub>2</sub>O &amp; <img alt=Logo>",
      "Press F2,\nor H2O & Logo",
    ],
    "Markdown in a block of HTML": ["<aside>\n**A** [b](c.md)\n</aside>", "A b"],
    "blanks to fill in": ["Type /join <table> <name>", "Type /join <table> <name>"],
    "a script, as typed, and no style": [
      "<script>a()</script>\n\n<style>p {}</style>",
      "<script>a()</script>",
    ],
    footnotes: ["A[^n] b.\n\n[^n]: The note.\n\nC", "A[1] b.\n\nC\n\n1. The note."],
    "wrapped lines": ["Tie the\ntail.\n\n游戏的\n规则", "Tie the tail.\n\n游戏的规则"],
    "a long line that wraps before a capital": [
      `${"word ".repeat(12)}in\nParis`,
      `${"word ".repeat(12)}in Paris`,
    ],
    "breaks that were meant": ["Attack: 5\nDefence: 3\n\none  \ntwo", "Attack: 5\nDefence: 3\n\none\ntwo"],
    lists: ["3. a\n   - [x] b\n4. c", "3. a\n  ☑ b\n4. c"],
    tables: ["| Piece | Worth |\n|-|-|\n| Pawn | 1 |\n| King | |", "Piece: Pawn; Worth: 1\nPiece: King"],
    "a table with only a head": ["| A | B |\n|-|-|", "A; B"],
    "a site's boxes and instructions": [
      'import A from "a";\n\n!!! warning "Careful"\n\n    Do **not** run.\n\n:::tip\nWalk. {/* a */} %%b%%\n:::\n\n[TOC]',
      "Careful\n\nDo not run.\n\nTip\nWalk.",
    ],
    "a site's marks as they are, in code": ["```\n:::tip\n%%b%%\n```", ":::tip\n%%b%%"],
    "JSON front matter": ['{\n  "title": "Kites"\n}\nText', "Text"],
    "emphasis beside Chinese punctuation, and a power": ["**注意：**这是 2<sup>10</sup>", "注意：这是 2^10"],
    "quotes and alerts": ["> [!WARNING]\n> Wind.", "Warning: Wind."],
    "web addresses, at the end": [
      "See [us](https://example.org/).\n\nBye",
      "See us.\n\nBye\n\nus: https://example.org/",
    ],
  };
  for (const [what, [markdown, heard]] of Object.entries(cases))
    it(`has ${what}`, () => assert.equal(plainOf(markdown), heard));

  it("names headings as GitHub does, and knows the places that an author named", () => {
    const { anchors } = readMarkdown(
      "# Steering\n## Steering\n## What's `new`? ¿Qué?\n\n<a name=old></a>Text\n## End {#fin}",
    );
    assert.deepEqual(anchors.map(({ name, line }) => `${name} ${line}`).sort(), [
      "end 5",
      "fin 5",
      "old 4",
      "steering 0",
      "steering-1 1",
      "whats-new-qué 2",
    ]);
  });

  it("reads a title from front matter that is not quite YAML", () => {
    assert.equal(readMarkdown("---\nTitle: Chess: the rules\n---\n").frontMatter.title, "Chess: the rules");
    assert.equal(readMarkdown("\ufeff---\r\ntitle: 2048\r\n---\r\n").frontMatter.title, "2048");
  });

  it("gives no client anything that could run or fetch, whatever is written", () => {
    const pieces =
      `<script> </script> <img~src=x~onerror=a()> <img~src=//x~alt="<b>"> <a~href="javascript:a()"> </a> <svg/onload=a()>
      [x](javascript:a()) [x](<https://x/"~onclick="a()>) ![x](//x) <iframe~src=x> <!-- --> <style> </style> <pre> </pre> <table> <tr> <td>
      ! [ ] ( [x](https://x) [](a) [(//x)](a) <code> </code> &lt; &amp;lt; \` \`\`\` * \\ " ' < > | - # a`
        .split(/\s+/)
        .map((piece) => piece.replaceAll("~", " "));
    const text = fc
      .array(fc.constantFrom(...pieces, " ", "\n", "\n\n"), { maxLength: 25 })
      .map((all) => all.join(""));
    const ALLOWED =
      /<\/?(p|h\d|pre|hr|br|blockquote|[uo]l|li|t(able|head|body|[rhd])|em|strong|s|code|kbd|su[bp]|a)( start="[^"<>]*"| href="https:[^"<>]*"| class="[^"<>]*")*>/g;
    const tagsIn = (all) =>
      all.flatMap((each) => (Array.isArray(each) ? [each[0], ...tagsIn(each.slice(2))] : []));
    const anotherClient = new MarkdownIt({ html: true });
    fc.assert(
      fc.property(text, (markdown) => {
        const { elements, basic } = formatMarkdown(markdown);
        for (const tag of tagsIn(JSON.parse(elements))) assert.match(`<${tag}>`, new RegExp(ALLOWED.source));
        assert.doesNotMatch(anotherClient.render(basic.text).replace(ALLOWED, ""), /<\S/);
      }),
      { seed: 16, numRuns: 1500 },
    );
  });
});

describe("a plugin's page of Markdown", () => {
  const text = "---\ntitle: x\n---\n# Kites\n\nA **box**\nkite.\n\n## Tails\n\n- Long\n- Short\n";
  const files = plugin("kites", {
    setup: `ctx.action("read", ({ ui, args }) => ui.view(literal("Kites"), { text: ${JSON.stringify(text)}, markdown: true, ...args }));`,
    menus:
      "extend: { main_menu: [{ id: top, label: A, run: kites.read }, { id: late, label: B, run: kites.read, args: { line: 11 } }] }",
  });
  const open = async (client, item) => {
    const ana = await (await boot({ plugins: [], files })).join("Ana", { client });
    await ana.choose(item);
    return ana;
  };

  it("comes to our own client whole, plain and formatted, with the place to begin", async () => {
    const { text, packet } = (await open("menuhall", "late")).screen;
    assert.equal(text, "Kites\n\nA box kite.\n\nTails\n\nLong\nShort\n");
    assert.equal(text.slice(packet.start), "Short\n");
    assert.ok(packet.elements.includes(JSON.stringify(["li", { line: packet.start_line }, "Short"])));
  });

  it("comes to the desktop's viewer as simple Markdown, from the place to begin", async () => {
    assert.equal(
      (await open("desktop", "top")).screen.text,
      "# Kites\n\nA **box** kite.\n\n## Tails\n\n- Long\n- Short\n",
    );
    assert.equal((await open("desktop", "late")).screen.text, "- Short\n");
  });

  it("comes to PlayPalace's web client as paragraphs, with focus on the place to begin", async () => {
    const ana = await open("web", "late");
    assert.deepEqual(
      [ana.texts, ana.screen.focus],
      [["Kites", "A box kite.", "Tails", "Long", "Short", "Back"], "paragraph_5"],
    );
  });
});
