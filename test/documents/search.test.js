import { fold } from "menuhall";
import assert from "node:assert/strict";
import { document, search } from "../support/library.js";
import { boot } from "../support/server.js";

/** A reader of documents that are given as `slug: text` or `slug: [title, text]`. */
async function readerOf(texts, account = {}) {
  const files = Object.entries(texts).map(([slug, text], index) =>
    document(`shared/${slug}`, { en: Array.isArray(text) ? text : [`Page ${"I".repeat(index + 1)}`, text] }),
  );
  const server = await boot({ plugins: ["documents"], files: Object.assign({}, ...files) });
  return Object.assign(await server.join("Ana", { client: "menuhall", ...account }), { site: server });
}

async function assertFinds(texts, expected) {
  const ana = await readerOf(texts);
  for (const [query, slugs] of Object.entries(expected))
    assert.deepEqual(await search(ana, query), slugs.split(" ").filter(Boolean), query);
}

describe("search", () => {
  it("finds all the words in any order, in the text as it is read", () =>
    assertFinds(
      {
        kite: "---\nauthor: zed\n---\nA **box kite** needs a steady\nwind. Tie the tail <!-- secret --> with [str](doc:hidden)ing &amp; caf&eacute;.",
        other: "A tail, and a wind that is steady.",
      },
      {
        "kite tail": "kite",
        "wind steady": "kite other",
        "steady wind?": "kite other",
        '"steady wind"': "kite",
        "«steady wind» tail": "kite",
        '"wind tie"': "",
        '"tai"': "",
        "box kite needs": "kite",
        "string café": "kite",
        secret: "",
        zed: "",
        hidden: "",
      },
    ));

  it("ranks a title, a heading, a whole word, the start of one, and then a part", () =>
    assertFinds(
      {
        inside: ["About rewards", "Rewards, rewards."],
        start: ["Be careful", "A warning."],
        whole: ["Cards", "A game of war."],
        heading: ["Dice", "## War\n\nRoll."],
        within: ["Tug of war", "Pull."],
        title: ["War", "Flip."],
      },
      { war: "title within heading whole start inside" },
    ));

  it("ranks words that stand together above words that are far apart", () =>
    assertFinds(
      {
        apart: "The king.\n\nCastling.",
        near: "In castling, a king moves.",
        phrase: "A castling king.",
        sharp: "C# is a note.",
        plain: "C is a note.",
      },
      { "castling king": "phrase near apart", "C# note": "sharp plain" },
    ));

  it("counts the marks that were typed, and needs none", () =>
    assertFinds(
      { other: "Nhưng mà màu", longer: "Con mang", ghost: "Con ma", horse: "Quân mã", peace: "Hoà cờ" },
      { mã: "horse ghost", ma: "ghost other horse longer", hòa: "peace", "quán mả": "horse" },
    ));

  it("takes as equal what a language's writers type for one another", () =>
    assertFinds(
      {
        persian: "بازی کارت را می\u200cخواهم ۱۲",
        spaced: "نمی روم",
        arabic: "أول لعبة",
        german: "München, Gruesse",
        japanese: "カードｹﾞｰﾑのルール",
        romanian: "șah",
        korean: "카드 게임을 시작",
        hyphen: "An e\u2011mail in a no\u00a0break",
      },
      {
        "بازي كارت": "persian",
        میخواهم: "persian",
        "می خواهم": "persian",
        "نمی\u200cروم": "spaced",
        12: "persian",
        "١٢": "persian",
        "اول لعبه": "arabic",
        "Muenchen Grüße": "german",
        "かーど ゲーム": "japanese",
        şah: "romanian",
        카드게임: "korean",
        'e-mail "no break"': "hyphen",
      },
    ));

  it("finds the words of a language without spaces", () =>
    assertFinds(
      { apart: "这个游戏的规则很简单", together: "游戏\n规则", thai: "กติกาของเกมหมากรุก", neither: "游戏" },
      { 游戏规则: "together apart", "「游戏规则」": "together", หมากรุกกติกา: "thai" },
    ));

  it("says where the match is, and opens there, for staff too", async () => {
    const long = `It is a long paragraph, which goes on for a while and says very little indeed. Tie the *tail* well. And so on.`;
    const texts = { kite: ["Kites", `# Kites\n\nIntro.\n\n## Flying\n\nWait.\n\n${long}\n`] };
    for (const role of ["player", "admin"]) {
      const ana = await readerOf(texts, { role });
      await search(ana, "tail");
      assert.equal(ana.texts[0], "Kites: under Flying, Tie the tail well.");
      await ana.choose("kite", ...(role === "admin" ? ["view"] : []));
      assert.match(ana.screen.text.slice(ana.screen.packet.start), /^It is a long/);
      await search(ana, "kites");
      assert.equal(ana.texts[0], "Kites");
    }
  });

  it("finds a word that is written with marks that were not typed", () =>
    assertFinds(
      { a: "Don’t e-mail Mr. Smith 1,000 times", b: "हिन्दी צה״ל", c: "パスワードを変更する" },
      { 'dont email 1000 "Mr Smith"': "a", "हिंदी צהל": "b", パスワードの変更: "c" },
    ));

  it("reads out the sentence that has the whole word", async () => {
    const ana = await readerOf({
      a: ["Town", `Education matters to ${"all of us, ".repeat(8)}they say. Feed the cat daily.`],
    });
    await search(ana, "cat");
    assert.equal(ana.texts[0], "Town: Feed the cat daily.");
  });

  it("sees a hand edit at once", async () => {
    const ana = await readerOf({ kite: "aaa" });
    assert.deepEqual(await search(ana, "aaa"), ["kite"]);
    ana.site.write("documents/shared/kite/en.md", "bbb");
    assert.deepEqual([await search(ana, "aaa"), await search(ana, "bbb")], [[], ["kite"]]);
  });

  it("folds without moving a line", () => {
    assert.equal(fold("Ｃafé\u00a0۳\nİß\u2028ё"), "cafe 3\niss е");
    assert.equal(fold("Café", { marks: true }), "café");
  });
});
