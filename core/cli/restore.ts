import type AdmZip from "adm-zip";
import Sqlite from "better-sqlite3";
import type { Command } from "commander";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { version } from "../files/folders.ts";
import { move } from "../files/move.ts";
import { isInside } from "../files/paths.ts";
import { readConfig } from "../folder/config.ts";
import { causeOf, Fault } from "../kernel/fault.ts";
import { databaseFile } from "../storage/database.ts";
import { lockFolder } from "../storage/lock.ts";
import { BACKUPS, ELSEWHERE_PART, MANIFEST, pathsIn, SERVER_PART, timeStamp } from "../storage/archive.ts";
import type { Terminal } from "./terminal.ts";

const WITH_DATES = { preserveTimestamps: true };
/** Taken out of a server folder even when the backup has none, since the server would read them. */
const ALWAYS_REPLACED = ["menuhall.yaml", "menus", "locales", "plugins"];

export function addRestore(program: Command, terminal: Terminal): void {
  program
    .command("restore")
    .description(`bring a backup back; whatever it replaces is kept in ${BACKUPS}/`)
    .argument("<file>", "a ZIP that menuhall backup made")
    .option(
      "--replace <folders...>",
      "folders outside the server folder that it may replace, such as a library",
    )
    .action(async (source: string, { replace = [] }: { replace?: string[] }) => {
      const { dir } = terminal;
      const file = path.resolve(source);
      const zip = await openBackup(file);
      const wasServer = terminal.isServerFolder;
      // A folder elsewhere may be another server's, unless this one has been using it.
      const ownFolders = [
        ...pathsIn(readConfig(dir, () => undefined).plugins, dir),
        ...replace.map((each) => path.resolve(each)),
      ];
      const unlock = lockFolder(dir);
      const moves: [from: string, to: string][] = [];
      const stamp = timeStamp();
      const unpacked = path.join(dir, BACKUPS, `restoring-${stamp}`);
      const replaced = path.join(dir, BACKUPS, `replaced-${stamp}`);
      const putBack = (from: string, to: string, aside: string) => {
        for (const step of [
          [to, path.join(replaced, aside)],
          [from, to],
        ] as typeof moves) {
          if (!existsSync(step[0])) continue;
          move(...step, WITH_DATES);
          moves.push(step);
        }
      };
      try {
        // All of it is unpacked and tried before anything is touched.
        unpack(zip, unpacked, file);
        const server = path.join(unpacked, SERVER_PART);
        // The lock stays where it is, so data/ is replaced file by file.
        const inData = [server, dir].flatMap((root) => namesIn(path.join(root, "data")));
        const names = new Set([
          ...namesIn(server).filter((name) => name !== "data" && name !== BACKUPS),
          ...(wasServer ? ALWAYS_REPLACED : []),
          ...inData.filter((name) => !name.startsWith("server.lock")).map((name) => path.join("data", name)),
        ]);
        for (const name of names) putBack(path.join(server, name), path.join(dir, name), name);

        const elsewhere = path.join(unpacked, ELSEWHERE_PART);
        const targets = new Map<string, string>();
        const folder = (name: string, target: string) => {
          if (existsSync(path.join(elsewhere, name)) && !isInside(target, dir))
            targets.set(name, path.resolve(target));
        };
        const host = await terminal.boot("inspect");
        await host.hooks.emit("cli:restore", { ...terminal.call([file], {}), folder });
        await terminal.close();
        for (const [name, target] of targets) {
          if (!isInside(dir, target) && !ownFolders.includes(target) && namesIn(target).length > 0)
            throw inUse(target);
          putBack(path.join(elsewhere, name), target, path.join(ELSEWHERE_PART, name));
        }
        for (const name of namesIn(elsewhere)) {
          const message = `No plugin that is on gave a place for "${name}". It is still in the backup, under ${ELSEWHERE_PART}/.`;
          terminal.report(new Fault("restore-unplaced", message, { file }));
        }
        terminal.print(`Restored ${terminal.shorten(file)}.`);
      } catch (error) {
        for (const [from, to] of moves.reverse()) move(to, from, WITH_DATES);
        rmSync(replaced, { recursive: true, force: true });
        throw error;
      } finally {
        if (existsSync(replaced)) terminal.print(`What it replaced is in ${terminal.shorten(replaced)}`);
        rmSync(unpacked, { recursive: true, force: true });
        unlock();
      }
    });
}

async function openBackup(file: string): Promise<AdmZip> {
  const { default: semver } = await import("semver");
  let zip: AdmZip;
  let made: string;
  try {
    zip = new (await import("adm-zip")).default(file);
    if (!zip.getEntry(MANIFEST)) throw new Error(`it has no ${MANIFEST}`);
    made = semver.parse(
      (JSON.parse(zip.readAsText(MANIFEST)) as { version: string }).version,
      {},
      true,
    ).version;
  } catch (error) {
    throw unusable(file, existsSync(file) ? error : "there is no such file");
  }
  if (semver.gt(made, version)) throw unusable(file, `Menuhall ${made} made it, and this is only ${version}`);
  return zip;
}

function unpack(zip: AdmZip, folder: string, file: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const entry of zip.getEntries()) {
      const target = path.join(folder, entry.entryName);
      if (!isInside(folder, target)) throw new Error(`${entry.entryName} leads out of it`);
      mkdirSync(entry.isDirectory ? target : path.dirname(target), { recursive: true });
      if (!entry.isDirectory)
        writeFileSync(target, entry.getData(), { mode: entry.header.fileAttr | 0o600, flush: true });
    }
    checkDatabase(databaseFile(path.join(folder, SERVER_PART)));
  } catch (error) {
    throw unusable(file, error);
  }
}

function checkDatabase(file: string): void {
  if (!existsSync(file)) return;
  const database = new Sqlite(file);
  try {
    if (database.pragma("quick_check", { simple: true }) !== "ok") throw new Error("its database is damaged");
  } finally {
    database.close();
  }
}

function inUse(folder: string): Fault {
  const cause =
    "The backup would replace this folder, which is outside the server folder and may be another server's.";
  return new Fault(
    "restore-outside",
    `${cause} Nothing has changed. To replace it, add: --replace ${folder}`,
    { file: folder },
  );
}

function unusable(file: string, error: unknown): Fault {
  return new Fault("backup-unusable", `Cannot restore this backup: ${causeOf(error)}. Nothing has changed.`, {
    file,
  });
}

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}
