// One visit to the web client, heard through Orca. Each step goes on from the one before.
import { startServer } from "menuhall/testing";
import assert from "node:assert/strict";
import { BROWSERS } from "./support/browsers.js";
import { Desktop, obstacleTo } from "./support/desktop.js";
import { Listener } from "./support/listener.js";

const PASSWORD = "password1";
const ONLY = { spare: 0 };

const files = {
  "documents/independent/news/en.md": "Closed on Monday.\n",
  "documents/independent/kites/en.md":
    "# Kites\n\nWait for wind.\n\nTie the tail.\n\nSee [the news](doc:news).\n",
  "documents/independent/_metadata.json": JSON.stringify({
    alerts: { user_login: [{ document_id: "news", dismiss_behavior: "mandatory" }] },
  }),
};

for (const browser of Object.keys(BROWSERS)) {
  describe(`the web client, heard through Orca in ${browser}`, function () {
    this.bail(true);
    let server, desktop, ana, ben;

    before(async function () {
      const obstacle = obstacleTo(browser);
      if (obstacle) {
        assert.notEqual(process.env.MENUHALL_REQUIRE_ORCA, "1", `Orca is required, but ${obstacle}.`);
        console.log(`    Skipped: ${obstacle}.`);
        this.skip();
      }
      server = await startServer({ files });
      await server.accounts.create({ name: "ana", password: PASSWORD, role: "owner" });
      ben = await server.join("Ben", { role: "admin" });
      await ben.back();
      await ben.choose("documents", "transcribers_by_language", "en", "add_users", "ana: off");
      while (ben.menu !== "main_menu") await ben.back();
      desktop = new Desktop();
      await desktop.open(browser, server.url, /Focus mode/);
      ana = new Listener(desktop);
      // What Orca says of a page as it loads varies, and it may go on for a while.
      await ana.does("Tab", "Password");
    });

    after(async () => {
      await desktop?.close();
      await server?.stop();
    });

    it("logs in, and says what is wrong on the way", async () => {
      await ana.hears("shift+Tab", "Log in: Username");
      await ana.hears("Return", "Type your username first.", ONLY);
      await ana.types("ana");
      await ana.hears("Tab", "Password");
      await ana.types("wrong");
      await ana.hears("Return", "The username or the password is wrong.", ONLY);
      await ana.does("ctrl+a");
      await ana.types(PASSWORD);
    });

    it("presents an alert as one, with the way on", async () => {
      await ana.hears("Return", /news/i, "Closed on Monday.", "Notice. Press Escape to go on.");
      await ana.hears("F1", "That key works only in menus.", ONLY);
      await ana.hears("Escape", "Main menu", "Play");
    });

    it("names each menu and its item once, going in and coming back", async () => {
      await ana.hears("o", "Options", ONLY);
      await ana.hears("Return", "Options", "Language: English");
      await ana.hears("g", "Global chat: on", ONLY);
      await ana.hears("Return", "Global chat: off", ONLY);
      await ana.hears("alt+Left", "Main menu", "Options");
      await ana.hears("d", "Documents", ONLY);
      await ana.hears("Return", "Documents", "All documents");
      await ana.hears("Return", "All documents", "Search documents");
    });

    it("searches", async () => {
      await ana.hears("Return", "What do you want to find?");
      await ana.types("tail");
      await ana.hears("Return", /result for tail/, /Kites.*Tie the tail/);
      await ana.hears("Return", "Kites", "View document contents");
    });

    it("reads a document by line: plain, and formatted in browse mode and in focus mode", async () => {
      await ana.hears("Return", /^Kites/, "Tie the tail.");
      await ana.hears("Up Up", "Wait for wind.", { spare: 1 });
      await ana.does("shift+Tab", "Formatted view");
      await ana.hears("Return", "Kites");
      await ana.hears("Down", "Tie the tail.", ONLY);
      await ana.hears("alt+comma", "Global chat: off", ONLY);
      await ana.hears("Insert+a", "Focus mode", ONLY);
      await ana.hears("Home", "Wait for wind.", ONLY);
      await ana.hears("Down", "Tie the tail.", ONLY);
      await ana.hears("Escape", "Kites", "View document contents");
    });

    it("names the editor, and asks each question once", async () => {
      await ana.hears("Down", "Edit document contents (F2 or Control+E)", ONLY);
      await ana.hears("F2", "Which language?", /English.*\)/);
      await ana.hears("Return", "Editing Kites in English", "Text in English", { not: /wind|tail/ });
      await ana.types("x");
      await ana.hears("ctrl+s", "Save your changes?", "Yes");
      await ana.hears("Return", /Edit document contents.*\)/, /Saved.*/, { not: /Editing/ });
    });

    it("reads the list of keys and the history by line, and returns", async () => {
      await ana.hears("question", "Keys of this page");
      await ana.hears("Down", /Arrows, Home, End: Move through a menu or across a board/, ONLY);
      await ana.hears("Insert+a", "Focus mode", ONLY);
      await ana.hears("End", "Control: Stop the voice", ONLY);
      await ana.hears("Escape", /Edit document contents.*\)/);
      await ana.does("Tab");
      await ana.hears("Tab", "Message history");
      await ana.hears("Down", "Global chat: off", ONLY);
      await ana.hears("Insert+a", "Focus mode", ONLY);
      await ana.hears("Up", /Saved .*/, ONLY);
      await ana.hears("Escape", /Edit document contents.*\)/);
      await ana.hears("Escape", /result for tail/, /Kites.*Tie the tail/);
      await ana.hears("Escape", "All documents", "Search documents");
      await ana.hears("Escape", "Documents", "All documents");
      await ana.hears("Escape", "Main menu", "Documents");
    });

    it("gives a reason once, and starts a game among the player's own pieces", async () => {
      await ana.hears("Home Return", "Chess");
      await ana.hears("Return", "Chess", "Create a table");
      await ana.hears(
        "Return",
        "ana's table",
        "Start the game, unavailable",
        "This game needs 2 players.",
        /ana is the host.*/,
      );
      await ana.hears("Return", "This game needs 2 players.", ONLY);
      await ana.hears("Return", "This game needs 2 players.", ONLY);
      await ana.hears(() => ben.choose("play", /ana/, "join"), "Ben");
      await ana.hears(
        "Return",
        /ana against Ben: White to move/,
        "e2, white pawn",
        /The game begins.*Your turn/,
      );
    });

    it("says a square and what is on it, and a rotation in one sentence", async () => {
      await ana.hears("Return", "Picked up the pawn on e2.", ONLY);
      await ana.hears("Up", "e3, empty, legal move", ONLY);
      await ana.hears("Return", "ana: pawn from e2 to e3.", ONLY);
      await ana.hears(() => ben.choose("e7", "e5"), "Ben: pawn from e7 to e5.", "Your turn.", ONLY);
      await ana.hears("ctrl+Right", "Rotated by 90 degrees clockwise; top left: a1, white rook.", ONLY);
      await ana.hears("ctrl+Down", "Rotated by 180 degrees clockwise; top left: h8, black rook.", ONLY);
      await ana.hears("Up", "f3, empty", ONLY);
      await ana.hears("Right", "f2, white pawn", ONLY);
    });

    it("asks for a confirmation, and says what a restart undid", async () => {
      const restart = () => server.restart();
      const news = { spare: 45, not: /Closed on Monday/ };
      await ana.hears("ctrl+shift+l", /Leave the table.*\?/, "No");
      await ana.hears("Return", "White to move", "f2, white pawn");
      await ana.hears(() => dropLine(server, "ana"), "Reconnecting", "Connected again.", news);
      await ana.hears("Return", "Picked up the pawn on f2.", ONLY);
      server.write("documents/independent/_metadata.json", "{}");
      await ana.hears(restart, "Connected again.", "What you had picked up is back in its place.", news);
      await ana.hears("ctrl+shift+l", /Leave the table.*\?/, "No");
      await ana.hears(restart, "ana against Ben", "What you had open was closed meanwhile.", { spare: 60 });
    });

    it("logs out to a form that it names", async () => {
      await ana.does("ctrl+shift+l", "No");
      await ana.hears("y", "Yes", ONLY);
      await ana.does("Return", "Main menu");
      await ana.hears("End", "Log out", ONLY);
      await ana.hears("Return", "Log in: Username", "You have logged out.");
    });
  });
}

function dropLine(server, name) {
  server.host.sessions.get(server.accounts.find(name).id).client.socket.terminate();
}
