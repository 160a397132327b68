// A document's `_history/`: earlier versions as `en_2026-02-28T14-30-00Z.md`, and in `source/`, the source as
// each translation last followed it.
import { writeDurably, whenFree } from "menuhall";
import { readdir, rm } from "node:fs/promises";
import path from "node:path";
import type { StoredDocument, StoredTranslation } from "./records.ts";
import { ifThere, readText } from "./texts.ts";

export const HISTORY_FOLDER = "_history";
const KEPT_VERSIONS = 5;
const VERSION_NAME = /^(.+)_(\d{4})-?(\d\d)-?(\d\d)T(\d\d)-?(\d\d)-?(\d\d)(\.\d+)?Z\.md$/;

export interface Version {
  file: string;
  /** When a later save replaced it. */
  time: number;
}

/** Newest first. */
export function versionsOf(document: StoredDocument, { code }: StoredTranslation): Promise<Version[]> {
  return listed(path.join(document.folder, HISTORY_FOLDER), code);
}

/** Keeps a text that is about to be replaced, and gives back its file. */
export async function keepVersion(
  document: StoredDocument,
  translation: StoredTranslation,
  bytes: Buffer,
): Promise<string> {
  const [newest] = await versionsOf(document, translation);
  const time = Math.max(Date.now(), (newest?.time ?? 0) + 1);
  const file = path.join(document.folder, HISTORY_FOLDER, nameOf(translation.code, time));
  await writeDurably(file, bytes);
  return file;
}

export async function dropOldVersions(
  document: StoredDocument,
  translation: StoredTranslation,
): Promise<void> {
  for (const { file } of (await versionsOf(document, translation)).slice(KEPT_VERSIONS))
    await whenFree(() => rm(file));
}

/** A snapshot is named for the save that it goes with, so one that a sync or a hand edit has overtaken is not used. */
export async function keepSnapshot(
  folder: string,
  code: string,
  checked: number,
  source: string,
): Promise<void> {
  const snapshots = path.join(folder, HISTORY_FOLDER, "source");
  await writeDurably(path.join(snapshots, nameOf(code, checked)), source);
  for (const { file, time } of await listed(snapshots, code))
    if (time !== checked) await whenFree(() => rm(file));
}

export async function snapshotOf(
  document: StoredDocument,
  { code, checked }: StoredTranslation,
): Promise<string | undefined> {
  const snapshots = await listed(path.join(document.folder, HISTORY_FOLDER, "source"), code);
  const snapshot = snapshots.find(({ time }) => time === checked);
  return snapshot && (await readText(snapshot.file)).text;
}

function nameOf(code: string, time: number): string {
  return `${code}_${new Date(time).toISOString().replaceAll(":", "-")}.md`;
}

async function listed(folder: string, code: string): Promise<Version[]> {
  const versions = ((await ifThere(readdir(folder, { withFileTypes: true }))) ?? []).flatMap((entry) => {
    const [, owner, year, month, day, hour, minute, second, fraction = ""] =
      VERSION_NAME.exec(entry.name) ?? [];
    const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}Z`);
    return owner === code && entry.isFile() && time ? { file: path.join(folder, entry.name), time } : [];
  });
  return versions.sort((a, b) => b.time - a.time);
}
