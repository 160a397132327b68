import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { assertAccessible, enter, eventually, PASSWORD, useBrowser, visit } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

const SCREEN_READER = fileURLToPath(import.meta.resolve("@guidepup/virtual-screen-reader/browser.js"));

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
  await at("the list of keys", "Keys");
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

  it("reads well to a virtual screen reader: login, a menu, a toggle and a board", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    await ana.choose("Log out");
    await ana.hears("You have logged out.");
    await ana.page.route("**/screen-reader.js", (route) => route.fulfill({ path: SCREEN_READER }));
    await ana.page.evaluate(async () => {
      window.reader = (await import("/screen-reader.js")).virtual;
      await window.reader.start({ container: document.body });
      await window.reader.clearSpokenPhraseLog();
    });
    const says = async (...phrases) => {
      await eventually(() => ana.page.evaluate(() => window.reader.spokenPhraseLog()), phrases);
      await ana.page.evaluate(() => window.reader.clearSpokenPhraseLog());
    };
    const hear = async (key, ...phrases) => {
      await ana.press(key);
      await says(...phrases);
    };
    /** It reads only the element in focus, so this steps its cursor out to what holds that. */
    const lookBack = async (...phrases) => {
      for (let step = 0; step < phrases.length; step++)
        await ana.page.evaluate(() => window.reader.previous());
      await says(...phrases);
    };

    await hear("Tab", "Password");
    await hear("Shift+Tab", "textbox, Username, required");
    await ana.fill("Ana", PASSWORD);
    await says("Password", "option, Kinds, selected, position 1, set size 9");
    await lookBack("listbox, Main menu, orientated vertically");

    await hear("Enter", "option, Lamp: off, selected, position 1, set size 6");
    await hear("Enter", "polite: Lamp: on");
    await hear("ArrowDown", "option, Colour: green, selected, position 2, set size 6");
    await hear("ArrowDown", "option, Vault, It is locked., selected, disabled, position 3, set size 6");
    await hear("Escape", "option, Kinds, selected, position 1, set size 9");

    await hear("b", "option, Board, selected, position 3, set size 9");
    await hear("Enter", "gridcell, a2, empty");
    await lookBack("row, a2, empty b2, empty c2, empty", "grid, Board");
    await hear("ArrowDown", "gridcell, a1, rook");
    await hear("Enter", "polite: Picked a1.");
  });
});
