// Files in the library that look like documents, but that no player would ever get.
import { Fault } from "menuhall";
import { readdirSync, type Dirent } from "node:fs";
import path from "node:path";

const MARKDOWN = /\.(mdx?|markdown|mdown|mkd)(\.txt)?$|^[a-z]{2}([-_]\w+)?\.txt$/i;
/** What a repository keeps for its contributors, and what programs leave about. */
const NOT_FOR_PLAYERS =
  /^([._]|~\$|node_modules$|(readme|licen[cs]e|contributing|changelog|code_of_conduct)\b)/i;
const MAX_DEPTH = 4;

/** Loose texts in a folder that should hold documents' folders. */
export function looseTextsIn(folder: string, entries: readonly Dirent[]): Fault[] {
  return entries.filter(isText).map(({ name }) => misplaced(path.join(folder, name), folder));
}

/** The texts in a document's folder, or beneath it, that are not among its translations. */
export function straysIn(
  folder: string,
  entries: readonly Dirent[],
  isRead: (name: string) => boolean,
  isDocument: boolean,
): Fault[] {
  return entries.flatMap((entry) => {
    if (isRead(entry.name)) return [];
    const file = path.join(folder, entry.name);
    if (/^metadata\.json$|^_metadata\.(ya?ml|json\.txt)$/i.test(entry.name) && isDocument)
      return new Fault("file-misplaced", "This is not read. Name it _metadata.json.", { file });
    if (entries.length === 1 && /^readme\.md$/i.test(entry.name))
      return misplaced(file, path.dirname(folder));
    if (isDocument && isText(entry))
      return new Fault(
        "file-misplaced",
        "This is not read. A document's texts are named after their languages, as en.md.",
        { file },
      );
    return textsAt(folder, entry, MAX_DEPTH).map((text) => misplaced(text, path.dirname(folder)));
  });
}

const isText = (entry: Dirent) =>
  entry.isFile() && MARKDOWN.test(entry.name) && !NOT_FOR_PLAYERS.test(entry.name);

function textsAt(folder: string, entry: Dirent, depth: number): string[] {
  const file = path.join(folder, entry.name);
  if (!entry.isDirectory() || depth === 0 || NOT_FOR_PLAYERS.test(entry.name))
    return isText(entry) ? [file] : [];
  try {
    return readdirSync(file, { withFileTypes: true }).flatMap((inner) => textsAt(file, inner, depth - 1));
  } catch {
    return [];
  }
}

function misplaced(file: string, root: string): Fault {
  const cure = `Move it to NAME/LANGUAGE.md. Or run "menuhall documents import" on ${root}, and then delete this one file.`;
  return new Fault("file-misplaced", `This is not read. ${cure}`, { file });
}
