// Draws the installed app's icons from the web client's own, with Chromium: node scripts/icons.js
import { readFileSync } from "node:fs";
import path from "node:path";
import { closeBrowser, openBrowser } from "../test/support/browser.js";

const CLIENT = path.join(import.meta.dirname, "..", "plugins", "web", "client");

const page = await (await openBrowser()).newPage();
try {
  const icon = readFileSync(path.join(CLIENT, "icon.svg"), "utf8");
  // Phones crop an icon to a circle or a rounded square, so it keeps clear of the edges.
  await page.setContent(`<body style="margin: 20vw; background: #f3f1ea">${icon}</body>`);
  for (const size of [192, 512]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: path.join(CLIENT, `icon-${size}.png`) });
  }
} finally {
  await closeBrowser();
}
