import { causeOf, Fault, Refusal, writeDurably, type CommandCall, type Context } from "menuhall";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { isMap, parseDocument } from "yaml";
import { explain } from "../actions/jobs.ts";
import { ignoreInLibrary } from "../model/ignore-rules.ts";
import type { LibraryLocation } from "../model/library-location.ts";

export function setUpInit(ctx: Context, location: LibraryLocation): void {
  ctx.option(
    "init",
    "--documents-from <git-url>",
    "clone this repository's library, in place of the starter documents",
  );
  ctx.option("init", "--library <folder>", "the library's folder in that repository, if it is not found");

  let wasAsked = false;
  ctx.on("documents:seed", async ({ options: { documentsFrom, library }, print, report }) => {
    if (typeof documentsFrom !== "string") return undefined;
    wasAsked = true;
    try {
      const { cloneLibrary } = await import("../model/clone.ts");
      const named = typeof library === "string" ? library : undefined;
      const prefix = await cloneLibrary(documentsFrom, location.dir, location.timeoutSeconds, named);
      if (prefix) await serveFrom(ctx.serverDir, path.join(location.dir, prefix));
      print(`The library is in ${path.resolve(location.dir, prefix)}.`);
    } catch (error) {
      report(faultOf(error));
    }
    // Even after a failure, so that the library stays empty for another try.
    return true;
  });

  ctx.on("cli:init", async ({ options, report }: CommandCall) => {
    if (options.library !== undefined && options.documentsFrom === undefined)
      report(
        new Fault(
          "library-not-found",
          "--library names a folder in the repository of --documents-from, so give that too.",
        ),
      );
    if (options.documentsFrom === undefined) await ignoreInLibrary(location.dir);
    else if (!wasAsked) report((await import("../model/clone.ts")).notEmpty(location.dir));
  });

  function faultOf(error: unknown): Fault {
    if (error instanceof Fault) return error;
    const refusal = explain(error);
    const cause = refusal instanceof Refusal ? ctx.locales.format("en", refusal.text) : causeOf(error);
    return new Fault("library-clone-failed", `The library was not cloned. ${cause}`);
  }
}

/** Points the documents plugin at a library that is a folder inside the clone. */
async function serveFrom(serverDir: string, library: string): Promise<void> {
  const file = path.join(serverDir, "menuhall.yaml");
  const settings = parseDocument(await readFile(file, "utf8"));
  for (const keys of [["plugins"], ["plugins", "documents"]]) {
    const node = settings.getIn(keys);
    if (isMap(node)) node.flow = false;
    else settings.setIn(keys, settings.createNode({}));
  }
  settings.setIn(
    ["plugins", "documents", "dir"],
    path.relative(serverDir, library).replaceAll(path.sep, "/"),
  );
  await writeDurably(file, settings.toString({ lineWidth: 0 }));
}
