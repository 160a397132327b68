import { decodeText } from "menuhall";
import path from "node:path";
import { simpleGit } from "simple-git";
import { hashOf } from "./texts.ts";

const COMMITS = 50;
const GIT_MILLISECONDS = 10_000;

/**
 * An earlier text of a source, out of git: the one that has this hash or, with none, the one that it had when the
 * translation last changed. Undefined if there is no git, or no such text.
 */
export async function sourceInGit(
  sourceFile: string,
  targetFile: string,
  hash: string | undefined,
): Promise<string | undefined> {
  const [source, target] = [sourceFile, targetFile].map((file) => `./${path.basename(file)}`) as [
    string,
    string,
  ];
  try {
    const git = simpleGit({
      baseDir: path.dirname(sourceFile),
      abort: AbortSignal.timeout(GIT_MILLISECONDS),
    });
    // A sync leaves HEAD alone, so what it brought is under other refs.
    const { all } = await git.log([
      "--all",
      `--max-count=${hash ? COMMITS : 1}`,
      "--",
      hash ? source : target,
    ]);
    for (const commit of all) {
      const bytes = await git.showBuffer(`${commit.hash}:${source}`).catch(() => undefined);
      const text = bytes && decodeText(bytes, sourceFile).text;
      if (text !== undefined && (!hash || hashOf(text) === hash)) return text;
    }
  } catch {
    // The units are then lined up by their shapes alone.
  }
  return undefined;
}
