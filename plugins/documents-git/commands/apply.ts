import { Fault, writeDurably, type CommandCall, type Context } from "menuhall";
import type { Documents } from "menuhall/plugins/documents";
import { existsSync } from "node:fs";
import path from "node:path";
import { explain } from "../actions/jobs.ts";
import type { Conflict } from "../model/merge.ts";
import { SHARED } from "../model/paths.ts";
import { findClone, type LibraryLocation } from "../model/library-location.ts";

export function setUpApply(ctx: Context, documents: Documents, location: LibraryLocation): void {
  ctx.command({
    usage: "documents apply <zip>",
    description: "merge a server's export into this clone, and print a commit message",
    options: {
      "--library <folder>": "the library's folder in the clone, if it is not found",
      "--skip-conflicts": "apply the documents that have no conflict",
      "--message <file>": "write the commit message there, for git commit --file",
      "--dry-run": "change nothing",
    },
    run: (call) =>
      apply(call).catch((error: unknown) => {
        throw explain(error);
      }),
  });

  async function apply({ args: [zip = ""], options, print, report }: CommandCall): Promise<void> {
    // Loaded here, so that a running server's main thread carries neither adm-zip nor simple-git.
    const { applyPlan, planApply } = await import("../model/apply.ts");
    const { readArchive } = await import("../model/archive.ts");
    const { commitMessage } = await import("../model/commit-message.ts");
    const { Repository } = await import("../model/repository.ts");

    const archive = readArchive(zip);
    const repository = await Repository.open({ ...location, dir: await locate(options.library) });
    const plan = await planApply(repository, archive, documents);
    for (const conflict of plan.conflicts) {
      const outcome = options.skipConflicts
        ? "Its document was left out."
        : "Nothing was changed. Add --skip-conflicts to apply the rest.";
      const message = `${describe(conflict)} ${outcome}`;
      report(new Fault("export-conflict", message, { file: path.join(repository.dir, conflict.file) }));
    }
    if (plan.conflicts.length > 0 && !(options.skipConflicts && plan.clean.length > 0)) return;
    if (plan.clean.length === 0) return print("This clone already has everything in the export.");
    const message = commitMessage(plan.clean, archive.credits);
    // First, since it could not be had again. A shell's own redirection may write UTF-16, which git refuses.
    if (typeof options.message === "string") await writeDurably(options.message, `${message.join("\n")}\n`);
    if (!options.dryRun) await applyPlan(repository, plan);
    for (const line of message) print(line);
  }

  /** A maintainer's clone need not be a server folder, so its library may be anywhere in it. */
  async function locate(named: string | boolean | undefined): Promise<string> {
    if (typeof named === "string") {
      const dir = path.resolve(ctx.serverDir, named);
      if (existsSync(dir)) return dir;
      throw new Fault("library-not-found", "There is no such folder.", { file: dir });
    }
    if (existsSync(path.join(location.dir, SHARED))) return location.dir;
    const clone = findClone(ctx.serverDir);
    if (!clone) {
      const message =
        "This folder is not in a git repository. Run the command in a clone of the upstream library, or name one with --dir.";
      throw new Fault("library-not-found", message, { file: ctx.serverDir });
    }
    const { findLibrary } = await import("../model/clone.ts");
    return path.join(clone.top, await findLibrary(clone.top, location.timeoutSeconds, clone.prefix));
  }
}

function describe({ entries, deletedBy }: Conflict): string {
  if (deletedBy === "local") return "The export deletes this document, and this clone has changed it.";
  if (deletedBy === "upstream") return "The export changes this document, and this clone has deleted it.";
  return `The export and this clone have both changed ${entries?.join(", ") ?? "this file"}.`;
}
