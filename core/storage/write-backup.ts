// Runs on a thread of its own, since it reads and packs every file of the server.
import AdmZip from "adm-zip";
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { version } from "../files/folders.ts";
import { writeDurably } from "../files/write.ts";
import { BACKUPS, ELSEWHERE_PART, MANIFEST, SERVER_PART, snapshotDatabase } from "./archive.ts";
import { databaseFile } from "./database.ts";

/** Paths in the server folder that belong to this machine or this run. The database is saved as a snapshot. */
const NOT_DATA = new RegExp(
  `^(${BACKUPS}|\\.git|data/(inbox|installing|server\\.lock.*|menuhall\\.db.*|before-migration-.*))$`,
);

/** `elsewhere` has the folders that plugins keep outside the server's, by name. Gives how many files were saved. */
export async function writeBackup(dir: string, file: string, elsewhere: [string, string][]): Promise<number> {
  const zip = new AdmZip();
  zip.addFile(MANIFEST, Buffer.from(JSON.stringify({ version, made: new Date() })));
  addDatabase(zip, dir);
  addTree(zip, dir, SERVER_PART, (name) => NOT_DATA.test(name.slice(SERVER_PART.length + 1)));
  for (const [name, other] of elsewhere) addTree(zip, other, `${ELSEWHERE_PART}/${name}`, () => false);
  await writeDurably(file, zip.toBuffer(), { mode: 0o600 }); // It holds password hashes, and perhaps a TLS key.
  return zip.getEntries().filter((entry) => !entry.isDirectory).length - 1;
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
