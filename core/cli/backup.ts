import type AdmZip from "adm-zip";
import type { Command } from "commander";
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { version } from "../files/folders.ts";
import { isInside } from "../files/paths.ts";
import { writeDurably } from "../files/write.ts";
import { Fault } from "../kernel/fault.ts";
import { databaseFile } from "../storage/database.ts";
import {
  BACKUPS,
  ELSEWHERE_PART,
  MANIFEST,
  pathsIn,
  SERVER_PART,
  snapshotDatabase,
  timeStamp,
} from "./archive.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

/** Paths in the server folder that belong to this machine or this run. The database is saved as a snapshot. */
const NOT_DATA = new RegExp(
  `^(${BACKUPS}|\\.git|data/(inbox|server\\.lock.*|menuhall\\.db.*|before-migration-.*))$`,
);

export function addBackup(program: Command, terminal: Terminal): void {
  program
    .command("backup")
    .description("save the database and the server folder as one ZIP; the server may be running")
    .argument("[file]", `the ZIP to make; by default, a new one in ${BACKUPS}/`)
    .action(async (target: string | undefined) => {
      const { dir } = terminal;
      terminal.requireServerFolder();
      const file = path.resolve(target ?? path.join(dir, BACKUPS, `menuhall-${timeStamp()}.zip`));
      if (existsSync(file))
        throw new Fault("backup-exists", "This is already there. Name a new file.", { file });

      const zip = new (await import("adm-zip")).default();
      zip.addFile(MANIFEST, Buffer.from(JSON.stringify({ version, made: new Date() })));
      addDatabase(zip, dir);
      addTree(zip, dir, SERVER_PART, (name) => NOT_DATA.test(name.slice(SERVER_PART.length + 1)));
      const folder = (name: string, other: string) => {
        if (!isInside(dir, other)) addTree(zip, other, `${ELSEWHERE_PART}/${name}`, () => false);
      };
      const host = await terminal.boot("inspect");
      await host.hooks.emit("cli:backup", { ...terminal.call([file], {}), folder });
      for (const { name, key, scope } of host.plugins.known) {
        for (const other of scope ? [] : pathsIn(host.running.config.plugins[key], dir))
          if (!isInside(dir, other) && existsSync(other))
            terminal.warn(`${name} is not on, so ${other} is not in this backup.`);
      }
      if (terminal.failed) return terminal.warn("No backup was made.");

      // It holds password hashes, and perhaps a TLS key.
      const mask = process.umask(0o077);
      await writeDurably(file, zip.toBuffer()).finally(() => process.umask(mask));
      const files = zip.getEntries().filter((entry) => !entry.isDirectory).length - 1;
      terminal.print(`Saved ${counted(files, "file")} in ${terminal.shorten(file)}`);
    });
}

function addDatabase(zip: AdmZip, dir: string): void {
  if (!existsSync(databaseFile(dir))) return;
  const scratch = mkdtempSync(path.join(tmpdir(), "menuhall-backup-"));
  try {
    const copy = path.join(scratch, "copy.db");
    snapshotDatabase(dir, copy);
    zip.addFile(`${SERVER_PART}/data/${path.basename(databaseFile(dir))}`, readFileSync(copy), "", 0o600);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Installed packages can be had again. A folder of data may have the same name. */
function isInstalled(file: string, name: string): boolean {
  if (path.basename(file) !== "node_modules") return false;
  const isWithCode = new RegExp(`^${SERVER_PART}/(plugins/|node_modules$)`).test(name);
  return isWithCode || existsSync(path.join(file, "..", "package.json"));
}

/** Links are followed, so that a backup stands alone; `trail` keeps one from leading round in a circle. */
function addTree(
  zip: AdmZip,
  file: string,
  name: string,
  skips: (name: string) => boolean,
  trail: string[] = [],
): void {
  if (skips(name) || isInstalled(file, name)) return;
  try {
    const stats = statSync(file);
    if (stats.isFile()) zip.addFile(name, readFileSync(file), "", stats.mode & 0o777);
    if (!stats.isDirectory() || trail.includes(realpathSync(file))) return;
    zip.addFile(`${name}/`, Buffer.alloc(0), "", stats.mode & 0o777);
    for (const child of readdirSync(file))
      addTree(zip, path.join(file, child), `${name}/${child}`, skips, [...trail, realpathSync(file)]);
  } catch (error) {
    // A running server may delete a file between the listing and the reading.
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
}
