// Where no `ctx` says which plugin is at work, a stack trace can.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Place } from "../kernel/fault.ts";

const framesOf = (error: unknown) => (error instanceof Error ? (error.stack ?? "").split("\n") : []);

/** The line in a folder that is nearest to where an error was made. */
export function placeInTrace(dir: string, error: unknown): Place | undefined {
  return framesOf(error)
    .map((frame) => placeInFrame(dir, frame))
    .find(Boolean);
}

export function pluginInTrace<Plugin extends { dir: string }>(
  plugins: readonly Plugin[],
  error: unknown,
): Plugin | undefined {
  return framesOf(error)
    .map((frame) => plugins.find(({ dir }) => placeInFrame(dir, frame)))
    .find(Boolean);
}

function placeInFrame(dir: string, frame: string): Place | undefined {
  const dirs = [dir, existsSync(dir) ? realpathSync(dir) : dir];
  const starts = dirs.flatMap((each) => [
    `${pathToFileURL(each).href}/`,
    each + path.sep,
    `${each.replaceAll(path.sep, "/")}/`, // As jiti writes a path on Windows.
  ]);
  const start = starts.find((each) => frame.includes(each));
  const [, file, line, column] =
    (start && /^(.+?):(\d+):(\d+)/.exec(frame.slice(frame.indexOf(start)))) || [];
  return file
    ? {
        file: file.startsWith("file:") ? fileURLToPath(file) : path.normalize(file),
        line: Number(line),
        column: Number(column),
      }
    : undefined;
}
