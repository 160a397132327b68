// A plugin's code and YAML as plain text, to find the names that are written in it.
import { readFileSync, statSync } from "node:fs";
import type { Place } from "../kernel/fault.ts";
import { listFolder } from "./folders.ts";

const COMMENT = /^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm;

export interface CodeFile {
  file: string;
  /** With spaces in the place of its comments. */
  text: string;
}

export function readCode(folder: string): CodeFile[] {
  return listFolder(folder, /^(?!(node_modules|test)$)/).flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return readCode(file);
    if (!stats || !/(?<!\.d)\.([cm]?[jt]sx?|ya?ml)$/.test(file)) return [];
    // Without its zeros, the ASCII in UTF-16 reads as it does in UTF-8.
    const whole = readFileSync(file, "utf8").replaceAll("\0", "");
    return { file, text: whole.replace(COMMENT, (comment) => comment.replace(/./g, " ")) };
  });
}

/** What the first group of a pattern matches, and where. */
export function mentionsIn({ file, text }: CodeFile, pattern: RegExp): { id: string; place: Place }[] {
  return [...text.matchAll(pattern)].map((match) => {
    const lines = text.slice(0, match.index + match[0].lastIndexOf(match[1]!)).split("\n");
    return { id: match[1]!, place: { file, line: lines.length, column: lines.at(-1)!.length } };
  });
}
