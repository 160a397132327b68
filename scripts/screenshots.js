// Takes the README's two pictures of the real server, with Chromium: node --import tsx scripts/screenshots.js
// Given a folder, it puts every main screen there instead: light, dark, in Arabic and on a phone.
import { startServer } from "menuhall/testing";
import path from "node:path";
import { closeBrowser, eventually, openBrowser, PASSWORD, visit } from "../test/support/browser.js";

const ROOT = path.join(import.meta.dirname, "..");
const WIDE = { width: 1200, height: 782 };
const LOOKS = {
  light: { viewport: WIDE },
  dark: { viewport: WIDE, colorScheme: "dark" },
  arabic: { viewport: WIDE, locale: "ar" },
  phone: { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true },
};
const README_PICTURES = { "light-chess": "chess", "light-editor": "documents" };
const OPENING = "e2e4 e7e5 g1f3 b8c6 f1c4 f8c5 c2c3 g8f6 d2d4 e5d4".split(" ");

const [folder] = process.argv.slice(2);
await openBrowser();
try {
  for (const look of folder ? Object.keys(LOOKS) : ["light"]) {
    const server = await startServer({ copy: { documents: path.join(ROOT, "documents") } });
    try {
      await tour(server, LOOKS[look], (page, screen) => save(page, `${look}-${screen}`));
    } finally {
      await server.stop();
    }
  }
} finally {
  await closeBrowser();
}

async function save(page, name) {
  const kept = folder ? name : README_PICTURES[name];
  if (!kept) return;
  const file = path.join(folder ?? path.join(ROOT, "docs", "images"), `${kept}.png`);
  await page.screenshot({ path: file, animations: "disabled" });
  console.log(file);
}

async function tour(server, options, shoot) {
  const locale = options.locale ?? "en";
  await server.accounts.create({ name: "Ana", password: PASSWORD, locale, fluentLanguages: ["es"] });
  const admin = await server.join("Ada", { role: "admin" });
  await admin.choose("documents", "transcribers_by_language", "es", "add_users", "Ana: off");
  const ana = await visit(server, options);
  const { page } = ana;
  // Items are found by id, which is the same in every language.
  const choose = async (...ids) => {
    for (const id of ids) await page.locator(`[id="item-${encodeURIComponent(id)}"]`).press("Enter");
  };
  const at = async (screen, selector) => {
    await page.waitForSelector(selector);
    await shoot(page, screen);
  };

  await at("login", "input");
  await ana.fill("Ana", PASSWORD);
  await at("menu", "#item-play");

  await choose("documents", "all", "getting_around", "view", "en");
  await at("plain", ".page");
  await ana.press("Shift+Tab", "Enter");
  await at("formatted", ".prose");
  await ana.press("Escape");
  await choose("edit", "es");
  await page.locator("#editor-text").press("End");
  await ana.type(" por el servidor");
  await at("editor", ".primary[aria-disabled=false]");
  await ana.press("Escape");
  await page.locator("dialog .primary").press("Enter");
  for (const beneath of ["view", "search", "all"]) await page.locator(`#item-${beneath}`).press("Escape");

  await choose("play", "chess", "create");
  await page.waitForSelector("#item-start");
  const ben = await server.join("Ben");
  await ben.choose("play", /Ana/, "join");
  await choose("start");
  for (const [index, move] of OPENING.entries()) {
    const squares = move.match(/../g);
    await (index % 2 ? ben.choose(...squares) : choose(...squares));
    await eventually(() => page.getAttribute(`#item-${squares[1]}`, "class"), /mark-last/);
  }
  await ben.say("Your centre is looking shaky.");
  await choose("f3");
  await at("chess", ".mark-selected");
}
