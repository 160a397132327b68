import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { document as documentFiles } from "../support/library.js";
import { boot } from "../support/server.js";
import { bootShowcase, MARKUP } from "../support/showcase.js";

describe("web client: reading", () => {
  useBrowser();

  it("gives plain text that a caret can move through and nothing can change, in its own language", async () => {
    const ana = await enter(await bootShowcase(), "Ana");
    await ana.choose("Read");
    await ana.isOn("Guide");
    const text = await ana.value();
    assert.match(text, /^Guide\n\nStart with/);
    await ana.press("ArrowDown", "ArrowDown", "ArrowRight", "x", "Delete", "Enter");
    assert.equal(await ana.page.evaluate(() => document.activeElement.selectionStart), "Guide\n\nS".length);
    assert.equal(await ana.value(), text);

    await ana.tabTo("Rules");
    await ana.press("Enter");
    await ana.sees("Rules");
    assert.equal(await ana.page.inputValue("textarea:focus[lang=ar][dir=rtl]"), "قواعد اللعبة");
    await ana.press("Backspace");
    await ana.isOn("Read");
  });

  it("formats on request, with real headings and only the links that lead somewhere safe", async () => {
    const ana = await enter(await bootShowcase(), "Ana");
    await ana.choose("Read");
    await ana.isOn("Guide");
    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    await ana.page.waitForSelector(".prose:focus");
    const texts = (selector) => ana.page.locator(`.prose ${selector}`).allTextContents();
    assert.deepEqual(await texts("h2"), ["Skipped level"]);
    assert.deepEqual(await texts("li strong"), ["two"]);
    assert.deepEqual(await texts("th"), ["Piece", "Worth"]);
    assert.deepEqual(await texts("a"), ["the rules", "the web"]);
    await ana.tabTo("the rules");
    await ana.press("Enter");
    await ana.sees("Rules");
  });

  it("comes back from a link or a reload to the same line, or to that link", async () => {
    const copy = { documents: new URL("../../documents", import.meta.url) };
    const ana = await enter(await boot({ plugins: ["web", "documents"], copy }), "Ana");
    const caret = () => ana.page.evaluate(() => document.activeElement.selectionStart);
    const followAndReturn = async () => {
      await ana.tabTo("Getting around");
      await ana.press("Enter");
      await ana.sees("Getting around");
      await ana.press("Escape");
      await ana.sees("Welcome");
    };
    await ana.choose("Documents", "All documents", "Welcome");
    await ana.sees("Welcome");
    await ana.press("ArrowDown", "ArrowDown");
    await followAndReturn();
    await eventually(caret, "Welcome\n\n".length);
    await ana.page.reload();
    await eventually(caret, "Welcome\n\n".length);

    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    await ana.page.waitForSelector(".prose:focus");
    await followAndReturn();
    await ana.isOn("Getting around");
  });

  it("opens a search's result at its paragraph, in view, with the rest of the document above it", async () => {
    const filler = "Some words to fill a line.\n\n".repeat(80);
    const files = documentFiles("shared/kites", {
      en: ["Kites", `# Kites\n\n${filler}Tie the **tail**.\n\n${filler}`],
    });
    const ana = await enter(await boot({ plugins: ["web", "documents"], files }), "Ana");
    await ana.choose("Documents", "All documents", "Search documents");
    await ana.page.fill("input:focus", "tail");
    await ana.press("Enter");
    await ana.page.getByRole("option", { name: /Tie the tail/ }).waitFor();
    await ana.press("Enter");
    await ana.sees("Kites");
    const place = () =>
      ana.page.evaluate(() => {
        const { value, selectionStart } = document.activeElement;
        const { top, height } = document.activeElement.getBoundingClientRect();
        const caret = top + (height * selectionStart) / value.length;
        return [
          value.slice(0, 5),
          value.slice(selectionStart).split("\n")[0],
          caret > 0 && caret < innerHeight,
        ];
      });
    await eventually(place, ["Kites", "Tie the tail.", true]);

    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    const focused = ana.page.locator(".prose :focus p");
    assert.equal(await focused.textContent(), "Tie the tail.");
    const { y } = await focused.boundingBox();
    assert.ok(y > 0 && y < ana.page.viewportSize().height);
  });

  it("takes the page's keys by their place on an Arabic keyboard", async () => {
    const ana = await enter(await bootShowcase(), "Ana");
    await ana.choose("Read");
    await ana.isOn("Guide");
    await ana.page.locator(":focus").dispatchEvent("keydown", { key: "ظ", code: "Slash" });
    await ana.page.waitForSelector("#chat:focus");
  });

  it("shows a page's pictures with their descriptions, and enlarges one", async () => {
    const ana = await enter(await bootShowcase(), "Ana");
    await ana.choose("Read");
    await ana.isOn("Guide");
    await eventually(
      () => ana.page.getByAltText("An arch").evaluate((image) => image.naturalWidth > 0),
      true,
    );
    await ana.tabTo("An arch");
    await ana.press("Enter");
    await ana.page.getByRole("dialog", { name: "An arch" }).waitFor();
    await ana.press("Escape");
    await ana.isOn("An arch");
    await ana.sees("Guide");
  });

  it("keeps markup as text in a name, a title, an item, a line of chat and a document", async () => {
    const server = await bootShowcase({ plugins: { web: { name: `</script>${MARKUP}` } } });
    // With the page's policy off, so that it is the client that is tested.
    const ana = await enter(server, "Ana", { bypassCSP: true });
    const staysText = async (selector) => {
      await eventually(async () => (await ana.page.textContent(selector)).includes(MARKUP), true);
      assert.equal(await ana.page.locator("img[src=x], #app script, [href^=javascript]").count(), 0);
      assert.equal(await ana.page.evaluate(() => window.ran), undefined);
    };
    await staysText(".brand");
    await ana.choose("Markup");
    await staysText("h1");
    await staysText("[role=option]");
    await (await server.join("Ben")).say(MARKUP);
    await ana.hears(`Ben: ${MARKUP}`);
    await staysText(".log");

    await ana.press("Escape");
    await ana.choose("Read");
    await ana.isOn("Guide");
    assert.ok((await ana.value()).includes(MARKUP));
    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    await staysText(".prose");
  });
});
