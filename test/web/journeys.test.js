// Whole errands, by keyboard alone, on a server with every bundled plugin and no other.
import assert from "node:assert/strict";
import { alert, alertFiles } from "../support/alerts.js";
import { assertAccessible, enter, eventually, PASSWORD, useBrowser, visit } from "../support/browser.js";
import { document as documentFiles, metadataOf, textOf } from "../support/library.js";
import { boot } from "../support/server.js";
import { MARKUP } from "../support/showcase.js";
import { appoint, LIBRARY, UNO } from "../support/staff.js";

const LONG_TEXT = "Juega una carta.\n".repeat(80);
const STARTER_LIBRARY = new URL("../../documents/", import.meta.url);

/** Chooses an item, and waits for the screen that it leads to. */
async function open(visitor, ...steps) {
  for (const [item, title] of steps.map((step) => (Array.isArray(step) ? step : [step, step]))) {
    await visitor.choose(item);
    await visitor.sees(title);
  }
}

/** Tom, a transcriber of Spanish, in the list of all documents. */
async function transcriberAtDocuments() {
  const server = await boot({ files: { ...LIBRARY, "documents/shared/uno/es.md": LONG_TEXT } });
  await server.accounts.create({ name: "Tom", password: PASSWORD, fluentLanguages: ["es"] });
  await appoint(await server.join("Ada", { role: "admin" }), "Tom", "es");
  const tom = await enter(server, "Tom");
  await open(tom, "Documents", "All documents");
  return { server, tom };
}

/** Walks across the board with the arrows, and presses Enter on each square. */
async function chooseSquares(visitor, ...squares) {
  for (const square of squares) {
    const cells = await visitor.page.$$eval(".scene .cell .heard", (all) =>
      all.map((cell) => cell.textContent),
    );
    const [from, to] = [await visitor.focused(), square].map((words) =>
      cells.findIndex((cell) => cell.startsWith(words.slice(0, 2))),
    );
    const steps = (count, less, more) => Array(Math.abs(count)).fill(count < 0 ? less : more);
    await visitor.press(
      ...steps(Math.floor(to / 8) - Math.floor(from / 8), "ArrowUp", "ArrowDown"),
      ...steps((to % 8) - (from % 8), "ArrowLeft", "ArrowRight"),
    );
    await visitor.isOn(new RegExp(`^${square},`));
    await visitor.press("Enter");
  }
}

describe("web client: journeys through the bundled plugins", function () {
  useBrowser();
  this.timeout(180_000);

  it("creates an account, reads a document, follows its link, and comes back the same way", async () => {
    const server = await boot({ copy: { documents: STARTER_LIBRARY } });
    const ana = await visit(server);
    await ana.tabTo("Create account");
    await ana.press("Enter");
    await ana.isOn("Username");
    await ana.fill("Ana", PASSWORD, PASSWORD);
    await ana.isOn("Play");
    assert.deepEqual(await ana.options(), ["Play", "Documents", "Options", "Log out"]);

    await open(ana, "Documents", "Getting started", ["Welcome: unread", "Welcome"]);
    assert.match(await ana.value(), /^Welcome\n\nThis server[^]*Next, read Getting around or/);
    await ana.tabTo("Getting around");
    await ana.press("Enter");
    await ana.sees("Getting around");
    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    await eventually(() => ana.page.locator(".prose h2").allTextContents(), ["Menus", "Boards", "Keys"]);
    await ana.isOn("Getting around");

    await ana.press("Escape");
    await ana.sees("Welcome");
    await ana.press("Backspace");
    await ana.sees("Getting started");
    await ana.isOn("Welcome");
  });

  it("translates a document beside its source, across a reload, and publishes it", async () => {
    const { server, tom } = await transcriberAtDocuments();
    await open(
      tom,
      ["Pig: unread", "Pig"],
      [/^Document settings/, "Settings of Pig"],
      ["Add translation", "Which language?"],
    );
    await tom.choose(/^Spanish|^español/i);
    await tom.isOn("The title of Pig in Spanish");
    await tom.fill("Cerdo");
    await tom.isOn("Text in Spanish");
    await tom.press("Shift+Tab");
    await tom.isOn("Source in English");
    assert.equal(await tom.value(), "Roll.\n");
    await tom.press("Tab");
    await tom.type("Tira el dado.");

    await tom.page.reload();
    await tom.isOn("Text in Spanish");
    assert.equal(await tom.value(), "Tira el dado.");
    await tom.press("Control+s");
    await tom.isOn("Yes");
    await tom.press("Enter");
    await tom.hears(/^Saved Cerdo in Spanish/);
    assert.equal(textOf(server, "shared/pig/es.md").trim(), "Tira el dado.");

    await tom.isOn("Add translation");
    await tom.choose(/^Manage visibility/, /^(Spanish|español).*: off$/i);
    await tom.isOn(/: on$/);
    assert.equal(metadataOf(server, "shared/pig").locales.es.public, true);
  });

  it("edits the document in focus with F2, and opens its settings with the context-menu key", async () => {
    const { server, tom } = await transcriberAtDocuments();
    await tom.moveTo(/^Uno/);
    await tom.press("F2");
    await tom.sees("Which language?");
    await tom.press("Enter");
    await tom.sees("Editing Uno en español in Spanish");
    assert.equal(await tom.page.inputValue(".reading"), UNO);
    assert.equal(await tom.page.$eval("#editor-text", (field) => field.scrollTop), 0);
    await tom.type("Primero: ");
    await tom.press("Control+s");
    await tom.isOn("Yes");
    await tom.press("Enter");
    await tom.hears("Saved Uno en español.");
    assert.equal(textOf(server, "shared/uno/es.md"), `Primero: ${LONG_TEXT}`);
    await tom.isOn(/^Uno/);

    await tom.moveTo(/^Pig/);
    await tom.press("F1");
    await tom.sees("Keys that work here");
    await tom.moveTo("Edit document contents: F2 or Control+E");
    await tom.press("Escape");
    await tom.isOn(/^Pig/);
    await tom.press("ContextMenu");
    await tom.sees("Settings of Pig");
    await tom.press("Escape");
    await tom.sees("All documents");
    await tom.isOn(/^Pig/);
  });

  it("shows an alert at login until it is dismissed, and one before a table that can turn the player back", async () => {
    const alerts = alertFiles("independent", {
      user_login: [alert("news", { dismiss_behavior: "skippable" })],
      beta_table: [alert("beta", { triggered_tables: ["chess"] })],
    });
    const server = await boot({
      files: {
        ...documentFiles("independent/news", { en: ["News", "We have chess.\n"] }),
        ...documentFiles("independent/beta", { en: ["In beta", "Expect faults.\n"] }),
        ...alerts,
      },
    });
    const ana = await enter(server, "Ana");
    await ana.isOn("News");
    assert.equal(await ana.value(), "We have chess.\n");
    await ana.press("Escape");
    await open(ana, ["Don't show again, and continue", "Main menu"]);
    await ana.hears("You will not see this alert again.");

    await open(ana, "Play", "Chess", ["Create a table", "In beta"]);
    await ana.press("Escape");
    await open(ana, ["Go back", "Chess"]);
    await ana.isOn("Create a table");

    await ana.page.reload();
    await ana.isOn("Create a table");
    await open(ana, ["Create a table", "In beta"]);
    await ana.press("Escape");
    await open(ana, ["Continue", "Chess: Ana's table"]);
  });

  it("rebinds a key, after which the new one works and the old one does not", async () => {
    const { tom } = await transcriberAtDocuments();
    await open(tom, ["Back", "Documents"], ["Back", "Main menu"], "Options", "Keybinds");
    await open(tom, "Edit document contents: F2 or Control+E");
    await tom.choose("Rebind");
    await tom.isOn(/^Type the name of the new key/);
    await tom.fill("Control+M");
    await tom.hears("Edit document contents: Control+M");
    await tom.isOn("Rebind");
    await open(
      tom,
      ["Back", "Keybinds"],
      ["Back", "Options"],
      ["Back", "Main menu"],
      "Documents",
      "All documents",
    );

    // Had F2 asked its question, Escape would close that and not the list.
    await tom.moveTo(/^Uno/);
    await tom.press("F2", "Escape");
    await tom.sees("Documents");
    await open(tom, "All documents");
    await tom.moveTo(/^Uno/);
    await tom.press("Control+m");
    await tom.sees("Which language?");
    await tom.press("Enter");
    await tom.isOn("Text in Spanish");
  });

  it("plays chess to mate between two browsers, with the board drawn and spoken for each", async () => {
    const server = await boot();
    const ana = await enter(server, "Ana");
    await open(ana, "Play", "Chess", ["Create a table", "Chess: Ana's table"]);
    const ben = await enter(server, "Ben", { colorScheme: "dark", viewport: { width: 360, height: 640 } });
    await open(ben, "Play", [/^Ana's table/, /^Ana's table/], ["Join", "Chess: Ana's table"]);
    await ana.hears("Ben takes a seat.");
    await ana.press("Control+Shift+S");
    for (const player of [ana, ben]) await player.sees("Ana against Ben: White to move");
    const marked = (player, mark) => player.page.locator(`.mark-${mark} .heard`).allTextContents();

    await chooseSquares(ana, "f2");
    await ana.hears("Picked up the pawn on f2.");
    await eventually(() => marked(ana, "target"), ["f4, empty, legal move", "f3, empty, legal move"]);
    assert.equal(await ana.page.textContent(".mark-selected .glyph"), "♟");
    await assertAccessible(ana.page, "the board");
    await chooseSquares(ana, "f3");
    await ben.hears("Ana: pawn from f2 to f3.");
    await eventually(() => marked(ben, "last"), ["f2, empty", "f3, white pawn"]);
    await ana.isOn("f3, white pawn");
    await assertAccessible(ben.page, "the board, dark and narrow");

    await chooseSquares(ben, "e7", "e5");
    await ana.hears("Ben: pawn from e7 to e5.");
    await ana.press("Escape");
    await ana.sees("Table actions");
    await ana.press("Escape");
    await ana.isOn("f3, white pawn");
    await chooseSquares(ana, "g2", "g4");
    await ben.hears("Ana: pawn from g2 to g4.");

    ben.loseConnection("Ben");
    await ben.hears("Connected again.");
    await ben.isOn("e5, black pawn");
    await chooseSquares(ben, "d8", "h4");
    for (const player of [ana, ben]) {
      await player.hears("Checkmate. Ben wins.");
      await player.sees("Chess: Ana's table");
      await player.isOn(/^Who is at the table/);
    }
  });

  it("keeps a player's square through a restart, and takes no game key through a question", async () => {
    const server = await boot();
    const ana = await enter(server, "Ana");
    await open(ana, "Play", "Chess", ["Create a table", "Chess: Ana's table"]);
    await ana.press("Control+Shift+B");
    await ana.hears("Bot 1 takes a seat.");
    await ana.press("Control+Shift+S");
    await ana.isOn("e2, white pawn");
    await ana.press("ArrowUp", "ArrowUp", "ArrowRight");
    await ana.isOn("f4, empty");

    await server.restart(() => ana.hears("The connection is down. Reconnecting…"));
    await ana.hears("Ana to move, as White.");
    await ana.isOn("f4, empty");
    await eventually(() => server.host.sessions.get(server.accounts.find("Ana").id).top.focus, "f4");
    await ana.page.reload();
    await ana.isOn("f4, empty");
    await ana.hears("Ana to move, as White.");

    await ana.press("Control+Shift+L");
    await ana.sees(/^Leave the table/);
    await ana.press("l", "Shift+R", "Shift+D", "Control+Shift+U", "Escape");
    await ana.sees("Ana against Bot 1: White to move");
    await ana.isOn("f4, empty");
    await ana.press("m");
    await eventually(() => ana.announced(), ["f4 can be reached by the pawn on f2."]);
  });

  it("keeps an Arabic sentence right to left when it opens with a Latin name, and letters a turned board", async () => {
    const server = await boot();
    const ben = await server.join("Ben");
    await ben.choose("play", "chess", "create");
    const ana = await enter(server, "Ana", { account: { locale: "ar" } });
    await ana.page.waitForSelector("[role=option]:focus");
    await ana.press("Enter");
    await ana.choose(/Ben/);
    await ana.sees(/Ben/);
    await ana.press("Enter");
    await eventually(() => ben.screen.items.find(({ id }) => id === "start").text, /^Start the game \(/);
    await ben.choose("start", "e2", "e4");
    await ana.hears(/^Ben: .*e4/);
    const directions = await ana.page.$$eval("h1 bdi, .log bdi", (all) =>
      all.filter((line) => /^Ben/.test(line.textContent)).map((line) => getComputedStyle(line).direction),
    );
    assert.deepEqual(new Set(directions), new Set(["rtl"]));
    // As the eye finds them, which after a turn is not their order in the page.
    const edge = (name) =>
      ana.page.$$eval(name, (all) => {
        const place = (each) => each.getBoundingClientRect().x + each.getBoundingClientRect().y;
        return all
          .sort((a, b) => place(a) - place(b))
          .map((each) => each.textContent)
          .join("");
      });
    assert.deepEqual([await edge(".row-name"), await edge(".column-name")], ["12345678", "hgfedcba"]);
    await ana.press("Control+ArrowRight");
    await eventually(
      async () => [await edge(".row-name"), await edge(".column-name")],
      ["hgfedcba", "87654321"],
    );
  });

  it("keeps markup as text in a real document's title and text, and in real chat", async () => {
    const server = await boot({ files: documentFiles("shared/trap", { en: [MARKUP, `Look: ${MARKUP}\n`] }) });
    const ana = await enter(server, "Ana");
    await open(ana, "Documents", "All documents", [`${MARKUP}: unread`, MARKUP]);
    await ana.tabTo("Formatted view", "Shift+Tab");
    await ana.press("Enter");
    await eventually(() => ana.page.textContent(".prose p"), `Look: ${MARKUP}`);
    await ana.isOn(MARKUP);
    await ana.press("/");
    await ana.fill(MARKUP);
    await ana.hears(`Ana: ${MARKUP}`);
    assert.deepEqual(await ana.page.evaluate(() => [window.ran, document.querySelector("[onerror]")]), [
      undefined,
      null,
    ]);
  });
});
