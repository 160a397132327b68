// The three-way merge behind both sync and apply: a server's changes, laid over upstream's.
import type { Metadata } from "menuhall/plugins/documents";
import { isDeepStrictEqual } from "node:util";
import { mergeMetadata, type Fate } from "./merge-metadata.ts";
import type { Sides } from "./merge-values.ts";
import { isEquivalent, parseMetadata } from "./metadata.ts";
import { Obstacle } from "./obstacle.ts";
import { isMetadata, localeOf, METADATA, slugOf, unitOf } from "./paths.ts";
import {
  differences,
  isSame,
  pathsOf,
  versionOf,
  type Files,
  type HashName,
  type Version,
} from "./versions.ts";

/** What a server's earlier exports held for each file: a text's id, the value of metadata, or `DELETED`. */
export type Exported = Readonly<Record<string, readonly unknown[] | undefined>>;

export const DELETED = "deleted";

/** A change of the server's that upstream's has displaced. */
export interface Conflict {
  file: string;
  /** The entries, for metadata that was merged. */
  entries?: string[];
  /** The side that deleted the document, when the other changed it. */
  deletedBy?: "local" | "upstream";
}

export interface MergeRules {
  hash: HashName;
  exported: Exported;
  rewrite(original: Buffer, value: Metadata): Buffer;
  /** Without it, two edits of one text always conflict. */
  mergeText?(base: Buffer, local: Buffer, upstream: Buffer): Promise<Buffer | undefined>;
}

/** How one document, or one file outside any, comes out. */
export interface MergedUnit extends Sides<Files> {
  unit: string;
  files: Files;
  conflicts: Conflict[];
}

/** The documents and loose files that differ between the server and upstream, each with its three sides. */
export function unitsAtOdds(sides: Sides<Files>): Map<string, Sides<Files>> {
  const units = new Map<string, Sides<Map<string, Version>>>();
  for (const file of differences(sides.local, sides.upstream))
    units.set(unitOf(file), { base: new Map(), local: new Map(), upstream: new Map() });
  for (const side of ["base", "local", "upstream"] as const)
    for (const [file, version] of sides[side]) units.get(unitOf(file))?.[side].set(file, version);
  return units;
}

export function isChanged(before: Files, after: Files): boolean {
  return differences(before, after).length > 0;
}

export async function mergeUnit(unit: string, sides: Sides<Files>, rules: MergeRules): Promise<MergedUnit> {
  const { base, local, upstream } = sides;
  const result = (files: Files, conflicts: Conflict[] = []) => ({ ...sides, unit, files, conflicts });
  // To take back what was exported is a change too, though it leaves the files as they were.
  const wasExported = pathsOf(base, upstream).some((file) => rules.exported[file]);
  if (!isChanged(base, local) && !wasExported) return result(upstream);
  if (!isChanged(base, upstream)) return result(local);
  const isOwnDoing = (file: string) => cameFromHere(file, upstream.get(file), rules);
  if ((local.size === 0 || upstream.size === 0) && differences(base, upstream).every(isOwnDoing))
    return result(local);
  // A document that was deleted here and changed there comes back whole, never as a stray file.
  if (local.size === 0) return result(upstream, [{ file: unit, deletedBy: "local" }]);

  const files = new Map<string, Version>();
  const conflicts: Conflict[] = [];
  const fates = new Map<string, Fate>();
  const metadata = unit.endsWith("/") ? unit + METADATA : isMetadata(unit) ? unit : undefined;
  const versionsOf = (file: string) => ({
    base: base.get(file),
    local: local.get(file),
    upstream: upstream.get(file),
  });

  for (const file of pathsOf(base, local, upstream).filter((each) => each !== metadata)) {
    const versions = versionsOf(file);
    const merged = await mergeFile(file, versions, rules);
    if (merged.version) files.set(file, merged.version);
    if (merged.isConflict) conflicts.push({ file });
    const [locale, fate] = [localeOf(file), fateOf(versions, merged)];
    if (locale && fate) fates.set(locale, fate);
  }
  if (metadata && (upstream.size > 0 || files.size > 0 || !slugOf(metadata))) {
    const version = mergeMetadataFile(metadata, versionsOf(metadata), fates, rules, conflicts);
    if (version) files.set(metadata, version);
  } else if (metadata && local.has(metadata) && !isSame(base.get(metadata), local.get(metadata))) {
    conflicts.push({ file: metadata });
  }
  return result(files, conflicts);
}

interface MergedFile {
  version: Version | undefined;
  isConflict?: boolean;
}

async function mergeFile(
  file: string,
  sides: Sides<Version | undefined>,
  rules: MergeRules,
): Promise<MergedFile> {
  const { base, local, upstream } = sides;
  if ((isSame(local, base) && !rules.exported[file]) || isSame(local, upstream)) return { version: upstream };
  // If upstream only has what this server sent it, the local file is the newer.
  if (isSame(upstream, base) || cameFromHere(file, upstream, rules)) return { version: local };
  if (!upstream) return { version: undefined, isConflict: true };
  // A commit's file may itself have CRLF, which shows only once it is read.
  const theirs = versionOf(upstream.read(), rules.hash);
  if (isSame(local, theirs)) return { version: upstream };
  const text = base && local && (await rules.mergeText?.(base.read(), local.read(), upstream.read()));
  return text ? { version: versionOf(text, rules.hash) } : { version: upstream, isConflict: true };
}

/** Whether upstream's version of a file, or its having none, is just what an export of this server's held. */
function cameFromHere(file: string, upstream: Version | undefined, { exported, hash }: MergeRules): boolean {
  const sent = exported[file];
  if (!sent || !upstream) return sent?.includes(DELETED) ?? false;
  if (isMetadata(file)) return sent.some((value) => isEquivalent(value, parseMetadata(upstream.read())));
  const { lfId, id } = versionOf(upstream.read(), hash);
  return sent.includes(lfId ?? id);
}

function fateOf({ base, local, upstream }: Sides<Version | undefined>, merged: MergedFile): Fate | undefined {
  if (!merged.version) return "gone";
  if (!upstream) return "kept";
  if (!local || (merged.isConflict && !base)) return "taken";
  return merged.isConflict ? "overwritten" : undefined;
}

function mergeMetadataFile(
  file: string,
  versions: Sides<Version | undefined>,
  fates: ReadonlyMap<string, Fate>,
  rules: MergeRules,
  conflicts: Conflict[],
): Version | undefined {
  const valueOf = (version: Version | undefined) => version && parseMetadata(version.read());
  const [base, local, upstream] = [
    valueOf(versions.base),
    valueOf(versions.local),
    valueOf(versions.upstream),
  ];
  if (!local) {
    if (isSame(versions.local, versions.base) || isSame(versions.local, versions.upstream))
      return versions.upstream;
    if (isSame(versions.upstream, versions.base) && (versions.local || fates.size === 0))
      return versions.local;
    // Nobody can tell what a broken file was meant to say, so it is never overwritten.
    if (versions.local) throw new Obstacle("broken-file", file);
    if (versions.upstream) conflicts.push({ file });
    return versions.upstream;
  }
  // Where upstream's is broken or gone, the local one still holds the titles and privacy of what is kept.
  const sides = { base: base ?? {}, local, upstream: upstream ?? base ?? {} };
  const isNeeded = [...fates.values()].includes("kept") || !isSame(versions.local, versions.base);
  if (!upstream && !isNeeded) return versions.upstream;

  const { value, conflicts: entries } = mergeMetadata(sides, rules.exported[file] ?? [], fates);
  if (entries.length > 0) conflicts.push({ file, entries });
  if (isDeepStrictEqual(value, upstream)) return versions.upstream;
  if (isDeepStrictEqual(value, local)) return versions.local;
  const original = (upstream ? versions.upstream : versions.local)!.read();
  return versionOf(rules.rewrite(original, value), rules.hash);
}
