import { Fault, whenFree } from "menuhall";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import path from "node:path";
import { Git } from "./git.ts";
import { ignoreInClone } from "./ignore-rules.ts";
import { Obstacle } from "./obstacle.ts";
import { SHARED } from "./paths.ts";

/**
 * The way from a clone's top folder to the library in its commit: "" or "server/documents/".
 * Of several, the least deep of those in or around the folder `near`.
 */
export async function findLibrary(dir: string, timeoutSeconds: number, near = ""): Promise<string> {
  const listing = await new Git(dir, timeoutSeconds).run((git) =>
    git.raw("ls-tree", "-r", "-z", "--name-only", "HEAD"),
  );
  const inLibrary = /^((?:[^./][^/]*\/)*?)shared\/[^/]+\/(_metadata\.json|[a-z]{2,3}([-_]\w+)*\.md)$/;
  const found = new Set(listing.split("\0").flatMap((file) => inLibrary.exec(file)?.[1] ?? []));
  const depthOf = (prefix: string) => prefix.split("/").length;
  const nearby = [...found].filter((prefix) => prefix.startsWith(near) || near.startsWith(prefix));
  const [best, next] = (nearby.length > 0 ? nearby : [...found]).sort((a, b) => depthOf(a) - depthOf(b));
  if (best !== undefined && (next === undefined || depthOf(next) > depthOf(best))) return best;
  const cause = next
    ? `It has several: ${[...found].join(", ")}`
    : "It has no shared/ folder with documents in it";
  throw new Fault(
    "library-not-found",
    `Cannot tell where this repository's library is. ${cause}. Name the folder with --library.`,
  );
}

/** Clones a repository into `dir`, which must be empty, and gives the way from there to its library. */
export async function cloneLibrary(
  url: string,
  dir: string,
  timeoutSeconds: number,
  library?: string,
): Promise<string> {
  mkdirSync(path.dirname(dir), { recursive: true });
  const scratch = mkdtempSync(path.join(path.dirname(dir), ".clone-"));
  try {
    const clone = path.join(scratch, "clone");
    // With links checked out as plain files, nothing from upstream can point out of the library.
    await new Git(process.cwd(), timeoutSeconds).reach((git) =>
      git.clone(url, clone, ["--config", "core.symlinks=false"]),
    );
    await ensureBranch(new Git(clone, timeoutSeconds));
    const prefix =
      library === undefined ? await findLibrary(clone, timeoutSeconds) : prefixIn(clone, library);
    await ignoreInClone(clone, prefix);
    removeEmptyFolders(dir);
    await whenFree(() => renameSync(clone, dir));
    return prefix;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A bare repository's HEAD often names a branch that was never pushed, and then git checks nothing out. */
async function ensureBranch(clone: Git): Promise<void> {
  if (await clone.commitOf("HEAD")) return;
  const [only, another] = (await clone.run((git) => git.branch(["--remotes"]))).all;
  if (!only || another) throw new Obstacle("no-branch");
  await clone.run((git) => git.checkout(["--track", only]));
}

function prefixIn(clone: string, library: string): string {
  const steps = library.split(/[\\/]/).filter((step) => step && step !== ".");
  if (steps.includes("..") || !existsSync(path.join(clone, ...steps, SHARED)))
    throw new Fault("library-not-found", `The repository has no folder ${[...steps, SHARED].join("/")}.`);
  return steps.map((step) => `${step}/`).join("");
}

/** Throws if there is a file anywhere in it. */
function removeEmptyFolders(dir: string): void {
  if (!existsSync(dir)) return;
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    if (!entry.isDirectory()) throw notEmpty(dir);
    removeEmptyFolders(path.join(dir, entry.name));
  }
  rmdirSync(dir);
}

export function notEmpty(dir: string): Fault {
  const message =
    "This library is not empty, so nothing was cloned into it. Move it aside, or name another server folder.";
  return new Fault("library-not-empty", message, { file: dir });
}
