import { readCredits } from "./attribution.ts";
import { freeName, pack } from "./export.ts";
import type { LibraryLocation } from "./library-location.ts";
import { isChanged, mergeUnit, unitsAtOdds, type MergedUnit } from "./merge.ts";
import { parseMetadata, styledLike } from "./metadata.ts";
import { Obstacle } from "./obstacle.ts";
import { isMetadata, lineage, slugOf, unitOf } from "./paths.ts";
import { exportedSince, realDifferences, survey, type Survey } from "./pending.ts";
import { editorsRecord, syncedRecord } from "./records.ts";
import { Repository } from "./repository.ts";
import { respell } from "./spelling.ts";
import { transact, type Write } from "./transaction.ts";
import { differences, lfsOidOf, withCrlf, type Files } from "./versions.ts";

/** What an admin has been warned of, and has agreed to. */
export interface Warning {
  /** How many files have local changes. */
  pending: number;
  /** The documents and loose files whose local changes upstream's would replace. */
  overwritten: string[];
}

/** What a sync did. Each list is of documents' folders, or of files outside any. */
export interface Synced {
  added: string[];
  changed: string[];
  removed: string[];
  /** Metadata files that arrived broken. */
  broken: string[];
  /** Symbolic links and submodules, which are left out. */
  skipped: string[];
  /** Documents and files with names that this disk cannot hold, which are left out too. */
  unfit: string[];
  /** The ZIP of what was overwritten. */
  saved: string | undefined;
  pending: number;
}

export async function fetchUpstream(location: LibraryLocation): Promise<string> {
  return (await Repository.open(location)).fetch(location.remote);
}

/**
 * Brings a fetched commit into the library. If that calls for a warning that `agreed` does not cover,
 * it changes nothing and gives the warning. Call it with the library's lock held.
 */
export async function sync(
  location: LibraryLocation,
  commit: string,
  { agreed, hasEditors }: { agreed?: Warning; hasEditors: boolean },
): Promise<{ warning: Warning } | { synced: Synced }> {
  const repository = await Repository.open(location);
  const upstream = await repository.tree(commit);
  if (upstream.files.size === 0) throw new Obstacle("no-library");
  const state = await sinceCommonAncestor(await survey(repository), commit);
  const units = await merge(state, upstream.files);

  const touched = units.filter(({ local, files }) => isChanged(local, files));
  const overwritten = units.filter(({ conflicts }) => conflicts.length > 0).map(({ unit }) => unit);
  const accepted = new Set(agreed?.overwritten);
  const deservesWarning = touched.length > 0 && (hasEditors || state.pending.length > 0);
  if (agreed ? overwritten.some((unit) => !accepted.has(unit)) : deservesWarning || overwritten.length > 0)
    return { warning: { pending: state.pending.length, overwritten } };

  const stillPending = await pendingAfter(repository, units);
  const arrived = (file: string, { base, upstream }: MergedUnit) =>
    base.get(file)?.id !== upstream.get(file)?.id;
  const broken = units.flatMap((unit) =>
    [...unit.upstream]
      .filter(([file, version]) => isMetadata(file) && arrived(file, unit) && !parseMetadata(version.read()))
      .map(([file]) => file),
  );
  // Left behind, the stand-in for a link that upstream has dropped would pass for a file made here.
  const dropped = [...state.local.standIns].filter(([file]) => !upstream.links.has(file));
  const saved = await replace(state, touched, overwritten, [
    ...dropped.map(([file, found]) => ({ file, found, bytes: undefined })),
    syncedRecord.change({ commit }),
    editorsRecord.change(editorsOf(location.dir, stillPending)),
  ]);
  // The sync has happened, and the fetched ref keeps its commit until the next one.
  await repository.keep(commit).catch(() => undefined);
  await respell(location.dir, upstream.spellings);

  const where = (test: (unit: MergedUnit) => boolean) => touched.filter(test).map(({ unit }) => unit);
  const hasUnit = new Set([...upstream.files.keys()].map(unitOf));
  const isNew = ({ unit, local }: MergedUnit) => unit.endsWith("/") && local.size === 0;
  const isGone = ({ unit, files }: MergedUnit) => unit.endsWith("/") && files.size === 0;
  return {
    synced: {
      added: where(isNew),
      changed: where((unit) => !isNew(unit) && !isGone(unit)),
      removed: where(isGone),
      broken,
      skipped: [...upstream.links].filter((link) => !state.base.links.has(link)),
      unfit: [...new Set(upstream.unfit.map((file) => (hasUnit.has(unitOf(file)) ? file : unitOf(file))))],
      saved,
      pending: stillPending.length,
    },
  };
}

/** Puts one document, or one loose file, back as it was last synced, and gives the ZIP of what it was. */
export async function discard(location: LibraryLocation, unit: string): Promise<string | undefined> {
  const state = await survey(await Repository.open(location));
  const sides = unitsAtOdds({
    base: state.base.files,
    local: state.local.files,
    upstream: state.base.files,
  }).get(unit);
  if (!sides) return undefined;
  await state.repository.load(sides.base.values());
  const others = state.pending.filter((file) => unitOf(file) !== unit);
  const restored = { local: sides.local, files: sides.base };
  return replace(state, [restored], [unit], [editorsRecord.change(editorsOf(location.dir, others))]);
}

/** Commits made in this clone that upstream lacks are local changes too, not things that upstream has undone. */
async function sinceCommonAncestor(state: Survey, upstream: string): Promise<Survey> {
  const { repository, commit, isSynced, local } = state;
  const ancestor = isSynced ? commit : await repository.commonAncestor(commit, upstream);
  if (ancestor === commit) return state;
  const base = await repository.tree(ancestor);
  const pending = await realDifferences(repository, base.files, local.files);
  return { ...state, commit: ancestor ?? commit, base, pending };
}

async function merge(state: Survey, upstream: Files): Promise<MergedUnit[]> {
  const { repository, base, local } = state;
  const atOdds = unitsAtOdds({ base: base.files, local: local.files, upstream });
  await repository.load(
    [...atOdds.values()].flatMap((sides) => [
      ...sides.upstream.values(),
      ...[...sides.base].filter(([file]) => isMetadata(file)).map(([, version]) => version),
    ]),
  );
  const rules = { hash: repository.hash, exported: exportedSince(state), rewrite: styledLike };
  const units: MergedUnit[] = [];
  for (const [unit, sides] of atOdds) units.push(await mergeUnit(unit, sides, rules));
  return units;
}

function pendingAfter(repository: Repository, units: MergedUnit[]): Promise<string[]> {
  const all = (side: "upstream" | "files") => new Map(units.flatMap((unit) => [...unit[side]]));
  return realDifferences(repository, all("upstream"), all("files"));
}

function editorsOf(dir: string, pending: string[]): Record<string, string[]> {
  const places = new Set([...pending, ...pending.map(unitOf)]);
  return Object.fromEntries(Object.entries(editorsRecord.read(dir)).filter(([place]) => places.has(place)));
}

/** Writes the units' new files, with a ZIP of the local changes in `overwritten`, as one transaction. */
async function replace(
  state: Survey,
  units: Pick<MergedUnit, "local" | "files">[],
  overwritten: string[],
  others: Write[],
): Promise<string | undefined> {
  const { repository, base, local, pending } = state;
  const style = (await repository.checksOutCrlf()) ? withCrlf : (bytes: Buffer) => bytes;
  const writes: Write[] = units.flatMap((unit) =>
    differences(unit.local, unit.files).map((file) => {
      const bytes = unit.files.get(file)?.read();
      if (bytes && lfsOidOf(bytes)) throw new Obstacle("lfs", file);
      return { file, bytes: bytes && style(bytes), found: unit.local.get(file)?.id };
    }),
  );
  // A link that came with the clone makes way for what upstream has put in its place. Any other stops the sync.
  const written = new Set(writes.flatMap(({ file }) => lineage(file)));
  for (const file of local.links)
    if (base.links.has(file) && written.has(file)) writes.push({ file, bytes: undefined });

  const doomed = new Set(overwritten);
  const files = pending.filter((file) => doomed.has(unitOf(file)));
  const saved = files.length > 0 ? freeName(repository.dir, "overwritten") : undefined;
  if (saved) {
    const slugs = new Set(files.map(slugOf));
    const credits = readCredits(repository.dir).filter((credit) => slugs.has(credit.folder_name));
    writes.unshift({ file: saved, bytes: pack(state, files, credits) });
  }
  await transact(repository.dir, [...writes, ...others], repository.hash);
  return saved;
}
