import assert from "node:assert/strict";
import { roughly, roughlyInContext } from "../../plugins/documents/model/search/rough.ts";
import { seeded } from "../support/crawler.js";

const isAsFolded = (text) => roughly(Buffer.from(text)).equals(roughlyInContext(text.toWellFormed()));

describe("the rough form that search looks through first", () => {
  it("is what folding gives, for every character after a letter of each kind", () => {
    for (let code = 0; code < 0x20000; code++) {
      const text = `${"eıеΣかاน가"[code % 8]}${String.fromCodePoint(code)}`;
      if (!isAsFolded(text)) assert.fail(`U+${code.toString(16)}`);
    }
  });

  it("is so for any mixture of them", () => {
    const random = seeded(1);
    const pieces = [..."aZ éßÆİёЙςأَىﷺ…’—*かガｶﾞ漢，가😀\u0301\u0308\u3099\u1161\u0000\n", "न्द"];
    for (let count = 0; count < 3000; count++) {
      const text = Array.from(
        { length: random() * 9 },
        () => pieces[Math.floor(random() * pieces.length)],
      ).join("");
      assert.ok(isAsFolded(text), text);
    }
  });
});
