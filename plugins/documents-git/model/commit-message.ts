import type { Credit } from "./attribution.ts";
import type { MergedUnit } from "./merge.ts";
import { slugOf } from "./paths.ts";
import { differences } from "./versions.ts";

const SUBJECT_LENGTH = 72;
const VERBS: Record<string, string> = { create: "created", translation_add: "translated", edit: "edited" };

/** A message for `git commit` that lists what changed and credits whoever changed it. */
export function commitMessage(units: MergedUnit[], credits: Credit[]): string[] {
  const names = units.map(({ unit }) => slugOf(unit) ?? unit);
  const named = `Update ${new Intl.ListFormat("en").format(names)}`;
  const subject = named.length <= SUBJECT_LENGTH ? named : "Update shared documents";

  const changes = units.flatMap(({ unit, upstream, files }) => {
    if (files.size === 0) return `- Delete ${unit}`;
    const verbOf = (file: string) => (!upstream.has(file) ? "Add" : files.has(file) ? "Change" : "Delete");
    return differences(upstream, files).map((file) => `- ${verbOf(file)} ${file}`);
  });

  const applied = new Set(names);
  const deeds = new Map<string, Set<string>>();
  for (const { editor, change_type, folder_name, locale } of credits) {
    if (!applied.has(folder_name)) continue;
    const verb = Object.hasOwn(VERBS, change_type) ? VERBS[change_type] : "changed";
    deeds.set(editor, (deeds.get(editor) ?? new Set<string>()).add(`${verb} ${folder_name} (${locale})`));
  }
  const thanks = [...deeds].map(([editor, done]) => `- ${editor}: ${[...done].join(", ")}`);
  const lines = [subject, "", ...changes, ...(thanks.length > 0 ? ["", "Contributed by:", ...thanks] : [])];
  // A name from the archive must not start a line of its own, or drive the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, " "));
}
