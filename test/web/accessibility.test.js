import assert from "node:assert/strict";
import { assertAccessible, PASSWORD, useBrowser, visit } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

/** Goes through every kind of screen, and calls `inspect` on each. */
async function tour(server, options, inspect) {
  await server.accounts.create({ name: "Ana", password: PASSWORD });
  const ana = await visit(server, options);
  const at = async (name, focus) => {
    await ana.isOn(focus);
    await inspect(ana.page, name);
  };
  await ana.tabTo("Create account");
  await ana.press("Enter");
  await ana.isOn("Username");
  await ana.fill("Ana", PASSWORD, "another password");
  await at("a refused registration", "Password");
  await ana.tabTo("Log in");
  await ana.press("Enter");
  await at("the login form", "Username");
  await ana.fill("Ana", PASSWORD);
  await ana.choose("Kinds", "Lamp: off");
  await (await server.join("Ben")).say("Hello, Ana");
  await at("a menu", "Lamp: on");
  await ana.choose("Deeper");
  await at("a long list", "Apple");
  await ana.press("?");
  await at("the list of keys", "Keys of this page");
  await ana.press("Escape");
  await ana.tabTo("Settings", "Shift+Tab");
  await ana.press("Enter");
  await at("the settings", "Play sounds");
  await ana.press("Escape");
  await ana.tabTo("Apple");
  await ana.choose("Back");
  await ana.sees("Kinds");
  await ana.choose("Back", "Board");
  await ana.isOn("a2, empty");
  await ana.press("Enter");
  await at("a board", "a2, empty");
  await ana.press("Escape");
  await ana.choose("Ask");
  for (const prompt of ["First name?", "Secret?", "Story?"]) {
    await at("an input box", prompt);
    await ana.press("Escape");
  }
  await ana.choose("Read");
  await at("a page with pictures", "Guide");
  await ana.press("Shift+Tab", "Enter");
  await ana.page.waitForSelector(".prose");
  await at("a formatted page", "Guide");
  await ana.press("Escape");
  await ana.choose("Edit");
  await at("the editor", "Spanish");
  await ana.press("!", "Escape");
  await at("a confirmation", "No");
}

describe("web client: accessibility", function () {
  useBrowser();
  this.timeout(180_000);

  for (const [colorScheme, viewport] of [
    ["light", { width: 1280, height: 720 }],
    ["dark", { width: 360, height: 640 }],
  ]) {
    it(`gives axe-core no violation and never scrolls sideways: ${colorScheme}, ${viewport.width} pixels wide`, async () => {
      await tour(await bootShowcase(), { colorScheme, viewport }, async (page, name) => {
        await assertAccessible(page, name);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, name);
      });
    });
  }

  it("keeps a focus ring in sight on every screen, in forced colours at 200% zoom", async () => {
    const options = { forcedColors: "active", viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 };
    await tour(await bootShowcase(), options, async (page, name) => {
      const ring = await page.evaluate(() => {
        const { outlineStyle, outlineWidth } = getComputedStyle(document.activeElement);
        const { top, bottom, right } = document.activeElement.getBoundingClientRect();
        return {
          outlineStyle,
          outlineWidth,
          inSight: bottom > 0 && top < innerHeight && right <= innerWidth,
        };
      });
      assert.deepEqual(
        { name, ...ring },
        { name, outlineStyle: "solid", outlineWidth: "3px", inSight: true },
      );
    });
  });
});
