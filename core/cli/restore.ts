import type AdmZip from "adm-zip";
import type { Command } from "commander";
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { version } from "../files/folders.ts";
import { clashAmong } from "../files/names.ts";
import { isInside } from "../files/paths.ts";
import { readConfig } from "../folder/config.ts";
import { causeOf, Fault, Faults } from "../kernel/fault.ts";
import { databaseFile } from "../storage/database.ts";
import { isDamaged } from "../storage/health.ts";
import { lockFolder } from "../storage/lock.ts";
import { BACKUPS, ELSEWHERE_PART, MANIFEST, pathsIn, SERVER_PART, timeStamp } from "../storage/archive.ts";
import { Restoration } from "./restoration.ts";
import type { Terminal } from "./terminal.ts";

/** Taken out of a server folder even when the backup has none, since the server would read them. */
const ALWAYS_REPLACED = ["menuhall.yaml", "menus", "locales", "plugins", "translations"];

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
      if (!wasServer && program.getOptionValueSource("dir") === "default") refuseStrangeFolder(dir, file);
      // A folder elsewhere may be another server's, unless this one has been using it.
      const ownFolders = [
        ...pathsIn(readConfig(dir, () => undefined).plugins, dir),
        ...replace.map((each) => path.resolve(each)),
      ];
      const unlock = lockFolder(dir);
      const restoration = new Restoration(dir, timeStamp());
      const { unpacked, replaced } = restoration;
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
        for (const name of names)
          await restoration.replace(path.join(dir, name), path.join(server, name), name);
        await keepPackages(restoration, dir);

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
          await restoration.replace(target, path.join(elsewhere, name), path.join(ELSEWHERE_PART, name));
        }
        for (const name of namesIn(elsewhere)) {
          const message = `No plugin that is on gave a place for "${name}". It is still in the backup, under ${ELSEWHERE_PART}/.`;
          terminal.report(new Fault("restore-unplaced", message, { file }));
        }
        await restoration.commit();
      } catch (error) {
        await terminal.close();
        await restoration.undo().catch((cause: unknown) => Promise.reject(unfinished(cause)));
        throw error instanceof Fault || error instanceof Faults ? error : unusable(file, error);
      } finally {
        unlock();
      }
      terminal.print(`Restored ${terminal.shorten(file)}${wasServer ? "" : ` into ${dir}`}.`);
      if (existsSync(replaced)) terminal.print(`What it replaced is in ${terminal.shorten(replaced)}`);
    });
}

/** A backup holds no installed packages. Those that a plugin has now will do, if it asks for the same ones. */
async function keepPackages(restoration: Restoration, dir: string): Promise<void> {
  const manifestIn = (folder: string) =>
    existsSync(path.join(folder, "package.json")) && readFileSync(path.join(folder, "package.json"), "utf8");
  for (const name of ["", ...namesIn(path.join(dir, "plugins"))]) {
    const [before, now] = [restoration.replaced, dir].map((root) => path.join(root, "plugins", name)) as [
      string,
      string,
    ];
    const packages = path.join(now, "node_modules");
    // One that is a link leads to a folder that is not the server's.
    const isOwn = lstatSync(before, { throwIfNoEntry: false })?.isDirectory();
    if (isOwn && existsSync(now) && !existsSync(packages) && manifestIn(before) === manifestIn(now))
      await restoration.move(path.join(before, "node_modules"), packages);
  }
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
    if (!existsSync(file)) throw unusable(file, "there is no such file");
    throw unusable(
      file,
      /No END header/.test(causeOf(error)) ? "it is cut short, or is not a ZIP file" : error,
    );
  }
  if (semver.gt(made, version)) throw unusable(file, `Menuhall ${made} made it, and this is only ${version}`);
  return zip;
}

function unpack(zip: AdmZip, folder: string, file: string): void {
  try {
    const clash = clashAmong(zip.getEntries().map(({ entryName }) => entryName));
    if (clash) throw new Error(clash);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const entry of zip.getEntries()) {
      const target = path.join(folder, entry.entryName);
      if (!isInside(folder, target)) throw new Error(`${entry.entryName} leads out of it`);
      mkdirSync(entry.isDirectory ? target : path.dirname(target), { recursive: true });
      if (!entry.isDirectory)
        writeFileSync(target, entry.getData(), { mode: entry.header.fileAttr | 0o600, flush: true });
    }
    if (isDamaged(databaseFile(path.join(folder, SERVER_PART)))) throw new Error("its database is damaged");
  } catch (error) {
    throw unusable(file, error);
  }
}

/** Somebody who forgot to change folder would have a second server, and their own files moved aside. */
function refuseStrangeFolder(dir: string, backup: string): void {
  const isHarmless = (name: string) =>
    name.startsWith(".") || [backup, path.join(dir, BACKUPS)].includes(path.join(dir, name));
  if (namesIn(dir).every(isHarmless)) return;
  throw new Fault(
    "folder-missing",
    `${dir} is not a server folder, and has other files in it. Nothing has changed. Name the folder to restore into with --dir.`,
  );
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

function unfinished(error: unknown): Fault {
  const cure = "Once that is mended, the next menuhall command puts everything back.";
  return new Fault(
    "restore-unfinished",
    `The restore failed, and cannot be undone yet: ${causeOf(error)}. ${cure}`,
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
