import type { Context } from "menuhall";
import type { Library } from "../model/library.ts";

/** The library is backed up and restored with the server, wherever the owner has put it. */
export function setUpBackup(ctx: Context, library: Library): void {
  for (const hook of ["cli:backup", "cli:restore"] as const)
    ctx.on(hook, ({ folder }) => folder("documents", library.dir));
}
