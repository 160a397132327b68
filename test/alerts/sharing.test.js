import assert from "node:assert/strict";
import { alert, readAlerts } from "../support/alerts.js";
import { documentFiles, fromDocuments, serve, unzip, Upstream } from "../support/git.js";

describe("alerts on a server that shares its documents", () => {
  it("keeps an independent alert through a sync, and out of git and of exports", async () => {
    const upstream = new Upstream();
    const library = upstream.clone().write(documentFiles("motd", { en: "Local news\n" }, "independent"));
    const { server, admin } = await serve(library, { plugins: ["alerts"] });
    const ana = await server.join("Player");
    await admin.choose("alerts", "user_login", "new", "document", "motd", "event", "user_login");
    await admin.choose("behavior", "skippable", "save");

    upstream.publish({
      "shared/_metadata.json": { alerts: { user_login: [alert("uno", { dismiss_behavior: "skippable" })] } },
    });
    await fromDocuments(admin, "sync");
    await admin.until(() => library.has("shared/_metadata.json"));
    await server.settle();
    const status = library.git("status", "--porcelain", "--", "shared");
    const synced = library.snapshot();
    await ana.connect();
    assert.deepEqual(await readAlerts(ana, "dismiss"), ["uno en", "motd en"]);
    assert.deepEqual(
      [library.snapshot(), library.git("status", "--porcelain", "--", "shared")],
      [synced, status],
    );

    await fromDocuments(admin, "alerts", "user_login", "motd", "index");
    await admin.answer("1");
    await admin.choose("Back", "uno", "enabled");
    await fromDocuments(admin, "export");
    await admin.until(() => library.exports().length > 0);
    const exported = unzip(library.exports()[0]);
    assert.equal(JSON.parse(exported["shared/_metadata.json"]).alerts.user_login[0].enabled, false);
    assert.doesNotMatch(JSON.stringify(exported), /motd/);
  });
});
