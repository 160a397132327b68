// Kills the server with SIGKILL, again and again, while players save, promote, sync, export and play chess.
// It must always start again, with every write that it acknowledged, and no file torn.
import { openSqlite } from "menuhall";
import assert from "node:assert/strict";
import { watch } from "node:fs";
import { Dice, runAsScript, tally } from "../support/script.js";
import { NO_RATES, ServerProcess, snapshot } from "../support/server-process.js";
import { Hangup, RawClient } from "../support/raw-client.js";
import { Opponents, Promoter, Saver, Sharer, versionIn } from "../support/workers.js";

const LATEST_MILLISECONDS = 2000;

/** A write is over in a millisecond, so most kills wait for a change in one of these folders. */
const TRIPWIRES = [
  () => undefined,
  () => ["shared/journal", /./],
  () => ["shared", /proposal/],
  (version) => [`shared/page_${version + 5}`, /./],
  () => [".", /_attribution|_exports/],
];

/** Resolves at a random moment, or at the tripwire. */
function moment(site, dice, version) {
  const [folder, names] = dice.pick(TRIPWIRES)(version) ?? [];
  let changes = 1 + dice.below(2);
  let timer, watcher;
  return new Promise((resolve) => {
    timer = setTimeout(resolve, folder ? 4 * LATEST_MILLISECONDS : dice.below(LATEST_MILLISECONDS));
    if (folder)
      watcher = watch(
        site.path("documents", folder),
        (_, name) => names.test(name) && --changes === 0 && resolve(),
      );
  }).finally(() => {
    clearTimeout(timer);
    watcher?.close();
  });
}

/** As the kill left them, before any recovery. Hidden files are the scraps of writes that never took effect. */
function checkFiles(site) {
  const files = ["shared", "independent"].flatMap((scope) =>
    Object.entries(snapshot(site.path("documents", scope))),
  );
  for (const [file, text] of files) {
    if (/(^|\/)\./.test(file)) continue;
    assert.doesNotThrow(() => (file.endsWith(".md") ? versionIn(text) : JSON.parse(text)), file);
  }
  return files.length;
}

function checkDatabase(site) {
  const database = openSqlite(site.path("data/menuhall.db"), { readonly: true });
  assert.equal(database.pragma("integrity_check", { simple: true }), "ok");
  database.close();
}

export function killRepeatedly({ kills, seed }) {
  return ServerProcess.use(async (site) => {
    const dice = new Dice(seed);
    site.write({ "menuhall.yaml": { limits: NO_RATES, plugins: { transcribers: false } } });
    const [saver, sharer] = [new Saver(site), new Sharer(site)];
    const workers = [saver, new Promoter(site), sharer, new Opponents(site, new Dice(seed))];
    const admin = { role: "admin" };
    await site.addAccounts({ Saver: admin, Promoter: admin, Sharer: admin, Ana: {}, Bob: {} });
    const counts = { kills };

    for (let round = 0; ; round++) {
      await site.start({ detached: true });
      for (const worker of workers) worker.check();
      checkDatabase(site);
      assert.deepEqual(site.errors(), []);
      if (round === kills) break;

      const wires = [];
      for (const worker of workers) {
        wires.push(await Promise.all(worker.accounts.map((name) => RawClient.logIn(site.url, name))));
        await worker.prepare(...wires.at(-1));
      }
      let isKilled = false;
      const trigger = moment(site, dice, sharer.sure);
      const working = workers.map(async (worker, index) => {
        try {
          while (!isKilled) await worker.work(...wires[index]);
        } catch (error) {
          if (!(isKilled && error instanceof Hangup)) throw error;
        }
      });
      await Promise.race([trigger, ...working]);
      isKilled = true;
      // Every other kill takes the server's git processes with it, as the end of a container would.
      if (round % 2) process.kill(-site.child.pid, "SIGKILL");
      await Promise.all([site.kill(), ...working]);
      for (const { doing } of workers) if (doing) tally(counts, `kills during ${doing}`);
      tally(counts, "files found whole", checkFiles(site));
    }

    for (const { acknowledged } of workers)
      for (const [what, count] of Object.entries(acknowledged)) counts[`${what} acknowledged`] = count;
    counts["syncs undone at restart"] = site.output.split("A sync was cut short").length - 1;
    return Object.fromEntries(Object.entries(counts).sort());
  });
}

await runAsScript(import.meta.url, { kills: 200, seed: 1 }, killRepeatedly);
