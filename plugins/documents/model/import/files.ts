// Reads a folder of Markdown. Paths in it are given with "/" on every system.
import { causeOf, decodeText, Fault } from "menuhall";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { MAX_FILE_BYTES, MAX_TEXT_LENGTH } from "../texts.ts";

export const MARKDOWN = /\.(md|markdown|mdown|mkdn?|mdx)$/i;
const NOT_CONTENT = /^(\.|~\$|node_modules$|__MACOSX$|_history$|_exports$|_sync$|_(?!index\b).*\.mdx?$)/;

/** A file or a folder that is not imported, and why. */
export interface LeftOut {
  name: string;
  reason: string;
}

/** The names of the Markdown files, and of all else. `reasonToSkip` may turn down a folder. */
export function listMarkdown(root: string, reasonToSkip: (folder: string) => string | undefined) {
  const names: string[] = [];
  const leftOut: LeftOut[] = [];
  const walk = (folder: string) => {
    const entries = readdirSync(path.join(root, folder), { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
    for (const entry of entries) {
      const name = path.posix.join(folder, entry.name);
      const reason = NOT_CONTENT.test(entry.name)
        ? "it belongs to a program"
        : entry.isDirectory()
          ? reasonToSkip(path.join(root, name))
          : !entry.isFile()
            ? "it is a link, or no ordinary file"
            : !MARKDOWN.test(name) && "it is not Markdown";
      try {
        if (reason) leftOut.push({ name, reason });
        else if (entry.isDirectory()) walk(name);
        else names.push(name);
      } catch (error) {
        leftOut.push({ name, reason: `it cannot be read: ${causeOf(error)}` });
      }
    }
  };
  walk("");
  return { names, leftOut };
}

/** Throws a `Fault` that says why it cannot be a document. */
export function readSource(file: string): string {
  const tooLong = () =>
    new Fault(
      "file-unreadable",
      `A document can have ${MAX_TEXT_LENGTH.toLocaleString("en")} characters. Split this one.`,
      { file },
    );
  if (statSync(file).size > MAX_FILE_BYTES) throw tooLong();
  const { text } = decodeText(readFileSync(file), file);
  if (text.length > MAX_TEXT_LENGTH) throw tooLong();
  return text;
}
