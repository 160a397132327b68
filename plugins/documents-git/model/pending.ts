import { decodeText } from "menuhall";
import { diffLines } from "diff";
import type { Exported } from "./merge.ts";
import { isEquivalent, parseMetadata, withoutDismissals } from "./metadata.ts";
import { isMetadata, unitOf } from "./paths.ts";
import { editorsRecord, exportedRecord, syncedRecord } from "./records.ts";
import { Repository } from "./repository.ts";
import type { LibraryLocation } from "./library-location.ts";
import { differences, type Files, type Tree, type Version } from "./versions.ts";

/** As many pending files as are listed by name. */
const LISTED = 1000;
const LOOKS = 5;

export interface PendingFile {
  file: string;
  kind: "added" | "changed" | "deleted";
  /** Empty for a change made outside the app. */
  editors: string[];
}

export interface Pending {
  count: number;
  listed: PendingFile[];
}

/** A library beside the commit that its changes were made against. */
export interface Survey {
  repository: Repository;
  commit: string;
  /** Whether that commit came by a sync, not from `HEAD`. */
  isSynced: boolean;
  base: Tree;
  local: Tree;
  pending: string[];
}

export async function survey(repository: Repository): Promise<Survey> {
  const { commit: synced } = syncedRecord.read(repository.dir);
  const isSynced =
    synced !== undefined &&
    (await repository.has(synced)) &&
    (await repository.commonAncestor(synced, repository.head)) !== synced;
  const commit = isSynced ? synced : repository.head;
  const base = await repository.tree(commit);
  const local = await repository.workingTree(base);
  const pending = await realDifferences(repository, base.files, local.files);
  return { repository, commit, isSynced, base, local, pending };
}

/** Metadata that differs only in layout or in dismissals has nothing to tell upstream. */
export async function realDifferences(repository: Repository, base: Files, local: Files): Promise<string[]> {
  const files = differences(base, local);
  const comparable = new Set(files.filter((file) => isMetadata(file) && local.has(file)));
  await repository.load([...comparable].map((file) => base.get(file)));
  return files.filter((file) => {
    if (!comparable.has(file)) return true;
    const [before, after] = [base.get(file), local.get(file)].map(
      (each) => each && parseMetadata(each.read()),
    );
    if (!base.has(file) && unitOf(file) === file) return !after || !isHollow(after);
    return !after || !isEquivalent(before, after);
  });
}

/** `{}`, or `{ "alerts": {} }`: what is left of a file whose last entry was removed. */
function isHollow(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.values(value).every(isHollow);
}

/** Looking takes no lock, so that no save waits on it. A file may go meanwhile, and then it starts again. */
function despiteDeletions<Args extends unknown[], T>(look: (...args: Args) => Promise<T>) {
  return async (...args: Args): Promise<T> => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await look(...args);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT" || attempt === LOOKS) throw error;
      }
    }
  };
}

export const findPending = despiteDeletions(listPending);
export const compare = despiteDeletions(changedLines);

async function listPending(location: LibraryLocation): Promise<Pending> {
  const { base, local, pending } = await survey(await Repository.open(location));
  const editors = editorsRecord.read(location.dir);
  const listed = pending.slice(0, LISTED).map((file): PendingFile => {
    const kind = !base.files.has(file) ? "added" : local.files.has(file) ? "changed" : "deleted";
    return {
      file,
      kind,
      editors: [...new Set([...(editors[file] ?? []), ...(editors[unitOf(file)] ?? [])])],
    };
  });
  return { count: pending.length, listed };
}

/** The earlier exports of the files that upstream has not changed since, whether or not they are still pending. */
export function exportedSince({ repository, base }: Survey, files?: readonly string[]): Exported {
  const record = exportedRecord.read(repository.dir);
  const current = (files ?? Object.keys(record)).filter(
    (file) => record[file] && record[file].from === base.files.get(file)?.id,
  );
  return Object.fromEntries(current.map((file) => [file, record[file]?.versions]));
}

/** The lines that a pending file has lost and gained, in order. Undefined if it cannot be compared as text. */
async function changedLines(
  location: LibraryLocation,
  file: string,
): Promise<{ added: boolean; text: string }[] | undefined> {
  const { repository, base, local } = await survey(await Repository.open(location));
  await repository.load([base.files.get(file)]);
  const [before, after] = [base, local].map(({ files }) => textOf(file, files.get(file)));
  if (before === undefined || after === undefined) return undefined;
  return diffLines(before, after, { ignoreNewlineAtEof: true, timeout: 5000 })
    ?.filter(({ added, removed }) => added || removed)
    .map(({ added, value }) => ({ added, text: value.trimEnd() }));
}

function textOf(file: string, version: Version | undefined): string | undefined {
  if (!version) return "";
  const metadata = isMetadata(file) && parseMetadata(version.read());
  try {
    return metadata
      ? JSON.stringify(withoutDismissals(metadata), null, 2)
      : decodeText(version.read(), file).text;
  } catch {
    return undefined;
  }
}
