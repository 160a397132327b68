import fc from "fast-check";
import { decodeText, encodeText, Fault, writeDurably } from "menuhall";
import assert from "node:assert/strict";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parse, stringify } from "yaml";
import { readText } from "../../core/files/text.ts";
import { YamlNode } from "../../core/files/yaml.ts";

const SEEDED = { seed: 7, numRuns: 1000 };

describe("the reader of text files", () => {
  const styles = fc.record({
    encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
    bom: fc.boolean(),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  });
  const word = fc.constantFrom(
    "rules",
    "règles",
    "правила",
    "قواعد",
    "一一上",
    "游戏",
    "🎲",
    "\u0100\u0300",
    "#",
  );
  const texts = fc
    .array(fc.tuple(word, fc.constantFrom(" ", "\n", "")), { minLength: 1 })
    .map((parts) => `${parts.flat().join("")}\n`);

  it("gives back any text in any style; only UTF-16 with no mark may be refused, and none is garbled", () => {
    const roundTrip = (text, style) => {
      const bytes = encodeText(text, style);
      let decoded;
      try {
        decoded = decodeText(bytes, "file");
      } catch (error) {
        return assert.ok(error.code === "file-encoding" && !style.bom && style.encoding !== "utf-8");
      }
      assert.deepEqual([decoded.text, { ...decoded.style }], [text, { ...style }]);
    };
    fc.assert(fc.property(texts, styles, roundTrip), SEEDED);
  });

  it("writes no character that would keep the file from being read again", () => {
    const readsBack = (style) => {
      const { text } = decodeText(encodeText("a\0b \ud83c 🎲\n", { ...style, bom: true }), "file");
      assert.equal(text, "a\ufffdb \ufffd 🎲\n");
    };
    fc.assert(fc.property(styles, readsBack), SEEDED);
  });

  it("meets any bytes with clean text or a fault", () => {
    const byte = fc.oneof(
      fc.constantFrom(0, 0x0a, 0x0d, 0x20, 0xff, 0xfe, 0xd8, 0xef, 0xbb, 0xbf),
      fc.nat(255),
    );
    const decodes = (bytes) => {
      let text = "";
      try {
        ({ text } = decodeText(Buffer.from(bytes), "file"));
      } catch (error) {
        assert.equal(error.code, "file-encoding");
      }
      assert.ok(text.isWellFormed() && !/^\ufeff|[\r\0]/.test(text));
    };
    fc.assert(fc.property(fc.array(byte), decodes), { ...SEEDED, numRuns: 5000 });
  });

  it("names a legacy code page, with the line", () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const bytes = Buffer.from(`one${end}two${end}r\u00e8gles`, "latin1");
      assert.throws(() => decodeText(bytes, "fr.md"), /Windows-1252/);
      assert.throws(() => decodeText(bytes, "fr.md"), { place: { file: "fr.md", line: 3 } });
    }
  });

  it("takes neither UTF-32 nor damaged UTF-8 for UTF-16", () => {
    for (const latin1 of [
      "\xff\xfe\0\0a\0\0\0",
      "a\0\0\0 \0\0\0",
      "abcd \0ef",
      "some text\n\0\0\0\0",
      "\xff\xfea",
    ])
      assert.throws(() => decodeText(Buffer.from(latin1, "latin1"), "file"), { code: "file-encoding" });
  });

  it("drops a doubled mark, and reads an empty file", () => {
    assert.equal(decodeText(Buffer.from("\ufeff\ufeffa"), "file").text, "a");
    assert.equal(decodeText(Buffer.alloc(0), "file").text, "");
  });
});

describe("the reader of YAML", () => {
  const bomb = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`);
  const mistakes = {
    "a second document": ["a: 1\n---\nb: 2", /^f:2:1: A file holds one YAML document/],
    "a negation that is a tag": ["a:\n  when: !admin", /^f:2:9: A value cannot start with "!"/],
    "text that looks like an alias": ["label: *new", /^f:1:8: No anchor of this name/],
    "a key repeated in another form": ['1: a\n"1": b', /^f:2:1: Map keys must be unique/],
    "a tab": ["a:\n\tb: 1", /^f:2:1: This line is indented with a tab/],
    "deep brackets": ["[".repeat(200_000), /^f:1:\d+: This file nests more than 32/],
    "deep lists": ["- ".repeat(100_000), /nests more than 32/],
    "an alias bomb": [["k0: &k0 x", ...bomb].join("\n"), /Cannot expand/],
    "too many characters": ["#".repeat(250_001), /250000 characters at most/],
  };
  for (const [name, [text, message]] of Object.entries(mistakes)) {
    it(`refuses ${name}`, () => {
      assert.throws(
        () => YamlNode.parse(text, "f"),
        (fault) => (assert.match(String(fault), message), true),
      );
    });
  }

  it("takes anchors, document markers and 32 levels", () => {
    assert.deepEqual(YamlNode.parse("---\na: &x { b: 1 }\nc: *x\n---\n", "f").value, {
      a: { b: 1 },
      c: { b: 1 },
    });
    const deep = Array.from({ length: 32 }).reduce((inner) => ({ a: inner }), 1);
    for (const text of [stringify(deep), JSON.stringify(deep)])
      assert.deepEqual(YamlNode.parse(text, "f").value, deep);
  });

  it("agrees with the library on any text that it accepts, and has a fault for any other", () => {
    const pieces = [
      "a",
      "b: ",
      "- ",
      "\n",
      "  ",
      "[",
      "]",
      "{",
      "}",
      ", ",
      "&x ",
      "*x",
      "!",
      "'",
      '"',
      "#",
      "|",
      "? ",
      "---\n",
      "__proto__: ",
      "%",
    ];
    const agrees = (text) => {
      let node;
      try {
        node = YamlNode.parse(text, "f");
      } catch (error) {
        return assert.ok(error instanceof Fault, error);
      }
      assert.deepEqual(node.value, parse(text, { logLevel: "silent" }) ?? {});
      for (const [, child] of node.children()) assert.ok(child.place().line <= text.split("\n").length);
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), agrees), {
      ...SEEDED,
      numRuns: 3000,
    });
  });
});

describe("files on disk", () => {
  let dir;
  beforeEach(() => (dir = fs.mkdtempSync(path.join(tmpdir(), "menuhall-files-"))));
  afterEach(() => fs.rmSync(dir, { recursive: true }));

  it("are written with their folders, under names of any length, and keep their mode", async () => {
    const file = path.join(dir, "a", "b", "n".repeat(255));
    await writeDurably(file, "one");
    fs.chmodSync(file, 0o666);
    await writeDurably(file, "two");
    assert.deepEqual([fs.readFileSync(file, "utf8"), fs.statSync(file).mode & 0o777], ["two", 0o666]);
    assert.equal(fs.readdirSync(path.dirname(file)).length, 1);
  });

  it("are left as they were by a write that fails, with no new folder or scrap", async () => {
    const file = path.join(dir, "kept");
    await writeDurably(file, "old");
    for (const target of [file, path.join(dir, "a", "b", "new")])
      await assert.rejects(writeDurably(target, 7));
    assert.deepEqual([fs.readdirSync(dir), fs.readFileSync(file, "utf8")], [["kept"], "old"]);
  });

  it("are whole after writes that race", async () => {
    const file = path.join(dir, "contested");
    const texts = [..."abcde"].map((letter, index) => letter.repeat(200_000 * (index + 1)));
    await Promise.all(texts.map((text) => writeDurably(file, text)));
    assert.ok(texts.includes(fs.readFileSync(file, "utf8")));
  });

  it("are named when they are missing, a folder, or too large to read", () => {
    const huge = path.join(dir, "huge");
    fs.writeFileSync(huge, "");
    fs.truncateSync(huge, 8_000_001);
    for (const [file, message] of [
      [path.join(dir, "gone"), /ENOENT/],
      [dir, /EISDIR/],
      [huge, /larger than/],
    ])
      assert.throws(() => readText(file), { code: "file-unreadable", message, place: { file } });
  });
});
