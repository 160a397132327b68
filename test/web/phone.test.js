import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { boot } from "../support/server.js";
import { bootShowcase } from "../support/showcase.js";

const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };

/** Whether all of an element is in the window, with nothing over its middle. */
const isInReach = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, left, width } = element.getBoundingClientRect();
    const found = document.elementFromPoint(left + width / 2, (top + bottom) / 2);
    return top >= 0 && bottom <= innerHeight && element.contains(found);
  });

function countWakeLocks() {
  window.locks = 0;
  navigator.wakeLock.request = async () => (window.locks++, { release: () => window.locks-- });
}

describe("web client: on a phone", () => {
  useBrowser();

  it("names no keys, and takes a long press for an item's further actions", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana", PHONE);
    const { page } = ana;
    await page.tap("#item-kinds");
    await ana.isOn("Lamp: off");
    assert.ok((await ana.options()).includes("Hello"));
    assert.doesNotMatch(await page.innerText("body"), /Control|Keys/);

    const { x, y } = await page.locator("#item-colour").boundingBox();
    const touch = await page.context().newCDPSession(page);
    const { keys } = server.service("show");
    await touch.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + 9, y: y + 9 }],
    });
    await eventually(() => keys, ["contextmenu on colour"]);
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await page.tap("#item-lamp");
    await eventually(() => ana.announced(), ["Lamp: on"]);
    assert.equal(keys.length, 1);
  });

  it("has one scrolling area in a document", async () => {
    const ana = await enter(await bootShowcase(), "Ana", PHONE);
    await ana.page.tap("#item-read");
    await ana.isOn("Guide");
    await ana.page.waitForFunction(() => !document.querySelector(".leaving"));
    const scrolling = await ana.page.$$eval("html, html *", (all) =>
      all
        .filter((each) => each.scrollHeight > each.clientHeight + 1)
        .filter(
          (each) =>
            each === document.documentElement ||
            /auto|scroll/.test(getComputedStyle(each).overflowY) ||
            each.matches(".scene textarea"),
        )
        .map((each) => each.className),
    );
    assert.deepEqual(scrolling, ["scene"]);
  });

  it("shows a whole board, the newest message and the chat box, and keeps the screen awake for the game", async () => {
    const server = await boot();
    const ana = await enter(server, "Ana", {
      ...PHONE,
      before: (page) => page.addInitScript(countWakeLocks),
    });
    const { page } = ana;
    const locks = () => page.evaluate(() => window.locks);
    await ana.choose("Play", "Chess", "Create a table");
    await ana.sees(/table/);
    const ben = await server.join("Ben");
    await ben.choose("play", /Ana/, "join");
    assert.equal(await locks(), 0);
    await page.tap("#item-start");
    await ana.hears("Your turn.");
    await ben.say("Good luck");
    await ana.hears("Ben: Good luck");
    for (const selector of ["#item-a8", "#item-h1", ".log p:last-child", "#chat"])
      assert.ok(await isInReach(page.locator(selector)), selector);
    assert.equal(await locks(), 1);
    await ben.back();
    await ben.choose(/^Resign/, "yes");
    await eventually(locks, 0);
  });

  it("can be installed as an app", async () => {
    const { page } = await enter(
      await bootShowcase({ plugins: { web: { name: "Games Room" } } }),
      "Ana",
      PHONE,
    );
    const browser = await page.context().newCDPSession(page);
    const { errors, data, url } = await browser.send("Page.getAppManifest");
    const { name, start_url, icons, display } = JSON.parse(data);
    assert.deepEqual([errors, name, display], [[], "Games Room", "standalone"]);
    assert.equal(new URL(start_url, url).href, page.url());
    for (const { src, sizes } of icons) {
      const size = await page.evaluate(async (address) => {
        const { width, height } = await createImageBitmap(await (await fetch(address)).blob());
        return `${width}x${height}`;
      }, new URL(src, url).href);
      assert.equal(size, sizes);
    }
  });
});
