import { writeDurably } from "menuhall";
import { readFile } from "node:fs/promises";
import type { Metadata } from "../api.ts";
import { parseMetadata, rewriteMetadata } from "./json.ts";
import { ifThere } from "./texts.ts";

/** Reads a metadata file again, so that hand edits survive, and writes what `change` alters. A broken file is never overwritten. */
export async function patchFile(file: string, change: (metadata: Metadata) => void): Promise<Metadata> {
  const original = await ifThere(readFile(file));
  const metadata = original ? parseMetadata(original, file) : {};
  const before = JSON.stringify(metadata);
  change(metadata);
  if (JSON.stringify(metadata) !== before) await writeDurably(file, rewriteMetadata(original, metadata));
  return metadata;
}
