import assert from "node:assert/strict";
import { enter, eventually, PASSWORD, useBrowser, visit } from "../support/browser.js";
import { bootShowcase } from "../support/showcase.js";

describe("web client: accounts", () => {
  useBrowser();

  it("makes no account from a mistyped name or password, and says so each time", async () => {
    const server = await bootShowcase();
    const ana = await visit(server);
    await ana.fill("Anna", PASSWORD);
    await ana.hears("The username or the password is wrong.");
    await ana.isOn("Password");
    await ana.press("Enter");
    await ana.hears("The username or the password is wrong.");

    await ana.tabTo("Create account");
    await ana.press("Enter");
    await ana.isOn("Username");
    await ana.fill("Anna", PASSWORD, "another password");
    await ana.hears("The two passwords are not the same.");
    assert.equal(server.accounts.find("Anna"), undefined);

    await ana.isOn("Password");
    await ana.fill("short", "short");
    await ana.hears("A password has at least 8 characters.");
    await ana.isOn("Password");
    await ana.fill(PASSWORD, PASSWORD);
    await ana.sees("Main menu");
    await ana.isOn("Kinds");
    assert.equal(server.accounts.find("Anna").role, "player");
  });

  it("starts in the browser's language, and then follows the account's", async () => {
    const server = await bootShowcase();
    const ana = await visit(server, { locale: "es-MX" });
    const root = () => ana.page.evaluate(() => `${document.documentElement.lang} ${document.dir}`);
    await ana.sees("Iniciar sesión");
    await ana.tabTo("Crear cuenta");
    await ana.press("Enter");
    await ana.isOn("Nombre de usuario");
    await ana.fill("Ana", PASSWORD, PASSWORD);
    await ana.sees("Menú principal");
    assert.equal(server.accounts.find("Ana").locale, "es");
    assert.equal(await root(), "es ltr");

    await ana.choose("Opciones", /^Idioma/, /^العربية/);
    await eventually(root, "ar rtl");
    await eventually(() => ana.page.textContent(".messages h2"), "الرسائل");
  });

  it("creates the owner by the one-time link, once", async () => {
    const server = await bootShowcase({ registration: "closed" });
    const url = server.ownerLink;
    const olga = await visit(server, { url });
    await olga.sees("Create the owner");
    await olga.fill("Olga", PASSWORD, PASSWORD);
    await olga.sees("Main menu");
    assert.equal(server.accounts.find("Olga").role, "owner");
    assert.equal(olga.page.url(), `${server.url}/`);

    const late = await visit(server, { url });
    await late.fill("Late", PASSWORD, PASSWORD);
    await late.hears(/has been used/);
    await late.tabTo("Log in");
    await late.press("Enter");
    await late.sees("Log in");
    assert.equal(await late.page.getByRole("button", { name: "Create account" }).count(), 0);
  });

  it("returns to the same item after a dropped connection, a reload and a restart, until logging out", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    await ana.choose("Words");
    await ana.moveTo("Éclair");
    ana.loseConnection("Ana");
    await ana.hears("The connection is down. Reconnecting…");
    await ana.hears("Connected again.");
    await ana.isOn("Éclair");

    await ana.moveTo("Melon");
    await eventually(() => server.service("show").ctx.users()[0].screens.at(-1).focus, "Melon");
    await ana.page.reload();
    await ana.isOn("Melon");

    await server.restart(() => ana.hears("The connection is down. Reconnecting…"));
    await ana.press("Enter");
    await ana.hears(/^Not connected yet/);
    await ana.sees("Main menu");

    await ana.choose("Log out");
    await ana.hears("You have logged out.");
    await ana.isOn("Username");
    assert.equal(await ana.page.evaluate(() => localStorage.getItem("menuhall.tokens")), null);
  });

  it("falls back to the refresh token, and then to the form", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    const spoil = (...fields) =>
      ana.page.evaluate((fields) => {
        const tokens = JSON.parse(localStorage["menuhall.tokens"]);
        for (const field of fields) tokens[field] = "expired";
        localStorage["menuhall.tokens"] = JSON.stringify(tokens);
      }, fields);
    await spoil("session_token");
    await ana.page.reload();
    await ana.sees("Main menu");
    await spoil("session_token", "refresh_token");
    await ana.page.reload();
    await ana.hears("Your session has ended. Please log in again.");
    await ana.isOn("Username");
  });

  it("gives way to a login elsewhere without fighting it, and offers to come back", async () => {
    const server = await bootShowcase();
    const ana = await enter(server, "Ana");
    const elsewhere = await server.join("Ana");
    await ana.hears("Your account has logged in somewhere else.");
    assert.ok(elsewhere.connected);
    await ana.tabTo("Continue as Ana");
    await ana.press("Enter");
    await ana.isOn("Kinds");
  });

  it("keeps a login to its tab when asked not to stay logged in", async () => {
    const server = await bootShowcase();
    await server.accounts.create({ name: "Ana", password: PASSWORD });
    const ana = await visit(server);
    await ana.tabTo("Stay logged in");
    await ana.press("Space");
    await ana.tabTo("Username", "Shift+Tab");
    await ana.fill("Ana", PASSWORD);
    await ana.sees("Main menu");
    await ana.page.reload();
    await ana.sees("Main menu");
    const otherTab = await ana.page.context().newPage();
    await otherTab.goto(server.url);
    assert.equal(await otherTab.textContent("h1"), "Log in");
  });
});
