import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundle } from "../plugins/web/client/bundle.js";

/** Writes the web client's files, ready to serve, into a folder. */
export async function buildWebClient(folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of await bundle()) writeFileSync(path.join(folder, name), bytes);
}
