import fc from "fast-check";
import assert from "node:assert/strict";
import { parse } from "yaml";
import { withSetting } from "../../core/folder/edit-settings.ts";

const FILE = `# Our hall
registration:   "open"   # for now

languages:
# the main one
- en # first
- es
limits: { loginSeconds: 5, saveSeconds: 1 } # tight
plugins:
    # games
    chess: false # too hard
    chat:
        maxLength: 9 # short
# the end
`;
const edit = (keys, value, text = FILE) => withSetting(text, keys.split("."), value, "menuhall.yaml");

describe("changing a setting in its file", () => {
  const CASES = [
    ["registration", "closed", '"open"', "closed"],
    ["limits.saveSeconds", 2, "saveSeconds: 1", "saveSeconds: 2"],
    ["limits.loginSeconds", undefined, "loginSeconds: 5, ", ""],
    ["languages", ["es", "no", "en"], "- en # first\n- es", "- es\n- no\n- en # first"],
    ["plugins.chat.linesPerMinute", 3, "# short\n", "# short\n        linesPerMinute: 3\n"],
    ["plugins.chat.maxLength", undefined, "chat:\n        maxLength: 9 # short", "chat: {}"],
    ["plugins.chess.enabled", false, "chess: false # too hard", "chess: # too hard\n      enabled: false"],
  ];
  for (const [keys, value, before, after] of CASES)
    it(`touches only its own place: ${keys} to ${value}`, () =>
      assert.equal(edit(keys, value), FILE.replace(before, after)));

  it("keeps any text as text, and every comment", () => {
    const keys = fc.constantFrom(
      "registration",
      "log",
      "limits.saveSeconds",
      "plugins.web.name",
      "plugins.chat.maxLength",
    );
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom("true", "1.10", "a: b", "a #b", "null", "x\nport: 1", "a, b"),
    );
    const value = fc.oneof(text, fc.array(text, { maxLength: 3 }), fc.integer());
    const keepsAll = (changes) => {
      const edited = changes.reduce((file, change) => edit(...change, file), FILE);
      const [lastKeys, lastValue] = changes.at(-1);
      assert.deepEqual(
        lastKeys.split(".").reduce((map, key) => map[key], parse(edited)),
        lastValue,
      );
      for (const comment of FILE.match(/#.*/g)) assert.ok(edited.includes(comment), comment);
    };
    fc.assert(fc.property(fc.array(fc.tuple(keys, value), { minLength: 1, maxLength: 4 }), keepsAll), {
      seed: 1,
      numRuns: 200,
    });
  });
});
