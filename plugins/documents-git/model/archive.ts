// Reads an export. It comes from a stranger, so nothing in it is trusted.
import AdmZip from "adm-zip";
import { causeOf, Fault, z } from "menuhall";
import { statSync } from "node:fs";
import { creditsSchema, type Credit } from "./attribution.ts";
import type { Exported } from "./merge.ts";
import { parseJson } from "./metadata.ts";
import { SHARED, travels } from "./paths.ts";
import { commitSchema } from "./records.ts";

const MEGABYTE = 1024 * 1024;
const LIMITS = { entries: 60_000, fileBytes: 16 * MEGABYTE, totalBytes: 128 * MEGABYTE };
const MANIFESTS = ["attribution.json", "base.json", "deleted.json"];
const FILE_TYPE = { mask: 0o170000, link: 0o120000 };

const baseSchema = z.object({
  commit: commitSchema,
  earlier: z.record(z.string(), z.array(z.unknown())).optional(),
});

export interface Archive {
  files: Map<string, Buffer>;
  deleted: string[];
  credits: Credit[];
  /** A PlayPalace server's export names none. */
  commit: string | undefined;
  earlier: Exported;
}

export function readArchive(zip: string): Archive {
  const files = unpack(zip);
  const manifest = <T>(name: string, schema: z.ZodType<T>): T | undefined => {
    const bytes = files.get(name);
    files.delete(name);
    const parsed = bytes && schema.safeParse(parseJson(bytes));
    if (parsed?.success === false) throw notAnExport(zip, `its ${name} is malformed`);
    return parsed?.data;
  };
  const credits = manifest("attribution.json", creditsSchema);
  const base = manifest("base.json", baseSchema);
  const deleted = manifest("deleted.json", z.array(z.string())) ?? [];
  if (!credits) throw notAnExport(zip, "it has no attribution.json");
  for (const file of deleted) if (!travels(file)) throw outside(zip, file);
  return { files, deleted, credits, commit: base?.commit, earlier: base?.earlier ?? {} };
}

function unpack(zip: string): Map<string, Buffer> {
  const requireAtMost = (amount: number, limit: keyof typeof LIMITS) => {
    if (amount <= LIMITS[limit]) return;
    const limits = `${LIMITS.entries} files, ${LIMITS.fileBytes / MEGABYTE} MB a file and ${LIMITS.totalBytes / MEGABYTE} MB in all`;
    throw new Fault("export-too-large", `This archive is too large. The limits are ${limits}.`, {
      file: zip,
    });
  };
  try {
    requireAtMost(statSync(zip).size, "totalBytes");
    const archive = new AdmZip(zip);
    requireAtMost(archive.getEntryCount(), "entries");
    let total = 0;
    // adm-zip never inflates an entry past the size that its header declares.
    for (const { entryName, header, isDirectory } of archive.getEntries()) {
      const name = isDirectory ? entryName.slice(0, -1) : entryName;
      const isLink = ((header.attr >>> 16) & FILE_TYPE.mask) === FILE_TYPE.link;
      const isExpected = isDirectory ? name === SHARED : MANIFESTS.includes(name);
      if (isLink || !(isExpected || travels(name))) throw outside(zip, entryName);
      const size = Math.max(header.size, header.compressedSize);
      requireAtMost(size, "fileBytes");
      requireAtMost((total += size), "totalBytes");
    }
    const entries = archive.getEntries().filter((entry) => !entry.isDirectory);
    return new Map(entries.map((entry) => [entry.entryName, entry.getData()]));
  } catch (error) {
    throw error instanceof Fault ? error : notAnExport(zip, causeOf(error));
  }
}

function notAnExport(file: string, cause: string): Fault {
  return new Fault("export-unreadable", `This cannot be read as an export: ${cause}.`, { file });
}

function outside(file: string, entry: string): Fault {
  const message = `The archive names ${JSON.stringify(entry)}, which is not a shared file inside the library. Nothing was changed.`;
  return new Fault("export-path", message, { file });
}
