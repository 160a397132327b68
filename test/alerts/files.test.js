import fc from "fast-check";
import assert from "node:assert/strict";
import { readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { interleave, isInterleaved } from "../../plugins/alerts/model/order.ts";
import { AlertStore } from "../../plugins/alerts/model/store.ts";
import {
  adminAt,
  alert,
  alertFiles,
  bootAlerts,
  metadataFile,
  metadataOf,
  readAlerts,
} from "../support/alerts.js";

const documentsIn = (server, scope) =>
  metadataOf(server, scope)?.alerts.user_login.map((each) => each.document_id);

async function move(boss, slug, index) {
  await boss.choose(slug, "index");
  await boss.answer(String(index));
  await boss.back();
}

async function promote(boss, slug) {
  await boss.choose("Back", "Back", "all", slug, "settings", "promote", "Yes");
}

describe("the files that hold alerts", () => {
  it("keeps the order across both on the independent side", async () => {
    const shared = { user_login: [alert("s"), alert("t")] };
    const server = await bootAlerts({ shared, independent: { user_login: [alert("a"), alert("b")] } });
    const boss = await adminAt(server, "user_login");
    await move(boss, "b", 1);
    await move(boss, "t", 4);
    assert.deepEqual(metadataOf(server, "shared"), { alerts: shared });
    await server.restart();
    assert.deepEqual(await readAlerts(await server.join("Ana")), ["B", "S", "A", "T"]);
  });

  it("gives back any order that it was given, whatever is added to either file", () => {
    const scopes = fc.array(fc.constantFrom("shared", "independent"), { maxLength: 8 });
    const property = fc.property(scopes, fc.nat(), fc.boolean(), (wanted, at, isShared) => {
      const alerts = wanted.map((scope, index) => ({ scope, document: `d${index}` }));
      const order = isInterleaved(alerts) ? alerts.map(({ document }) => document) : [];
      const files = ["shared", "independent"].map((scope) => alerts.filter((each) => each.scope === scope));
      const file = files[isShared ? 0 : 1];
      file.splice(at % (file.length + 1), 0, { document: "added" });
      const merged = interleave(...files, order);
      assert.equal(merged.length, alerts.length + 1);
      assert.deepEqual(
        merged.filter(({ document }) => document !== "added"),
        alerts,
      );
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  it("moves a promoted document's alerts, with their place and their dismissals", async () => {
    const b = alert("b", { dismiss_behavior: "ephemeral", note: "mine" });
    const server = await bootAlerts({
      independent: { user_login: [alert("a"), b], mail_sent: [alert("b")] },
    });
    const ana = await server.join("Ana");
    await readAlerts(ana);
    await promote(await adminAt(server, "user_login"), "b");
    assert.deepEqual(metadataOf(server, "shared"), { alerts: { user_login: [b], mail_sent: [alert("b")] } });
    assert.deepEqual(metadataOf(server, "independent").alerts, { user_login: [alert("a")], mail_sent: [] });
    await ana.choose("logout");
    await ana.connect();
    assert.deepEqual(await readAlerts(ana), ["A"]);
    assert.deepEqual(await readAlerts(await server.join("Ben")), ["A", "B"]);
  });

  it("shows an alert once whichever step of a promotion the server died after", async () => {
    const alerts = { user_login: [alert("a")] };
    const server = await bootAlerts({ independent: alerts });
    const folder = (scope) => path.join(server.dir, "documents", scope, "a");
    await server.restart(() => renameSync(folder("independent"), folder("shared")));
    assert.deepEqual(await readAlerts(await server.join("Ana")), ["A"]);
    await server.restart(() => server.write(...Object.entries(alertFiles("shared", alerts))[0]));
    assert.deepEqual(await readAlerts(await server.join("Ana")), ["A"]);

    await (await adminAt(server, "user_login")).choose("a", "enabled");
    assert.deepEqual([documentsIn(server, "shared"), documentsIn(server, "independent")], [["a"], []]);
  });

  it("loses no alert when a promotion is cut short at any read or write", async () => {
    for (let steps = 0, finished = false; !finished; steps++) {
      const server = await bootAlerts({ independent: { user_login: [alert("s")] } });
      const documents = server.service("documents");
      const store = new AlertStore(documents, undefined, () => undefined);
      let left = steps;
      const cutShort = (library) => ({
        patchMetadata: (...args) =>
          left-- > 0 ? library.patchMetadata(...args) : Promise.reject(new Error("Killed")),
      });
      finished = await documents
        .exclusively((library) => store.follow(cutShort(library), "s"))
        .then(
          () => true,
          (error) => assert.equal(error.message, "Killed"),
        );
      await server.restart();
      assert.deepEqual(await readAlerts(await server.join("Ana")), ["S"]);
      if (finished)
        assert.deepEqual([documentsIn(server, "shared"), documentsIn(server, "independent")], [["s"], []]);
    }
  });

  it("honours dismissed_users, and moves them into the database before emptying the list", async () => {
    const dismissed = alert("s", {
      dismiss_behavior: "skippable",
      dismissed_users: ["uuid-ana", "uuid-ben"],
    });
    const server = await bootAlerts({ shared: { user_login: [dismissed] } });
    assert.deepEqual(await readAlerts(await server.join("Ana", { uuid: "uuid-ana" })), []);
    const boss = await adminAt(server, "user_login");
    await boss.choose("s", "enabled", "enabled");
    assert.deepEqual(metadataOf(server, "shared").alerts.user_login[0].dismissed_users, []);
    assert.ok(boss.texts.includes("Clear dismissed users (2)"));
    assert.deepEqual(await readAlerts(await server.join("Ben", { uuid: "uuid-ben" })), []);
  });

  it("clears dismissals that are in the file", async () => {
    const dismissed = alert("s", { dismiss_behavior: "skippable", dismissed_users: ["uuid-ana"] });
    const server = await bootAlerts({ shared: { user_login: [dismissed] } });
    await (await adminAt(server, "user_login")).choose("s", "Clear dismissed users (1)", "Yes");
    await server.restart();
    assert.deepEqual(await readAlerts(await server.join("Ana", { uuid: "uuid-ana" })), ["S"]);
  });

  it("changes one value on top of a hand edit, and leaves the rest as it was typed", async () => {
    const server = await bootAlerts({ shared: { user_login: [alert("s")] } });
    const boss = await adminAt(server, "user_login");
    const byHand = (enabled) =>
      `{\r\n\t"categoies": {},\r\n\t"alerts": {\r\n\t\t"user_login": [\r\n\t\t\t{ "document_id": "t" },\r\n` +
      `\t\t\t{ "enabled": ${enabled}, "document_id": "s", "dismiss_behavior": "manditory", "x": 1.0 }\r\n\t\t]\r\n\t}\r\n}`;
    server.write(metadataFile("shared"), byHand(true));
    await boss.choose("s", "enabled");
    assert.equal(readFileSync(path.join(server.dir, metadataFile("shared")), "utf8"), byHand(false));
  });

  it("names a mistyped alert with its line, skips it, and never overwrites it", async () => {
    const mistyped = alert("a", { dismiss_behavior: "sometimes" });
    const server = await bootAlerts({
      independent: { user_login: [mistyped, 7, alert("b")], language_change: {} },
    });
    const errors = server.takeErrors();
    assert.equal(errors.length, 3);
    assert.match(
      errors[0],
      /independent._metadata\.json:6:29: Alert 1 of user_login is skipped\. dismiss_behavior: .*alert-malformed/,
    );
    assert.deepEqual(await readAlerts(await server.join("Ana")), ["B"]);

    const boss = await adminAt(server, "user_login");
    await boss.choose("b", "delete", "Yes", "new", "document", "a", "event", "language_change", "save");
    assert.match(boss.heard().at(-1), /mistyped, so nothing was saved/);
    assert.deepEqual(metadataOf(server, "independent").alerts, {
      user_login: [mistyped, 7],
      language_change: {},
    });
  });

  it("refuses a change while a file is broken, and leaves that file alone", async () => {
    const server = await bootAlerts({ independent: { user_login: [alert("a")] } });
    const boss = await adminAt(server, "user_login");
    server.write(metadataFile("independent"), '{ "alerts": {}, }');
    await boss.choose("a", "enabled");
    assert.match(boss.heard().join(), /_metadata\.json/);
    assert.equal(
      readFileSync(path.join(server.dir, metadataFile("independent")), "utf8"),
      '{ "alerts": {}, }',
    );
    server.takeErrors();
  });
});
