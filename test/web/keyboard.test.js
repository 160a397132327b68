import assert from "node:assert/strict";
import { browserSends } from "../../core/net/dialects/menuhall.ts";
import { pressOf, typedBy } from "../../plugins/web/client/keys/keyboard.ts";
import { moveInGrid } from "../../plugins/web/client/keys/moves.ts";
import { Typeahead } from "../../plugins/web/client/keys/typeahead.ts";

function stroke(key, code, held = "") {
  const has = (name) => held.split(" ").includes(name);
  const [ctrlKey, altKey, shiftKey, metaKey, isComposing] = ["ctrl", "alt", "shift", "meta", "ime"].map(has);
  return { key, code, ctrlKey, altKey, shiftKey, metaKey, isComposing, getModifierState: has };
}

function sentFor(event) {
  const press = pressOf(event);
  return (
    press &&
    [press.control && "ctrl", press.alt && "alt", press.shift && "shift", press.key].filter(Boolean).join("+")
  );
}

describe("web client: keyboard layouts", () => {
  const cases = [
    ["AltGr+Z in Polish, on Windows", stroke("ż", "KeyZ", "ctrl alt"), { typed: "ż" }],
    ["AltGr+Z in Polish, on Linux", stroke("ż", "KeyZ", "AltGraph"), { typed: "ż" }],
    ["Option+Z in Polish, on a Mac", stroke("ż", "KeyZ", "alt"), { typed: "ż" }],
    ["AltGr+8 in German", stroke("[", "Digit8", "ctrl alt AltGraph"), { typed: "[" }],
    ["Control+V in Russian", stroke("м", "KeyV", "ctrl"), { sent: "ctrl+v" }],
    ["Control+C in Russian, which copies", stroke("с", "KeyC", "ctrl"), {}],
    ["Alt+B in Russian", stroke("и", "KeyB", "alt"), { sent: "alt+b" }],
    ["a plain letter in Arabic", stroke("ق", "KeyR"), { typed: "ق", sent: "r" }],
    ["the Arabic key that types two letters", stroke("لا", "KeyB"), { sent: "b" }],
    ["Control+Z in German, which is where Y would be", stroke("z", "KeyY", "ctrl"), { sent: "ctrl+z" }],
    ["the 1 key in French", stroke("&", "Digit1"), { typed: "&", sent: "1" }],
    ["the same with Shift", stroke("1", "Digit1", "shift"), { typed: "1", sent: "1" }],
    ["Shift+1 in English", stroke("!", "Digit1", "shift"), { typed: "!", sent: "shift+1" }],
    ["Enter that ends an input method's word", stroke("Enter", "Enter", "ime"), {}],
    ["a dead key", stroke("Dead", "BracketLeft"), {}],
    ["Shift+F10", stroke("F10", "F10", "shift"), { sent: "contextmenu" }],
    ["F5", stroke("F5", "F5"), {}],
    ["Alt+Left", stroke("ArrowLeft", "ArrowLeft", "alt"), {}],
    ["Control+Left", stroke("ArrowLeft", "ArrowLeft", "ctrl"), { sent: "ctrl+left" }],
    ["Control+End", stroke("End", "End", "ctrl"), { sent: "ctrl+end" }],
    ["Control+Page Down, which changes tab", stroke("PageDown", "PageDown", "ctrl"), {}],
    ["Command+M", stroke("m", "KeyM", "meta"), {}],
    ["VoiceOver's Control+Option+Space", stroke(" ", "Space", "ctrl alt"), {}],
    ["NVDA's Insert", stroke("Insert", "Insert"), {}],
  ];
  for (const [name, event, { typed, sent }] of cases) {
    it(`reads ${name}`, () =>
      assert.deepEqual({ typed: typedBy(event), sent: sentFor(event) }, { typed, sent }));
  }
});

describe("web client: moving", () => {
  it("goes round the items with one letter, and starts a new word after a pause", () => {
    const labels = ["Apple", "Banana", "Avocado", "Bean", "Egg"];
    const typeahead = new Typeahead();
    assert.equal(typeahead.find("a", 0, labels, 0), 2);
    assert.equal(typeahead.find("a", 100, labels, 2), 0);
    assert.equal(typeahead.find("b", 2000, labels, 0), 1);
    assert.equal(typeahead.find("e", 2100, labels, 1), 3);
    assert.equal(typeahead.find("x", 2200, labels, 3), undefined);
    assert.equal(typeahead.find("e", 4000, labels, 3), 4);
  });

  it("stays inside a grid whose last row is short", () => {
    const from = (index, key) => moveInGrid(key, index, 7, 3);
    assert.deepEqual([from(4, "ArrowDown"), from(3, "ArrowDown"), from(6, "ArrowRight")], [4, 6, 6]);
    assert.deepEqual(
      [from(1, "PageDown"), from(0, "PageDown"), from(5, "PageUp"), from(6, "End")],
      [4, 6, 2, 6],
    );
  });
});

describe("the keys that the web client passes on", () => {
  it("are those that the server takes a browser to send", () => {
    const functionKeys = Array.from({ length: 12 }, (_, index) => `F${index + 1}`);
    const named =
      "Enter Backspace Delete Insert ContextMenu Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight".split(
        " ",
      );
    for (const held of ["", "shift", "ctrl", "ctrl shift", "alt", "alt shift", "ctrl alt"]) {
      // With no Control or Alt, the page takes these marks before it asks what to pass on.
      const marks = /ctrl|alt/.test(held) ? ",.<>[]/?" : "";
      for (const name of [
        ..."abcdefghijklmnopqrstuvwxyz0123456789-=;_",
        ...marks,
        ...functionKeys,
        ...named,
      ]) {
        const key = `${held} ${name.replace("Arrow", "")}`.trim().toLowerCase().replaceAll(" ", "+");
        // Shift+F10 arrives, but as the context-menu key.
        const sent = pressOf(stroke(name, "", held));
        const [control, alt, shift] = ["ctrl", "alt", "shift"].map((each) => held.includes(each));
        const press = { key: key.split("+").at(-1), control, alt, shift };
        assert.equal(browserSends(press), sent !== undefined && name !== "F10", key);
      }
    }
  });
});
