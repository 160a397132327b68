import { writeDurably } from "menuhall";
import { ATTRIBUTION, EXPORTS, HISTORY, RECORDS } from "./paths.ts";
import { readIfThere } from "./records.ts";

const LOCAL_ONLY = ["independent/", ATTRIBUTION, "_attribution.broken-*", `${EXPORTS}/`, `${RECORDS}/`];

/** Adds the rules that an ignore file lacks. `prefix` is the way from that file's top folder to the library. */
export async function addIgnoreRules(file: string, prefix = ""): Promise<void> {
  const top = `/${prefix.replace(/[\\*?[]/g, "\\$&")}`;
  const rules = [...LOCAL_ONLY.map((name) => top + name), `${HISTORY}/`, ".*.tmp"];
  const text = readIfThere(file)?.toString() ?? "";
  const missing = rules.filter((rule) => !text.split(/\r?\n/).includes(rule));
  if (missing.length === 0) return;
  const gap = text && !text.endsWith("\n") ? "\n" : "";
  await writeDurably(file, `${text}${gap}# Files that stay on this server.\n${missing.join("\n")}\n`);
}
