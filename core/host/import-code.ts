import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findModule } from "../files/folders.ts";
import * as menuhall from "../index.ts";
import type { FoundPlugin } from "../folder/discovery.ts";
import { Fault } from "../kernel/fault.ts";
import { isInside } from "../files/paths.ts";
import type { Plugin } from "../api/context.ts";

/** Imports a plugin's `index`, if it has one. Each call reads an outside plugin's files afresh. */
export async function importCode({ dir, source }: FoundPlugin): Promise<Plugin | undefined> {
  const file = findModule(path.join(dir, "index"));
  if (!file) return undefined;
  const module: unknown =
    source === "bundled" ? await import(pathToFileURL(file).href) : await importSource(file).catch(explain);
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

function explain(error: unknown): never {
  const [, specifier] = /Cannot find module '(menuhall\/plugins\/[^']+)'/.exec(String(error)) ?? [];
  if (!specifier) throw error;
  throw new Fault(
    "plugin-setup",
    `Only types come from "${specifier}": use import type, and ctx.use for its service.`,
  );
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
  const { cache } = createRequire(file);
  const dir = realpathSync(path.dirname(file));
  for (const held of Object.keys(cache))
    if (isInside(dir, held) && !path.relative(dir, held).includes("node_modules")) delete cache[held];
  const jiti = createJiti(import.meta.url, { moduleCache: false, virtualModules });
  const { importAfresh } = await import("./own-files.js");
  if (file.endsWith(".ts")) return importAfresh(file, { virtualModules });
  // `import` would hand JavaScript to Node, which keeps it for good and may find a second copy of Menuhall.
  try {
    return jiti(file);
  } catch (error) {
    const awaitsAtTopLevel = error instanceof SyntaxError && error.message.includes("await");
    if (awaitsAtTopLevel) return importAfresh(file, { virtualModules });
    throw error;
  }
}
