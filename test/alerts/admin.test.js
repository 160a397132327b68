import assert from "node:assert/strict";
import {
  adminAt,
  alert,
  bootAlerts,
  metadataOf,
  privateDocumentFiles,
  readAlerts,
} from "../support/alerts.js";

const skippable = (slug) => alert(slug, { dismiss_behavior: "skippable" });

/** A server with one login alert, which Ana has dismissed. */
async function bootDismissed() {
  const server = await bootAlerts({ independent: { user_login: [skippable("a")] } });
  const ana = await server.join("Ana");
  await readAlerts(ana, "dismiss");
  const alertsOfAna = () => ana.connect().then(() => readAlerts(ana));
  return { server, alertsOfAna, boss: await adminAt(server, "user_login") };
}

describe("the admin menus of alerts", () => {
  it("are for admins, who need not be transcribers, and offer the table event only with tables on", async () => {
    const server = await bootAlerts({ plugins: ["transcribers"] });
    const [ana, boss] = [await server.join("Ana"), await server.join("Boss", { role: "admin" })];
    await ana.choose("documents");
    assert.ok(!ana.ids.includes("alerts"));
    await boss.choose("Documents", "Alerts extension");
    assert.deepEqual(boss.texts, ["User login", "Mature content", "Language change", "Menu item", "Back"]);

    const other = await (await bootAlerts({ plugins: ["tables"] })).join("Boss", { role: "admin" });
    await other.choose("documents", "alerts");
    assert.deepEqual(other.ids, [
      "user_login",
      "beta_table",
      "mature_content",
      "language_change",
      "menu_item",
      "back",
    ]);
  });

  it("lists alerts in order, with their triggers and whether they are on", async () => {
    const server = await bootAlerts({
      independent: {
        language_change: [alert("b", { triggered_locales: ["es", "fr"] }), alert("a", { enabled: false })],
      },
    });
    assert.deepEqual((await adminAt(server, "language_change")).texts, [
      "B (Spanish, French); enabled",
      "A (none, so it never shows); disabled",
      "New alert",
      "Back",
    ]);
  });

  it("starts a new alert with its defaults, cancels it without a document, and requires an event", async () => {
    const server = await bootAlerts({ shared: { user_login: [alert("s")] } });
    const boss = await adminAt(server, "user_login");
    await boss.choose("New alert");
    assert.deepEqual(boss.texts.slice(0, 5), [
      "Document: not set",
      "Event type: not set",
      "Event index: 2",
      "Enabled: on",
      "Dismiss behavior: Mandatory",
    ]);
    assert.deepEqual(boss.ids.slice(5), ["preview", "save", "discard", "back"]);
    await boss.back();
    assert.deepEqual([boss.menu, boss.heard().at(-1)], ["alerts_event", "New alert canceled."]);

    await boss.choose("new", "document", "a", "Back");
    assert.match(boss.heard().at(-1), /event type is required/);
    assert.equal(boss.screen.focus, "event");
    assert.equal(metadataOf(server, "independent"), undefined);
    await boss.choose("event");
    assert.equal(boss.screen.focus, "user_login");
    await boss.choose("user_login", "Back");
    assert.deepEqual([boss.ids, boss.screen.focus], [["s", "a", "new", "back"], "a"]);
    const saved = {
      document_id: "a",
      enabled: true,
      event_type: "user_login",
      dismiss_behavior: "mandatory",
      dismissed_users: [],
    };
    assert.deepEqual(metadataOf(server, "independent"), { alerts: { user_login: [saved] } });
  });

  it("takes a new alert to the event chosen for it, and says when it has no triggers", async () => {
    const server = await bootAlerts();
    const boss = await adminAt(server, "user_login");
    await boss.choose(
      "new",
      "document",
      "s",
      "event",
      "mature_content",
      "triggers",
      "A [document]: off",
      "Back",
    );
    await boss.choose("event", "language_change", "save");
    assert.match(boss.heard().join(), /never shows until you choose a trigger/);
    assert.equal(boss.texts[0], "S (none, so it never shows); enabled");
    await boss.choose("s", "triggers", "Spanish: off", "French: off", "Spanish: on", "Back", "enabled");
    assert.deepEqual(boss.heard().slice(-2), ["Triggered locales: French", "Enabled: off"]);
    const [{ triggered_locales, triggered_content, enabled }] = metadataOf(server, "shared").alerts
      .language_change;
    assert.deepEqual([triggered_locales, triggered_content, enabled], [["fr"], undefined, false]);
  });

  it("allows one alert for a document and event, even with two admins at work", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a")] } });
    const [boss, other] = [await adminAt(server, "user_login"), await adminAt(server, "user_login", "Other")];
    await boss.choose("new", "event", "user_login", "document", "a");
    assert.match(boss.heard().at(-1), /already has an alert/);
    await boss.choose("document", "b");
    await other.choose("new", "event", "user_login", "document", "b", "save");
    await boss.choose("save");
    assert.match(boss.heard().at(-1), /already has an alert/);
    await other.choose("b", "document");
    assert.equal(other.screen.focus, "b");
    await other.choose("a");
    assert.match(other.heard().at(-1), /already has an alert/);
    assert.equal(metadataOf(server, "independent").alerts.user_login.length, 2);
  });

  it("moves an alert by its index from 1, and explains a bad one", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a"), alert("b")] } });
    const boss = await adminAt(server, "user_login");
    await boss.choose("b");
    assert.deepEqual(boss.ids, [
      "document",
      "index",
      "enabled",
      "behavior",
      "clear",
      "preview",
      "delete",
      "back",
    ]);
    for (const typed of ["0", "99", "abc", "1.5", "-1"]) {
      await boss.choose("index");
      await boss.answer(typed);
      assert.equal(boss.heard().at(-1), `"${typed}" is not a valid index. Enter a whole number from 1 to 2.`);
    }
    await boss.choose("Event index: 2");
    await boss.answer("١");
    assert.equal(boss.heard().at(-1), "Event index: 1");
    assert.deepEqual(metadataOf(server, "independent"), { alerts: { user_login: [alert("b"), alert("a")] } });
    assert.deepEqual(await readAlerts(await server.join("Ana")), ["B", "A"]);
  });

  it("clears dismissals after a confirmation, and refuses when there are none", async () => {
    const { boss, alertsOfAna } = await bootDismissed();
    await boss.choose("a", "Clear dismissed users (1)", "No");
    assert.deepEqual(await alertsOfAna(), []);
    await boss.choose("clear", "Yes", "Clear dismissed users (0)");
    assert.match(boss.heard().at(-1), /nothing to clear/);
    assert.deepEqual(await alertsOfAna(), ["A"]);
  });

  it("keeps the count of dismissals current while it is on screen", async () => {
    const { server, boss } = await bootDismissed();
    await boss.choose("a");
    await readAlerts(await server.join("Ben"), "dismiss");
    await boss.until(() => boss.texts.includes("Clear dismissed users (2)"));
    server.accounts.remove(server.accounts.find("Ana").id);
    await boss.until(() => boss.texts.includes("Clear dismissed users (1)"));
  });

  it("asks about dismissals after a change of behavior", async () => {
    const { boss, alertsOfAna } = await bootDismissed();
    await boss.choose("a", "behavior", "mandatory");
    assert.equal(boss.heard().at(-1), "Also clear the list of dismissed users (1)?");
    await boss.choose("No");
    assert.deepEqual(await alertsOfAna(), ["A"]);
    await boss.choose("Dismiss behavior: Mandatory", "ephemeral", "No");
    assert.deepEqual(await alertsOfAna(), []);
    await boss.choose("behavior", "skippable", "Yes");
    assert.deepEqual(await alertsOfAna(), ["A"]);
  });

  it("moves an alert to the file of its new document, with its dismissals unless they are cleared", async () => {
    const { server, boss, alertsOfAna } = await bootDismissed();
    await boss.choose("a", "document", "s", "No");
    assert.equal(boss.heard().at(-1), "Document: S");
    assert.deepEqual(metadataOf(server, "shared").alerts.user_login, [skippable("s")]);
    assert.deepEqual(metadataOf(server, "independent").alerts.user_login, []);
    assert.deepEqual(await alertsOfAna(), []);
    await boss.choose("document", "t", "Yes", "Back");
    assert.equal(boss.screen.focus, "t");
    assert.deepEqual(await alertsOfAna(), ["T"]);
  });

  it("previews an alert as players get it, and records nothing", async () => {
    const { boss } = await bootDismissed();
    await boss.choose("a", "preview");
    assert.deepEqual(await readAlerts(boss, "dismiss"), ["A"]);
    assert.equal(boss.screen.focus, "preview");
    assert.ok(boss.texts.includes("Clear dismissed users (1)"));
  });

  it("deletes an alert after a confirmation, and moves another admin out of it", async () => {
    const { server, boss } = await bootDismissed();
    const other = await adminAt(server, "user_login", "Other");
    await other.choose("a");
    await boss.choose("a", "Delete alert", "No", "Delete alert", "Yes");
    assert.deepEqual(
      [boss.heard().at(-1), boss.ids, other.ids],
      ["Alert deleted.", ["new", "back"], ["new", "back"]],
    );
    await boss.choose("new", "document", "a", "event", "user_login", "save", "a");
    assert.ok(boss.texts.includes("Clear dismissed users (0)"));
  });

  it("refuses an admin who was demoted while a question was open", async () => {
    const { server, boss } = await bootDismissed();
    await boss.choose("a", "delete");
    server.accounts.update(server.accounts.find("Boss").id, { role: "player" });
    await boss.choose("Yes");
    assert.equal(metadataOf(server, "independent").alerts.user_login.length, 1);
  });

  it("flags a missing or private document, and lets the admin choose another", async () => {
    const server = await bootAlerts({
      files: privateDocumentFiles("secret"),
      independent: { user_login: [alert("lost"), alert("secret")] },
    });
    const boss = await adminAt(server, "User login: 2 skipped");
    assert.deepEqual(boss.texts.slice(0, 2), [
      "lost; enabled; skipped: its document is missing, so choose another",
      "SECRET; enabled; skipped: its document is private, so publish it or choose another",
    ]);
    await boss.choose("lost", "preview");
    assert.match(boss.heard().at(-1), /document is missing/);
    await boss.choose("document", "b", "Back");
    assert.equal(boss.texts[0], "B; enabled");
  });

  it("says which alerts use a document that is being deleted", async () => {
    const server = await bootAlerts({
      independent: { language_change: [alert("a")], mail_sent: [alert("a")] },
    });
    const boss = await server.join("Boss", { role: "admin" });
    await boss.choose("documents", "all", "a", "settings", "delete");
    assert.match(boss.heard().at(-1), /^The alerts for Language change and mail_sent show this document/);
    await boss.choose("No");
    assert.equal(boss.menu, "documents_settings");
    await boss.choose("delete", "Yes", "Yes");
    assert.equal(server.service("documents").get("a"), undefined);
    assert.equal(metadataOf(server, "independent").alerts.language_change.length, 1);
  });

  it("offers to show an edited document again to those who dismissed it", async () => {
    const { boss, alertsOfAna } = await bootDismissed();
    await boss.choose("Back", "Back", "all", "a");
    for (const [answer, shown] of [
      ["No", []],
      ["Yes", ["A"]],
    ]) {
      await boss.choose("edit", "en");
      await boss.answer(`# A\n\nNews, ${answer}.`);
      assert.equal(
        boss.heard().at(-1),
        "This document is the alert for User login. Show it again to the 1 user who dismissed it?",
      );
      await boss.choose(answer);
      assert.deepEqual(await alertsOfAna(), shown);
    }
  });
});
