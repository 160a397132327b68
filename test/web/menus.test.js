import assert from "node:assert/strict";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

describe("web client: menus and boards", () => {
  useBrowser();
  let show;
  const start = async (options) => {
    const server = await bootShowcase();
    show = server.service("show");
    return enter(server, "Ana", options);
  };
  const trailOf = ({ page }) => page.locator(".scene .trail li").allTextContents();

  it("moves by arrows, Home and End, and goes back by Escape, Backspace and the browser's button", async () => {
    const ana = await start();
    await ana.choose("Kinds", "Deeper");
    await ana.isOn("Apple");
    assert.deepEqual(await trailOf(ana), ["Main menu", "Kinds"]);
    assert.equal(await ana.page.title(), "Words – Menuhall");
    await ana.press("ArrowUp", "ArrowDown");
    await ana.isOn("Apricot");
    await ana.press("End", "ArrowDown", "ArrowUp");
    await ana.isOn("Olive");

    for (const key of ["Escape", "Backspace"]) {
      await ana.press(key);
      await ana.isOn("Deeper");
      await ana.press("Enter");
      await ana.sees("Words");
    }
    await eventually(() => ana.page.evaluate(() => history.state?.depth), 2);
    await ana.page.goBack();
    await ana.isOn("Deeper");
    await ana.page.goBack();
    await ana.isOn("Kinds");
    await ana.page.goBack();
    await ana.page.waitForURL("about:blank");
  });

  it("leaves the page by one Back from the main menu, however deep the player has been", async () => {
    const ana = await start();
    await ana.choose("Kinds", "Deeper");
    await ana.isOn("Apple");
    await ana.press("Escape");
    await ana.isOn("Deeper");
    await ana.press("Escape");
    await ana.isOn("Kinds");
    await ana.page.evaluate(() => history.back());
    await eventually(() => ana.page.url(), "about:blank");
  });

  it("finds items by typing, in any script, and by the Find field", async () => {
    const ana = await start();
    await ana.choose("Words");
    await ana.isOn("Apple");
    const keyboard = await ana.page.context().newCDPSession(ana.page);
    // Stamped with one time, so that a busy machine cannot put a pause between two letters.
    const type = async (text) => {
      await ana.press("Home");
      const timestamp = Date.now() / 1000;
      for (const key of text)
        await keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", key, text: key, timestamp });
    };
    const cases = {
      "banana b": "Banana bread",
      ec: "Éclair",
      я: "Яблоко",
      قه: "قهوة",
      qu: "¿Qué?",
      ż: "Żurek",
    };
    for (const [typed, found] of Object.entries(cases)) {
      await type(typed);
      await ana.isOn(found);
    }
    await ana.tabTo("Find in this list", "Shift+Tab");
    await ana.page.keyboard.insertText("戏");
    await ana.hears("游戏");
    await ana.press("Enter");
    await ana.isOn("游戏");
    assert.deepEqual(show.keys, []);
  });

  it("shows toggles, values, disabled items and keys as such", async () => {
    const ana = await start();
    await ana.choose("Kinds");
    await ana.isOn("Lamp: off");
    await ana.press("Space");
    await ana.hears("Lamp: on");
    const { page } = ana;
    assert.ok(await page.isVisible("#item-lamp .switch.on"));
    assert.equal(await page.textContent("#item-colour .value"), "green");
    assert.equal(await page.textContent("#item-hello kbd"), "Control+M");
    assert.equal(await page.textContent("#item-vault .reason"), "It is locked.");
    await ana.choose("Vault, unavailable. It is locked.");
    await ana.hears("It is locked.");
  });

  it("keeps focus on its item through a refresh, and on its neighbour if it goes", async () => {
    const ana = await start();
    const refresh = async (words) => {
      show.words = words;
      show.ctx.refresh();
      await eventually(() => ana.options(), [...words, "Back"]);
    };
    await ana.choose("Words");
    await ana.moveTo("Apricot");
    for (const words of [
      ["Nut", "Apple", "Melon", "Apricot"],
      ["Apricot", "Nut", "Apple", "Melon"],
      ["Nut", "Apricot", "Apple"],
    ]) {
      await refresh(words);
      assert.equal(await ana.focused(), "Apricot");
    }
    await refresh(["Nut", "Apple"]);
    assert.equal(await ana.focused(), "Apple");
  });

  it("does not take focus from someone in the middle of a line of chat", async () => {
    const ana = await start();
    await ana.press("/");
    await ana.type("one mom");
    show.ctx.ui(show.ctx.users()[0]).open("kinds");
    await ana.hears("Kinds");
    await ana.type("ent");
    assert.equal(await ana.value(), "one moment");
    await ana.press("Escape");
    await ana.isOn("Lamp: off");
  });

  it("works by mouse and by touch", async () => {
    const ana = await start({ hasTouch: true });
    const option = (name) => ana.page.getByRole("option", { name });
    await option("Kinds").tap();
    await option("Lamp").click();
    await ana.hears("Lamp: on");
    await option("Hello").click({ button: "right" });
    await eventually(() => show.keys, ["contextmenu on hello"]);
    await ana.page.click("h1");
    await ana.press("ArrowDown");
    await ana.isOn("Deeper");
    await ana.page.getByRole("button", { name: "Back" }).tap();
    await ana.sees("Main menu");
  });

  it("passes keys on with the item in focus, and leaves the browser's alone", async () => {
    const ana = await start();
    await ana.moveTo("Words");
    await ana.press(
      "F2",
      "Control+c",
      "Control+0",
      "Control+Alt+ArrowDown",
      "Insert",
      "Control+Shift+M",
      "ContextMenu",
    );
    await eventually(
      () => show.keys.splice(0, show.keys.length === 3 ? 3 : 0),
      ["f2 on words", "ctrl+shift+m on words", "contextmenu on words"],
    );
    await ana.choose("Board");
    await ana.isOn("a2, empty");
    await ana.press("r", "Shift+Digit1");
    await eventually(() => show.keys, ["r on a2", "shift+1 on a2"]);
  });

  it("moves across a board in two dimensions, the same way round in Arabic", async () => {
    const ana = await start({ account: { locale: "ar" } });
    await ana.choose("Board");
    await ana.isOn("a2, empty");
    await ana.press("ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown");
    await ana.isOn("b1, empty");
    await ana.press("End", "ArrowRight", "ArrowDown");
    await ana.isOn("c1, empty");
    await ana.press("Home", "Enter");
    await ana.hears("Picked a1.");
    assert.equal(await ana.page.textContent(".mark-selected .glyph"), "♜");
    const [a1, b1] = await Promise.all(
      ["a1", "b1"].map((id) => ana.page.locator(`#item-${id}`).boundingBox()),
    );
    assert.ok(a1.x < b1.x && a1.y === b1.y && Math.abs(a1.width - a1.height) < 1);
  });

  it("labels each of several boxes in a row, and does not take an input method's Enter for its own", async () => {
    const ana = await start();
    await ana.choose("Ask");
    await ana.isOn("First name?");
    const keyboard = await ana.page.context().newCDPSession(ana.page);
    await keyboard.send("Input.imeSetComposition", { text: "ゆき", selectionStart: 2, selectionEnd: 2 });
    await keyboard.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      windowsVirtualKeyCode: 229,
    });
    await ana.page.keyboard.insertText("雪");
    await ana.press("Enter");
    await ana.isOn("Secret?");
    assert.equal(await ana.page.getAttribute(":focus", "type"), "password");
    await ana.press("Escape");
    await ana.isOn("Story?");
    await ana.type("one\ntwo");
    await ana.press("Control+Enter");
    await ana.isOn("Ask");
    assert.deepEqual(show.answers, ["雪", undefined, "one\ntwo"]);
  });

  it("keeps a box's text through a reload, but not a secret, and asks before discarding several lines", async () => {
    const ana = await start();
    const typeAndReload = async (title, text) => {
      await ana.isOn(title);
      await ana.type(text);
      await ana.page.reload();
      await ana.isOn(title);
      return ana.page.inputValue(":focus");
    };
    await ana.choose("Ask");
    assert.equal(await typeAndReload("First name?", "Ana"), "Ana");
    await ana.press("Enter");
    assert.equal(await typeAndReload("Secret?", "hush"), "");
    await ana.press("Escape");
    assert.equal(await typeAndReload("Story?", "one\ntwo"), "one\ntwo");
    await ana.press("Escape");
    await ana.isOn("No");
    await ana.press("Enter");
    await ana.isOn("Story?");
    assert.equal(await ana.page.inputValue(":focus"), "one\ntwo");
    await ana.press("Escape");
    await ana.isOn("No");
    await ana.press("Shift+Tab");
    await ana.press("Enter");
    await ana.isOn("Ask");
    assert.deepEqual(show.answers, ["Ana", undefined, undefined]);
    assert.deepEqual(
      await ana.page.evaluate(() => Object.keys(localStorage).filter((key) => /^answer/.test(key))),
      [],
    );
  });
});
