// Who made a document, and who saved each of its texts. It is kept in `_history/`, and so stays on this server.
import { writeDurably, z, type Account } from "menuhall";
import { readFileSync } from "node:fs";
import path from "node:path";
import { HISTORY_FOLDER } from "./history.ts";
import { hashOf } from "./texts.ts";

const KEPT = 300;
/** `creator` is a uuid. `texts` has a name for the hash of each text. */
const schema = z.object({ creator: z.string().optional(), texts: z.record(z.string(), z.string()) });
const fileIn = (folder: string) => path.join(folder, HISTORY_FOLDER, "authors.json");

export function authorsOf(folder: string): z.infer<typeof schema> {
  try {
    return schema.parse(JSON.parse(readFileSync(fileIn(folder), "utf8")));
  } catch {
    return { texts: {} };
  }
}

/** A save stands even if this cannot be written. */
export async function noteAuthor(
  folder: string,
  { name, uuid }: Account,
  text: string,
  isCreator = false,
): Promise<void> {
  const { creator = isCreator ? uuid : undefined, texts } = authorsOf(folder);
  const latest = [...Object.entries(texts), [hashOf(text), name]].slice(-KEPT);
  await writeDurably(fileIn(folder), JSON.stringify({ creator, texts: Object.fromEntries(latest) })).catch(
    () => undefined,
  );
}
