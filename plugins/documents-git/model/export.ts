import AdmZip from "adm-zip";
import { writeDurably } from "menuhall";
import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { clearCredits, readCredits, type Credit } from "./attribution.ts";
import type { LibraryLocation } from "./library-location.ts";
import { DELETED } from "./merge.ts";
import { DISMISSALS, fileWithoutDismissals, jsonFile, parseMetadata, withoutDismissals } from "./metadata.ts";
import { Obstacle } from "./obstacle.ts";
import { EXPORTS, isMetadata, slugOf } from "./paths.ts";
import { exportedSince, survey, type Survey } from "./pending.ts";
import { exportedRecord } from "./records.ts";
import { Repository } from "./repository.ts";
import { withLf, type Version } from "./versions.ts";

/** How many of a file's earlier exports are remembered. */
const REMEMBERED = 10;

/** Packs every pending change, and clears the attribution log. Call it with the library's lock held. */
export async function exportPending(
  location: LibraryLocation,
): Promise<{ zip: string; count: number } | undefined> {
  const state = await survey(await Repository.open(location));
  const { pending, base, local } = state;
  if (pending.length === 0) return undefined;

  const earlier = exportedSince(state);
  const record = pending.flatMap((file) => {
    const version = local.files.get(file);
    const now = !version
      ? DELETED
      : isMetadata(file)
        ? withoutDismissals(parseMetadata(version.read()))
        : (version.lfId ?? version.id);
    if (!now) throw new Obstacle("broken-file", file);
    const versions = [...(earlier[file] ?? []).filter((each) => !isDeepStrictEqual(each, now)), now];
    return [[file, { from: base.files.get(file)?.id, versions: versions.slice(-REMEMBERED) }] as const];
  });

  const takenBack = Object.entries(exportedRecord.read(location.dir)).filter(([file]) => earlier[file]);

  const zip = freeName(location.dir, "document_changes");
  const known = new Set([...base.files.keys(), ...local.files.keys()].map(slugOf));
  // A document that has since been moved out of `shared/` must not be named.
  const credits = readCredits(location.dir).filter((credit) => known.has(credit.folder_name));
  await writeDurably(path.join(location.dir, zip), pack(state, pending, credits));
  await exportedRecord.write(location.dir, Object.fromEntries([...takenBack, ...record]));
  await clearCredits(location.dir);
  return { zip, count: pending.length };
}

/** An export of these files, as they are on disk. */
export function pack(state: Survey, files: string[], credits: Credit[]): Buffer {
  const zip = new AdmZip();
  const deleted: string[] = [];
  for (const file of files) {
    const version = state.local.files.get(file);
    if (version) zip.addFile(file, shareable(file, version));
    else deleted.push(file);
  }
  const earlier = exportedSince(state, files);
  const hasEarlier = Object.keys(earlier).length > 0;
  zip.addFile("attribution.json", jsonFile(credits));
  zip.addFile("base.json", jsonFile({ commit: state.commit, ...(hasEarlier && { earlier }) }));
  if (deleted.length > 0) zip.addFile("deleted.json", jsonFile(deleted));
  return zip.toBuffer();
}

/** A path in `_exports/` that no ZIP has yet. */
export function freeName(dir: string, stem: string): string {
  const stamp = new Date().toISOString().replace(/[-:]|\.\d+/g, "");
  for (let attempt = 1; ; attempt++) {
    const file = `${EXPORTS}/${stem}_${stamp}${attempt > 1 ? `_${attempt}` : ""}.zip`;
    if (!existsSync(path.join(dir, file))) return file;
  }
}

function shareable(file: string, version: Version): Buffer {
  const bytes = withLf(version.read());
  if (!isMetadata(file)) return bytes;
  const value = parseMetadata(bytes);
  if (value) return fileWithoutDismissals(bytes, value);
  // Without its zero bytes, UTF-16 can be searched like any other text.
  if (bytes.toString("latin1").replaceAll("\0", "").includes(DISMISSALS))
    throw new Obstacle("broken-file", file);
  return bytes;
}
