import type { Context } from "menuhall";
import { existsSync, readdirSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import path from "node:path";
import { copyFolder } from "../model/copy-folder.ts";
import { METADATA_FILE } from "../model/json.ts";
import type { Library } from "../model/library.ts";

/** Fills an empty library with the starter documents. */
export function setUpInit(ctx: Context, library: Library): void {
  const { dir } = library;
  ctx.on("cli:init", async (call) => {
    const isEmpty = !existsSync(dir) || readdirSync(dir).every((name) => name.startsWith("."));
    if (!isEmpty || (await ctx.ask("documents:seed", { ...call, dir }))) return;
    const starter = path.join(ctx.dir, "..", "..", "documents");
    await copyFolder(path.join(starter, "shared"), path.join(dir, "shared"), /^_history$|^\./);
    await copyFile(path.join(starter, METADATA_FILE), path.join(dir, METADATA_FILE));
    // So that other plugins know the texts as they came, even if the owner edits one before the first start.
    await library.load();
  });
}
