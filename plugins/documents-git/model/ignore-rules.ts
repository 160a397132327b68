import { writeDurably } from "menuhall";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { ATTRIBUTION, EXPORTS, HISTORY, RECORDS } from "./paths.ts";
import { findClone } from "./library-location.ts";

const LOCAL_ONLY = ["independent/", ATTRIBUTION, "_attribution.broken-*", `${EXPORTS}/`, `${RECORDS}/`];

const excludeFileOf = (top: string) => path.join(top, ".git", "info", "exclude");

/** Keeps the rules inside `.git`, so that a fresh clone does not differ from upstream. */
export function ignoreInClone(top: string, prefix: string): Promise<void> {
  return addRules(excludeFileOf(top), prefix);
}

/** Keeps the rules in the library's `.gitignore`, unless its clone has them already. */
export async function ignoreInLibrary(dir: string): Promise<void> {
  const clone = findClone(dir);
  if (clone && missingRules(excludeFileOf(clone.top), clone.prefix).length === 0) return;
  await addRules(path.join(dir, ".gitignore"), "");
}

/** `prefix` is the way from the ignore file's top folder to the library. */
function missingRules(file: string, prefix: string): string[] {
  const top = `/${prefix.replace(/[\\*?[]/g, "\\$&")}`;
  const present = textOf(file).split(/\r?\n/);
  const rules = [...LOCAL_ONLY.map((name) => top + name), `${HISTORY}/`, ".*.tmp"];
  return rules.filter((rule) => !present.includes(rule));
}

async function addRules(file: string, prefix: string): Promise<void> {
  const [text, missing] = [textOf(file), missingRules(file, prefix)];
  if (missing.length === 0) return;
  const gap = text && !text.endsWith("\n") ? "\n" : "";
  await writeDurably(file, `${text}${gap}# Files that stay on this server.\n${missing.join("\n")}\n`);
}

/** In a worktree `.git` is a file, so a path through it can fail in more ways than by being absent. */
function textOf(file: string): string {
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}
