import fc from "fast-check";
import assert from "node:assert/strict";
import { parseMetadata, rewriteMetadata } from "../../plugins/documents/model/json.ts";
import { isUsableSlug, slugFrom } from "../../plugins/documents/model/slugs.ts";

const SEEDED = { seed: 7, numRuns: 500 };
const objects = fc.dictionary(
  fc.constantFrom("a", "b", "ñ", "1", "constructor"),
  fc.jsonValue({ maxDepth: 3 }),
);
const plain = (value) => JSON.parse(JSON.stringify(value));

function rewritten(text, change) {
  const metadata = parseMetadata(Buffer.from(text), "file");
  change(metadata);
  return rewriteMetadata(Buffer.from(text), metadata).toString();
}

describe("rewriting metadata", () => {
  it("holds any new value, from any old one in any style", () => {
    const styles = fc.tuple(
      fc.constantFrom("", "  ", "\t"),
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom("", "\ufeff"),
    );
    const property = fc.property(objects, objects, styles, (old, fresh, [indent, lineEnd, bom]) => {
      const original = Buffer.from(bom + JSON.stringify(old, null, indent).replaceAll("\n", lineEnd));
      assert.deepEqual(rewriteMetadata(original, old), original);
      assert.deepEqual(parseMetadata(rewriteMetadata(original, fresh), "file"), plain(fresh));
    });
    fc.assert(property, SEEDED);
  });

  it("keeps order, spelling, inline lists, tabs and line ends", () => {
    const lines = [
      "{",
      '\t"z": 1.10,',
      '\t"title": "Caf\\u00e9",',
      '\t"categories": ["a"],',
      '\t"gone": 1',
      "}",
    ];
    const result = rewritten(lines.join("\r\n"), (metadata) => {
      metadata.categories.push("b");
      delete metadata.gone;
      metadata.added = { deep: true };
    });
    const expected = [
      ...lines.slice(0, 3),
      '\t"categories": ["a", "b"],',
      '\t"added": {',
      '\t\t"deep": true',
      "\t}",
      "}",
    ];
    assert.equal(result, expected.join("\r\n"));
  });

  it("gives an object or a fault with a line, whatever the bytes", () => {
    const damaged = fc.tuple(objects, fc.nat(60), fc.string()).map(([value, at, junk]) => {
      const text = JSON.stringify(value, null, 2);
      return text.slice(0, at) + junk + text.slice(at + 1);
    });
    const property = fc.property(damaged, (text) => {
      try {
        assert.deepEqual(parseMetadata(Buffer.from(text), "file"), JSON.parse(text));
      } catch (error) {
        assert.match(String(error), /^file:\d+.*\[metadata-invalid\]$/);
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe("slugs", () => {
  it("are one safe folder name, or refused", () => {
    const property = fc.property(fc.string({ unit: "binary" }), (title) => {
      const slug = slugFrom(title);
      assert.ok(slug === "" || /^[a-z0-9][a-z0-9_-]{0,63}$/.test(slug), slug);
    });
    fc.assert(property, SEEDED);
    assert.deepEqual(["", "con", "..", "a/b", "_history", "shared"].filter(isUsableSlug), []);
  });
});
