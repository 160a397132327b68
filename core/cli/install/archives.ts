// Unpacks other people's archives. Nothing is written until every path in one has been found to stay inside its folder.
import { lstatSync, mkdirSync, readdirSync, readlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { clashAmong } from "../../files/names.ts";
import { isInside } from "../../files/paths.ts";
import { causeOf, Fault } from "../../kernel/fault.ts";

const MAX_BYTES = 500_000_000;

interface Member {
  name: string;
  size: number;
  /** Where it leads, from the top of the archive, if it is a link. */
  target?: string;
}

export async function unpack(file: string, into: string): Promise<void> {
  mkdirSync(into, { recursive: true });
  try {
    await (/\.zip$/i.test(file) ? unzip : untar)(file, into);
  } catch (error) {
    throw error instanceof Fault
      ? error
      : new Fault("plugin-source", `This is not a ZIP or a tarball that can be read: ${causeOf(error)}.`, {
          file,
        });
  }
}

async function unzip(file: string, into: string): Promise<void> {
  const entries = new (await import("adm-zip")).default(file).getEntries();
  vet(
    entries.map(({ entryName, header }) => ({ name: entryName, size: header.size })),
    file,
  );
  for (const entry of entries) {
    // Some of Windows' own tools write backslashes.
    const name = entry.entryName.replaceAll("\\", "/");
    if (name.endsWith("/")) continue;
    mkdirSync(path.dirname(path.join(into, name)), { recursive: true });
    writeFileSync(path.join(into, name), entry.getData());
  }
}

async function untar(file: string, into: string): Promise<void> {
  const tar = await import("tar");
  const members: Member[] = [];
  await tar.list({
    file,
    strict: true,
    onReadEntry({ path: name, size, type, linkpath }) {
      const isRelative = type === "SymbolicLink" && !path.posix.isAbsolute(linkpath!);
      members.push({ name, size, target: isRelative ? path.posix.join(name, "..", linkpath!) : linkpath });
    },
  });
  vet(members, file);
  await tar.extract({ file, cwd: into, strict: true, preserveOwner: false });
}

function vet(members: readonly Member[], file: string): void {
  const leadsOut = (name = "") => /^([\\/]|[a-z]:)/i.test(name) || name.split(/[\\/]/).includes("..");
  const stray = members.find(({ name, target }) => leadsOut(name) || leadsOut(target));
  if (stray) throw outside(stray.name, file);
  const clash = clashAmong(members.map(({ name }) => name.replaceAll("\\", "/")));
  if (clash) throw new Fault("plugin-source", `It cannot be unpacked here: ${clash}.`, { file });
  if (members.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES)
    throw new Fault("plugin-source", `It unpacks to more than ${MAX_BYTES / 1e6} MB.`, { file });
}

/** A link out of a plugin could have the server's files served as its sounds, or saved in a backup. */
export function refuseLinksOut(dir: string, folder = dir): void {
  for (const file of readdirSync(folder).map((name) => path.join(folder, name))) {
    const stats = lstatSync(file);
    if (stats.isDirectory()) refuseLinksOut(dir, file);
    else if (
      stats.isSymbolicLink() &&
      (readlinkSync(file).split(/[\\/]/).includes("..") ||
        !isInside(dir, path.resolve(folder, readlinkSync(file))))
    )
      throw outside(path.relative(dir, file));
  }
}

function outside(name: string, file?: string): Fault {
  return new Fault(
    "plugin-source",
    `${JSON.stringify(name)} leads outside the plugin's folder, so nothing was installed.`,
    { file },
  );
}
