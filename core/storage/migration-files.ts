import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { listFolder } from "../files/folders.ts";
import { readText } from "../files/text.ts";
import { causeOf, Fault } from "../kernel/fault.ts";

const journalSchema = z.object({ entries: z.array(z.object({ tag: z.string(), when: z.number() })) });

export interface Migration {
  file: string;
  when: number;
  sql: string;
  /** What may have been recorded for it: with either kind of line end, or for its bytes as they are. */
  hashes: string[];
}

export const journalFileIn = (folder: string) => path.join(folder, "meta", "_journal.json");

/** A folder's migrations, oldest first. Throws if any is out of order, or is not in the journal. */
export function readMigrations(folder: string): Migration[] {
  const journal = journalFileIn(folder);
  const mistake = (message: string, file = journal) => new Fault("migration-files", message, { file });
  const { text } = readText(journal);
  let entries;
  try {
    ({ entries } = journalSchema.parse(JSON.parse(text)));
  } catch (error) {
    throw mistake(`Expected JSON with "entries", each with a "tag" and a "when": ${causeOf(error)}`);
  }
  const migrations = entries.map(({ tag, when }, index) => {
    if (when <= (entries[index - 1]?.when ?? 0))
      throw mistake(`The "when" of ${tag} must be larger than the one before.`);
    const file = path.join(folder, `${tag}.sql`);
    const sql = readText(file).text;
    const hashes = [sql, sql.replaceAll("\n", "\r\n"), readFileSync(file, "utf8")].map((form) =>
      createHash("sha256").update(form).digest("hex"),
    );
    return { file, when, sql, hashes };
  });
  const stray = listFolder(folder, /\.sql$/).find((file) => !migrations.some((each) => each.file === file));
  if (stray) throw mistake("This file would never run. Give it an entry in meta/_journal.json.", stray);
  // One that has yet to be written must not be noted as run.
  return migrations.filter(({ sql }) => sql.replace(/--.*/g, "").trim());
}
