import path from "node:path";
import { pathToFileURL } from "node:url";
import { findModule } from "../files/folders.ts";
import * as menuhall from "../index.ts";
import type { FoundPlugin } from "./discovery.ts";
import { Fault } from "./fault.ts";
import type { Plugin } from "./plugin.ts";

/** Imports a plugin's `index`, if it has one. Each call reads an outside plugin's TypeScript afresh. */
export async function importCode({ dir, source }: FoundPlugin): Promise<Plugin | undefined> {
  const file = findModule(path.join(dir, "index"));
  if (!file) return undefined;
  const module: unknown =
    source === "bundled" ? await import(pathToFileURL(file).href) : await importSource(file);
  const plugin = (module as { default?: Partial<Plugin> }).default;
  if (typeof plugin?.setup !== "function") {
    throw new Fault(
      "plugin-export",
      "This file must end with: export default definePlugin({ setup(ctx) { ... } }).",
      { file },
    );
  }
  return plugin as Plugin;
}

/** Compiles on the fly, and lends the host's own modules, so that a plugin needs no build and no node_modules. */
async function importSource(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const virtualModules = {
    menuhall,
    zod: await import("zod"),
    "drizzle-orm": await import("drizzle-orm"),
    "drizzle-orm/sqlite-core": await import("drizzle-orm/sqlite-core"),
  };
  return createJiti(import.meta.url, { moduleCache: false, virtualModules }).import(file);
}
