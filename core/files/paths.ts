import path from "node:path";

/** Whether `file` is `folder` itself or lies beneath it. Both are absolute. */
export function isInside(folder: string, file: string | undefined): boolean {
  return file !== undefined && (file + path.sep).startsWith(path.join(folder, path.sep));
}
