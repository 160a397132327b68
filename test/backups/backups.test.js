import AdmZip from "adm-zip";
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { enter, useBrowser } from "../support/browser.js";
import { cleanUp, folder, menuhall } from "../support/cli.js";
import { boot } from "../support/server.js";

const HOUR = 3_600_000;
const bootBackups = (backups = {}, ...more) =>
  boot({ plugins: ["admin", "backups", ...more], settings: { plugins: { backups } } });
const filesOf = ({ dir }) =>
  existsSync(`${dir}/backups`) ? readdirSync(`${dir}/backups`).filter((name) => name.endsWith(".zip")) : [];

describe("backups", () => {
  afterEach(cleanUp);

  it("come on a schedule that outlasts a restart, and only the oldest scheduled ones are deleted", async () => {
    const server = await bootBackups({ everyHours: 6, keep: 2 });
    const olga = await server.join("Olga", { role: "owner" });
    await olga.choose("admin", "backups", "make");
    const [manual] = filesOf(server);
    const made = [];
    for (const hours of [0.3, 6, 6]) {
      await server.advance(hours * HOUR);
      const isNew = (name) => name !== manual && !made.includes(name);
      await olga.until(() => filesOf(server).some(isNew));
      made.push(filesOf(server).find(isNew));
      await server.restart();
    }
    await server.advance(5 * HOUR);
    await server.restart();
    assert.deepEqual(filesOf(server), [manual, ...made.slice(1)]);

    const elsewhere = folder();
    assert.equal((await menuhall(elsewhere, ["restore", `${server.dir}/backups/${made[2]}`])).code, 0);
    assert.match((await menuhall(elsewhere, "users list")).out, /^Olga: owner/);
  });

  it("of a server with no accounts do not push out older ones", async () => {
    const server = await bootBackups({ everyHours: 1, keep: 1 });
    const good = "scheduled-20200101T000000000Z.zip";
    server.write(`backups/${good}`, "from before the database was lost");
    await server.advance(HOUR);
    await server.restart(); // Waits for any backup that has begun.
    assert.deepEqual(filesOf(server), [good]);
  });

  it("that fail are told to the owner, and tried again", async () => {
    const server = await bootBackups();
    const olga = await server.join("Olga", { role: "owner" });
    server.write("backups", "a file in the way");
    await server.advance(0.3 * HOUR);
    await olga.until(() => olga.heard().some((line) => /^The backup failed/.test(line)));
    assert.match(server.takeErrors().join(), /backup-failed/);
    rmSync(`${server.dir}/backups`);
    await server.advance(HOUR);
    await olga.until(() => filesOf(server).length === 1);
  });

  it("are downloaded once, within a minute, and only by whoever asked", async () => {
    const server = await bootBackups({ everyHours: 0 });
    const olga = await server.join("Olga", { role: "owner", client: "menuhall" });
    await server.join("Other", { role: "owner" });
    await olga.choose("admin", "backups", "make");
    const ask = async () => (
      await olga.choose(/^Download/),
      olga.packets.findLast(({ type }) => type === "download")
    );
    const get = ({ url, key }) => fetch(server.url + url, { headers: { authorization: `Bearer ${key}` } });

    const [offer, second, stale] = [await ask(), await ask(), await ask()];
    assert.deepEqual(
      [(await fetch(server.url + offer.url)).status, (await get({ ...offer, key: second.key })).status],
      [404, 404],
    );
    assert.deepEqual(
      Buffer.from(await (await get(offer)).arrayBuffer()),
      readFileSync(`${server.dir}/backups/${offer.name}`),
    );
    assert.equal((await get(offer)).status, 404);
    await server.advance(61_000);
    assert.equal((await get(stale)).status, 404);
    const last = await ask();
    server.accounts.update(server.accounts.find("Olga").id, { role: "admin" });
    assert.equal((await get(last)).status, 404);
    await server.settle();
    assert.deepEqual([olga.menu, olga.ids.includes("backups")], ["admin_menu", false]);
  });

  it("are named by their path to a client that cannot download", async () => {
    const olga = await (await bootBackups()).join("Olga", { role: "owner" });
    await olga.choose("admin", "backups", "make", /^Download/);
    assert.match(olga.heard().at(-1), /^Only the web client can download.*backups.menuhall-\w+\.zip$/);
  });
});

describe("a backup in the web client", () => {
  useBrowser();

  it("is saved by the browser", async () => {
    const server = await bootBackups({}, "web");
    const olga = await server.join("Olga", { role: "owner" });
    await olga.choose("admin", "backups", "make");
    await olga.drop();
    const { page } = await enter(server, "Olga");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("option", { name: /^Download/ }).click(),
    ]);
    assert.equal(download.suggestedFilename(), filesOf(server)[0]);
    assert.ok(new AdmZip(await download.path()).getEntry("server/data/menuhall.db"));
  });
});
