// Saves a document onto a full disk, into a read-only folder, and after it was deleted by hand. The author must hear
// the cause, the library must stand as it was, and the draft must be there to save once the fault is mended.
// Linux only: the disk is a small tmpfs, mounted in a namespace that ends with the script.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { goHome, openDocument, openDraft, openEditor, outcome } from "../support/author.js";
import { runAsScript } from "../support/script.js";
import { documentFiles, NO_RATES, ServerProcess, snapshot } from "../support/server-process.js";
import { RawClient } from "../support/raw-client.js";

const RULES = "documents/shared/rules";
const mount = (...args) => execFileSync("mount", args);

function fill(site, room = 0) {
  const filler = site.path("filler");
  // The server may be logging meanwhile, so the free space is found by running out of it.
  const { blocks, bsize } = fs.statfsSync(site.dir);
  assert.throws(() => fs.writeFileSync(filler, Buffer.alloc(blocks * bsize)), { code: "ENOSPC" });
  fs.truncateSync(filler, fs.statSync(filler).size - room);
  return () => fs.rmSync(filler);
}

function moveAway(site, file) {
  fs.renameSync(site.path(file), site.path("elsewhere"));
  return () => fs.renameSync(site.path("elsewhere"), site.path(file));
}

/** Each fault has the words that name its cause, and a function that brings it about and gives the way to mend it. */
const FAULTS = {
  "a full disk": [/disk is full/, (site) => fill(site)],
  "a disk with room for the history but not the text": [/disk is full/, (site) => fill(site, 120 * 1024)],
  "a read-only file system": [
    /not allowed to write/,
    (site) => {
      mount("--bind", "-o", "ro", site.path("documents"), site.path("documents"));
      return () => execFileSync("umount", [site.path("documents")]);
    },
  ],
  "a folder without write permission": [
    /not allowed to write/,
    (site) => {
      fs.chmodSync(site.path(RULES), 0o555);
      return () => fs.chmodSync(site.path(RULES), 0o755);
    },
  ],
  "a text deleted by hand": [/no longer exists|deleted or moved/, (site) => moveAway(site, `${RULES}/en.md`)],
  "a document deleted by hand": [/no longer exists|deleted or moved/, (site) => moveAway(site, RULES)],
};

async function saveUnderFault(site, author, text, [cause, bringAbout]) {
  await openDocument(author, "Rules");
  await openEditor(author);
  const mend = bringAbout(site);
  const before = snapshot(site.path("documents"));
  author.answer(text);
  const told = await author.hear(cause);
  await outcome(author, /kept as a draft/);
  assert.deepEqual(snapshot(site.path("documents")), before);

  mend();
  await openDraft(author, "Rules");
  await author.select("save");
  await outcome(author, /^Saved Rules/);
  assert.equal(site.read(`${RULES}/en.md`), text);
  return told;
}

/** The log is on the same disk, and enough is logged to overflow the last block of its file. */
async function playOnFullDisk(site) {
  const mend = fill(site);
  for (let count = 0; count < 10; count++) {
    const reader = await RawClient.logIn(site.url, "Reader");
    await reader.choose("documents", "all");
    await reader.select("rules");
    await reader.next(({ type }) => type === "request_input");
    assert.equal(reader.screen.default_value, site.read(`${RULES}/en.md`));
    await goHome(reader);
    await reader.choose("options", "language");
    await reader.select(/^español/i);
    await outcome(reader, /disk is full/);
    await goHome(reader);
    await reader.choose("play", /^Chess/);
    await reader.select("create");
    await outcome(reader, /disk is full/);
    await goHome(reader);
    await reader.select("logout");
    await reader.hear(/logged out/);
  }
  await assert.rejects(RawClient.logIn(site.url, "Newcomer"), /disk is full/);
  mend();
  await (await RawClient.logIn(site.url, "Newcomer")).close();
  return "players log in, read and log out; a change of language, a new table or a new account is refused with the cause";
}

/** A draft that only memory could hold must reach the database once there is room, or a restart would lose it. */
async function restartAfterFullDisk(site, author, start) {
  await openDocument(author, "Rules");
  await openEditor(author);
  const mend = fill(site);
  const text = "Typed while the disk was full.\n".repeat(5000);
  author.answer(text);
  await outcome(author, /kept as a draft/);
  mend();
  assert.equal(await site.kill("SIGTERM"), 0);
  await start();
  const returned = await RawClient.logIn(site.url, "Author");
  await openDraft(returned, "Rules");
  await returned.choose("edit");
  assert.equal(returned.screen.content, text);
  await returned.close();
  return "the draft is there";
}

async function tryFaults(site) {
  site.write({
    "menuhall.yaml": { limits: NO_RATES, plugins: { transcribers: false } },
    ...documentFiles(RULES, { en: { title: "Rules", text: "The old text.\n" } }),
  });
  await site.addAccounts({ Author: { role: "owner" }, Reader: {} });
  // Root would otherwise write in any folder, whatever its mode.
  const wrapper = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"];
  const start = () => site.start({ wrapper, logFile: site.path("server.log") });
  await start();
  const author = await RawClient.logIn(site.url, "Author");
  const results = {};
  for (const [index, [name, fault]] of Object.entries(FAULTS).entries()) {
    // Each is longer than the last, by enough that a disk can have room for the one and not for both.
    const text = `Written despite ${name}.\n`.padEnd(80_000 + index * 20_000, "More words.\n").trim() + "\n";
    results[name] = await saveUnderFault(site, author, text, fault).catch((cause) => {
      throw new Error(`The trial of ${name} failed.`, { cause });
    });
  }
  results["playing on a full disk"] = await playOnFullDisk(site);
  results["a restart once there is room"] = await restartAfterFullDisk(site, author, start);
  return results;
}

await runAsScript(import.meta.url, {}, () => {
  if (!process.env.MENUHALL_OWN_MOUNTS) {
    const again = ["--mount", "--map-root-user", process.execPath, ...process.execArgv, process.argv[1]];
    const env = { ...process.env, MENUHALL_OWN_MOUNTS: "1" };
    process.exit(spawnSync("unshare", again, { stdio: "inherit", env }).status ?? 1);
  }
  return ServerProcess.use(async (site) => {
    mount("-t", "tmpfs", "-o", "size=16m", "tmpfs", site.dir);
    try {
      return await tryFaults(site);
    } finally {
      await site.kill();
      execFileSync("umount", ["--lazy", site.dir]);
    }
  });
});
