import axe from "axe-core";
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

export const PASSWORD = "test password";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const FLAGS = ["--disable-gpu", "--disable-quic"];
const PATIENCE_MILLISECONDS = 20_000;

const executablePath = (
  process.env.MENUHALL_BROWSER
    ? [process.env.MENUHALL_BROWSER]
    : process.env.PATH.split(path.delimiter).flatMap((dir) => NAMES.map((name) => path.join(dir, name)))
).find(existsSync);

let browser;
const visitors = [];

export async function openBrowser() {
  return (browser ??= await chromium.launch({ executablePath, args: FLAGS }));
}

export async function closeBrowser() {
  await browser?.close();
  browser = undefined;
}

/** Call it in a `describe`. With no browser its tests are skipped, saying why, or fail if one is required. */
export function useBrowser() {
  beforeEach(async function () {
    const lack = "no Chromium on PATH or in MENUHALL_BROWSER";
    if (executablePath) await openBrowser();
    else if (process.env.MENUHALL_REQUIRE_BROWSER === "1")
      assert.fail(`A browser is required, but there is ${lack}.`);
    else {
      this.currentTest.title += ` (skipped: ${lack})`;
      this.skip();
    }
  });
  afterEach(async () => {
    const left = visitors.splice(0);
    // A context can hang as it closes during a navigation. It then goes with the browser.
    const closing = Promise.all(left.map(({ page }) => page.context().close()));
    await Promise.race([closing, once(AbortSignal.timeout(PATIENCE_MILLISECONDS), "abort")]);
    assert.deepEqual(
      left.flatMap(({ problems }) => problems),
      [],
    );
  });
  after(closeBrowser);
}

/** Opens the client in a browser profile of its own. `before` gets the page before it loads. */
export async function visit(server, { url = server.url, before, ...options } = {}) {
  const context = await browser.newContext({ locale: "en-GB", ...options });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const visitor = new Visitor(await context.newPage(), server);
  visitors.push(visitor);
  await context.addInitScript(recordLiveRegions);
  await before?.(visitor.page);
  await visitor.page.goto(url);
  await visitor.page.waitForSelector("input:focus");
  return visitor;
}

/** Makes an account, and logs it in through the form. */
export async function enter(server, name, { account, ...options } = {}) {
  if (!server.accounts.find(name)) await server.accounts.create({ name, password: PASSWORD, ...account });
  const visitor = await visit(server, options);
  await visitor.fill(name, PASSWORD);
  await visitor.page.waitForSelector(".hall");
  return visitor;
}

/** Waits for a reading to become what is expected, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const check = async () => {
    const actual = await read();
    if (expected instanceof RegExp) assert.match(actual ?? "", expected);
    else assert.deepEqual(actual, expected);
  };
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; Date.now() < deadline;) {
    try {
      return await check();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }
  await check();
}

/** Fails if axe-core finds a violation on the page as it stands. */
export async function assertAccessible(page, name) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}: ${id}: ${html}`));
  assert.deepEqual(found, []);
  assert.ok(
    passes.some(({ id }) => id === "color-contrast"),
    name,
  );
}

function recordLiveRegions() {
  window.announced = [];
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes)
      if (target.ariaLive)
        window.announced.push(...[...addedNodes].flatMap((node) => node.textContent.trim().split("\n")));
  }).observe(document, { childList: true, subtree: true });
}

/** Someone at the web client, who uses only the keyboard. */
class Visitor {
  /** Uncaught errors, breaches of the page's policy, and requests to other hosts. Any fails the test. */
  problems = [];
  /** Every packet that the page has sent. */
  sent = [];

  constructor(page, server) {
    this.page = page;
    this.server = server;
    const { origin } = new URL(server.url);
    page.on("pageerror", (error) => this.problems.push(String(error)));
    page.on(
      "console",
      (line) => /Content.Security|Trusted/i.test(line.text()) && this.problems.push(line.text()),
    );
    page.on("request", (request) => request.url().startsWith(origin) || this.problems.push(request.url()));
    page.on("websocket", (socket) =>
      socket.on("framesent", ({ payload }) => this.sent.push(JSON.parse(payload))),
    );
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Types over one field after another, and presses Enter in the last. */
  async fill(...texts) {
    for (const [index, text] of texts.entries()) {
      await this.press(...(index > 0 ? ["Tab"] : []), "Control+a");
      await this.page.keyboard.insertText(text);
    }
    await this.press("Enter");
  }

  /** The words of whatever has focus, less those hidden from a screen reader. */
  focused() {
    return this.page.evaluate(() => {
      const element = document.activeElement;
      if (element === document.body) return "(nothing)";
      const named = element.labels?.[0] ?? (element.ariaLabel ? undefined : element.querySelector(".heard"));
      return (named?.textContent ?? element.ariaLabel ?? element.textContent).trim();
    });
  }

  /** The text of the field that has focus. */
  value() {
    return this.page.evaluate(() => document.activeElement.value);
  }

  options() {
    return this.page.$$eval(".scene [role=option]", (options) =>
      options.map((option) => (option.querySelector(".heard") ?? option).textContent),
    );
  }

  isOn(words) {
    return eventually(() => this.focused(), words);
  }

  sees(title) {
    return eventually(() => this.page.textContent("h1"), title);
  }

  /** Cuts the line from the server's end, without a goodbye. */
  loseConnection(name) {
    this.server.host.sessions.get(this.server.accounts.find(name).id).client.socket.terminate();
  }

  /** Everything that the live regions have said. */
  announced() {
    return this.page.evaluate(() => window.announced);
  }

  /** Waits for the live regions to say this, and forgets all up to it. */
  async hears(words) {
    const indexIn = (lines) => lines.findIndex((line) => fits(line, words));
    await eventually(async () => {
      const lines = await this.announced();
      return indexIn(lines) < 0 ? lines : words.toString();
    }, words.toString());
    const index = indexIn(await this.announced());
    await this.page.evaluate((count) => window.announced.splice(0, count), index + 1);
  }

  /** Waits for an item, and goes to it with the arrow keys. */
  async moveTo(words) {
    let index;
    await eventually(async () => {
      const options = await this.options();
      index = options.findIndex((option) => fits(option, words));
      return index < 0 ? options : words.toString();
    }, words.toString());
    await this.press("Home", ...Array(index).fill("ArrowDown"));
    await this.isOn(words);
  }

  async choose(...items) {
    for (const words of items) {
      await this.moveTo(words);
      await this.press("Enter");
    }
  }

  async tabTo(words, key = "Tab") {
    for (let presses = 0; presses < 30 && !fits(await this.focused(), words); presses++)
      await this.press(key);
    await this.isOn(words);
  }
}

function fits(text, words) {
  return words instanceof RegExp ? words.test(text) : text === words;
}
