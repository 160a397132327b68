// The maintainer's end: merges an export into a clone.
import { Fault } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import path from "node:path";
import type { Archive } from "./archive.ts";
import { isChanged, mergeUnit, unitsAtOdds, type Conflict, type MergedUnit } from "./merge.ts";
import { fileWithoutDismissals } from "./metadata.ts";
import { Obstacle } from "./obstacle.ts";
import { isMetadata, lineage, RECORDS } from "./paths.ts";
import { survey, type Survey } from "./pending.ts";
import type { Repository } from "./repository.ts";
import { removeIfEmpty, transact } from "./transaction.ts";
import { differences, versionOf, withCrlf, withLf, type Files, type Tree, type Version } from "./versions.ts";

type MetadataFormat = Pick<Documents, "parseMetadata" | "rewriteMetadata">;

/** What an export would do to a clone. */
export interface Plan {
  /** The documents and loose files that merge cleanly and would change. */
  clean: MergedUnit[];
  conflicts: Conflict[];
}

export async function planApply(
  repository: Repository,
  archive: Archive,
  format: MetadataFormat,
): Promise<Plan> {
  const state = await survey(repository);
  const base = await baseOf(archive, state);
  const clone = state.local;
  const blocked = [...archive.files.keys(), ...archive.deleted]
    .flatMap(lineage)
    .find((step) => clone.links.has(step));
  if (blocked) throw new Obstacle("path-blocked", blocked);

  const local = serversFiles(repository, base.files, archive, format);
  const atOdds = [...unitsAtOdds({ base: base.files, local, upstream: clone.files })].filter(([, sides]) =>
    isChanged(sides.base, sides.local),
  );
  await repository.load(atOdds.flatMap(([, sides]) => [...sides.base.values()]));
  const rules = {
    hash: repository.hash,
    exported: archive.earlier,
    rewrite: format.rewriteMetadata.bind(format),
    mergeText: repository.mergeText.bind(repository),
  };
  const plan: Plan = { clean: [], conflicts: [] };
  for (const [unit, sides] of atOdds) {
    // The clone's metadata has to be readable before anything can be merged into it.
    for (const [file, version] of sides.upstream)
      if (isMetadata(file) && isChanged(sides.base, sides.upstream))
        format.parseMetadata(version.read(), file);
    const merged = await mergeUnit(unit, sides, rules);
    // A server keeps its translation of a document that upstream has deleted. Only a maintainer can bring that back.
    const revives = unit.endsWith("/") && sides.base.size > 0 && sides.upstream.size === 0;
    const conflicts: Conflict[] = revives ? [{ file: unit, deletedBy: "upstream" }] : merged.conflicts;
    plan.conflicts.push(...conflicts);
    if (conflicts.length === 0 && isChanged(sides.upstream, merged.files)) plan.clean.push(merged);
  }
  return plan;
}

export async function applyPlan(repository: Repository, { clean }: Plan): Promise<void> {
  const isCrlfClone = await repository.checksOutCrlf();
  const writes = clean.flatMap(({ upstream, files }) =>
    differences(upstream, files).map((file) => {
      const [found, bytes] = [upstream.get(file), files.get(file)?.read()];
      const hasCrlf = found ? found.lfId !== undefined : isCrlfClone;
      return { file, found: found?.id, bytes: bytes && (hasCrlf ? withCrlf(bytes) : withLf(bytes)) };
    }),
  );
  await transact(repository.dir, writes, repository.hash);
  removeIfEmpty(path.join(repository.dir, RECORDS));
}

/** The library that an export's changes were made against. */
async function baseOf({ commit }: Archive, clone: Survey): Promise<Tree> {
  if (commit === undefined) return clone.base;
  const { repository } = clone;
  const unusable = (cause: string) =>
    new Fault("export-base-unknown", `The export was made against commit ${commit}, ${cause}`);
  if (!(await repository.has(commit)))
    throw unusable(
      "which this clone lacks. Run git pull, and try again. If upstream lacks it too, ask the server's admin to sync and export again.",
    );
  const base = await repository.tree(commit);
  // What the clone has yet to pull would pass for changes that it had made.
  const isBehind = (await repository.commonAncestor(commit, clone.commit)) === clone.commit;
  if (isBehind && isChanged(clone.base.files, base.files))
    throw unusable("which is ahead of this clone. Run git pull, and try again.");
  return base;
}

/** The library as the exporting server had it. */
function serversFiles({ hash }: Repository, base: Files, archive: Archive, format: MetadataFormat): Files {
  const files = new Map<string, Version>(base);
  for (const file of archive.deleted) files.delete(file);
  for (const [file, bytes] of archive.files) {
    const clean = isMetadata(file) ? fileWithoutDismissals(bytes, format.parseMetadata(bytes, file)) : bytes;
    files.set(file, versionOf(clean, hash));
  }
  return files;
}
