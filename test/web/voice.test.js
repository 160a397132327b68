import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

/** A headless browser has no voices, so this stands in for the engine and listens at the call. */
function listen() {
  const voices = ["Ada", "Bo"].map((name) => ({ name, voiceURI: name, lang: "en-GB" }));
  Object.assign(window, { spoken: [], stops: 0 });
  window.SpeechSynthesisUtterance = function (text) {
    this.text = text.trim();
  };
  speechSynthesis.getVoices = () => voices;
  speechSynthesis.speak = (utterance) => window.spoken.push({ ...utterance });
  speechSynthesis.cancel = () => window.stops++;
}

describe("web client: the browser's voice", () => {
  useBrowser();
  let ana;
  const forget = () => ana.page.evaluate(() => window.spoken.splice(0));
  const says = async (keys, ...words) => {
    await ana.press(...keys.split(" "));
    await eventually(() => ana.page.evaluate(() => window.spoken.map(({ text }) => text)), words);
    return forget();
  };

  beforeEach(async function () {
    if (this.currentTest.isPending()) return;
    ana = await enter(await bootShowcase(), "Ana", { before: (page) => page.addInitScript(listen) });
    await ana.isOn("Kinds");
    await says("Control+Alt+v", "The voice is on. Control stops it.", "Main menu", "Kinds");
  });

  it("speaks titles, items and news in place of the live region, until Control", async () => {
    await says("Enter", "Kinds", "Lamp: off");
    await says("ArrowDown Enter", "Colour: green", "Hello.");
    const stops = await ana.page.evaluate(() => window.stops);
    await ana.press("Control");
    assert.equal(await ana.page.evaluate(() => window.stops), stops + 1);
    assert.deepEqual(await ana.announced(), []);
  });

  it("speaks states and values in the settings, with the voice and speed that were chosen", async () => {
    await says("Shift+Tab", "Settings", "button");
    await says("Enter", "Settings in this browser", "Play sounds", "checkbox", "on");
    await says("Space", "off");
    await ana.tabTo(/^Speak with/);
    await forget();
    await says("Tab", "Voice", "choice", "The browser's choice");
    assert.equal((await says("End", "Bo"))[0].voice.name, "Bo");
    await says("Tab", "Speed of the voice", "slider", "1");
    assert.equal((await says("ArrowRight", "1.25"))[0].rate, 1.25);
  });

  it("echoes typing, deleting and the caret, but not a password", async () => {
    await says("a", "Ask");
    await says("Enter", "First name?", "text box");
    await says("a Space b", "a", "space", "b");
    await says("Backspace", "b");
    await says("ArrowLeft", "space");
    await says("Enter", "Secret?", "text box");
    await says("x", "star");
  });

  it("reads a document whole and by line, and the list of keys", async () => {
    await ana.choose("Read");
    await ana.isOn("Guide");
    assert.ok((await forget()).some(({ text }) => /Pawn/.test(text)));
    await says("ArrowDown", "blank");
    await ana.press("ArrowDown");
    await eventually(() => ana.page.evaluate(() => window.spoken[0]?.text), /^Start with/);
    await forget();
    await ana.press("?");
    await ana.isOn("Keys of this page");
    assert.ok((await forget()).some(({ text }) => text === "Enter: Choose the item"));
    await says("End", "Control: Stop the voice");
  });
});
