import assert from "node:assert/strict";
import { literal } from "menuhall";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { boot } from "../support/server.js";
import { bootShowcase } from "../support/showcase.js";

describe("web client: speech and sound", () => {
  useBrowser();

  it("says the same thing twice, and reads it again by buffer", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    const ben = await server.join("Ben", { locale: "es" });
    await ana.choose("Kinds", "Colour: green");
    await ana.press("Enter");
    await ana.hears("Hello.");
    await ana.hears("Hello.");
    await ben.say("Hola", "global");
    await ana.hears("Ben, to everyone: Hola");
    assert.equal(await ana.page.textContent(".log [lang=es]"), "Hola");
    server.service("show").ctx.users()[0].speak(literal("Your move."), undefined, "table");
    await ana.hears("Your move.");

    await ana.press(",", ",", "<", "]", ",", "]", ">");
    await eventually(
      () => ana.announced(),
      [
        "Your move.",
        "Ben, to everyone: Hola",
        "Hello.",
        "Table",
        "Your move.",
        "Chats",
        "Ben, to everyone: Hola",
      ],
    );
    await ana.isOn("Colour: green");

    await ana.press("/");
    await ana.fill("Hi, Ben.");
    await ben.until(() => ben.heard().includes("Ana: Hi, Ben."));
    await ana.fill("/dance");
    await ana.hears("This server does not offer the command /dance.");
  });

  it("is heard through an open dialog, which hands focus back", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    await ana.moveTo("Board");
    await ana.press("?");
    await ana.isOn("Keys of this page");
    server.service("show").ctx.users()[0].speak(literal("News."));
    await eventually(() => ana.page.textContent("dialog [aria-live]"), "News.");
    await ana.press("Escape");
    await ana.isOn("Board");
  });

  it("plays a cue for a sound until it is muted, and remembers that", async () => {
    const countNotes = () => {
      const { start } = OscillatorNode.prototype;
      window.notes = [];
      OscillatorNode.prototype.start = function (when) {
        window.notes.push(Math.round(this.frequency.value));
        start.call(this, when);
      };
    };
    const ana = await enter(await bootShowcase(), "Ana", {
      before: (page) => page.addInitScript(countNotes),
    });
    const notes = () => ana.page.evaluate(() => window.notes.splice(0));
    await ana.choose("Kinds");
    await ana.isOn("Lamp: off");
    await notes();
    await ana.press("Enter");
    await ana.hears("Lamp: on");
    assert.deepEqual(await notes(), [523, 784]);

    await ana.tabTo("Mute", "Shift+Tab");
    await ana.press("Enter");
    await ana.page.reload();
    await ana.choose("Lamp: on");
    await ana.hears("Lamp: off");
    assert.deepEqual(await notes(), []);
  });

  it("keeps a muted kind of message in the history, unspoken", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    await ana.tabTo("Settings", "Shift+Tab");
    await ana.press("Enter");
    await ana.tabTo("Speak chats");
    await ana.press("Space", "Escape");
    await ana.page.reload();
    await ana.isOn("Kinds");
    await (await server.join("Ben")).say("Psst");
    server.service("show").ctx.users()[0].speak(literal("Your move."), undefined, "table");
    await eventually(() => ana.announced(), ["Your move."]);
    await ana.press("Alt+,", "Alt+,");
    await ana.hears("Ben: Psst");
  });

  it("marks each text with the language that it is really in", async () => {
    const files = { "locales/fa.ftl": "logout = خروج\nweb-send = ارسال\n" };
    const ana = await enter(await boot({ plugins: ["web"], files }), "Ana", { account: { locale: "fa" } });
    const languageOf = (text) =>
      ana.page.getByText(text, { exact: true }).evaluate((it) => it.closest("[lang]").lang);
    assert.deepEqual(await Promise.all(["Options", "خروج", "ارسال", "Messages"].map(languageOf)), [
      "en",
      "fa",
      "fa",
      "en",
    ]);
    assert.equal(await ana.page.getAttribute("html", "dir"), "ltr");
  });
});
