import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import validVersion from "semver/functions/valid.js";
import validRange from "semver/ranges/valid.js";
import { z } from "zod";
import { listFolder, packageRoot } from "../files/folders.ts";
import { YamlNode } from "../files/yaml.ts";
import { SERVER } from "../menus/files.ts";
import { labelSchema } from "../menus/schema.ts";
import { isEnabled, type Config } from "./config.ts";
import { Fault, nearMiss, reporting, suggest, type Place, type Report } from "../kernel/fault.ts";

/** The name of the core's own actions and menus. */
export const SHELL = "shell";

const MANIFEST = "plugin.yaml";
const RESERVED_NAMES = [SHELL, SERVER, "menuhall", "menus", "extend", "change"];

export const pluginNameSchema = z
  .string()
  .regex(/^[a-z][a-z0-9]*([-_][a-z0-9]+)*$/, "Expected lower-case letters and digits, joined by hyphens")
  .refine((name) => !RESERVED_NAMES.includes(name), "This name is the kernel's own");

/** Keys that people bring from other manifests. They are for readers, and Menuhall does nothing with them. */
const CREDITS = [
  "author",
  "authors",
  "maintainers",
  "license",
  "licence",
  "homepage",
  "repository",
  "keywords",
  "title",
];

export const manifestSchema = z.strictObject({
  ...(Object.fromEntries(CREDITS.map((key) => [key, z.unknown().optional()])) as Record<never, never>),
  name: pluginNameSchema,
  version: z
    .string("Expected three numbers, as in 1.0.0")
    .refine(validVersion, "Expected three numbers, as in 1.0.0"),
  description: z.string().default(""),
  requires: z
    .record(
      z.string(),
      // A whole number is unambiguous, but YAML reads 1.10 as 1.1.
      z
        .union([z.string(), z.int()], 'Expected a range such as ^1; put one like "1.10" in quotes')
        .transform(String)
        .refine(validRange, "Expected a range such as ^1"),
      "Expected each plugin with its range, as in { documents: ^1 }",
    )
    .default({})
    .describe(
      "The plugins that must run first, each with a semver range. The name menuhall means Menuhall itself.",
    ),
  roles: z
    .record(
      z.string().regex(/^[a-z][\w-]*$/i, "Expected a letter, then letters, digits, _ or -"),
      z
        .strictObject(
          { text: z.string().optional(), label: labelSchema.optional() },
          "Expected its name, as in { text: MESSAGE }",
        )
        .nullable(),
      "Expected each role with its name, as in { moderator: { text: MESSAGE } }",
    )
    .optional()
    .describe("Roles that an admin can grant. Each is a condition, as plugin.role."),
  sounds: z
    .record(z.string(), z.string(), "Expected each file with its stand-in, as in { pin.wav: notify.ogg }")
    .optional()
    .describe(
      "For files in sounds/: what v11 clients play in their place, out of the sounds that they ship.",
    ),
  replaceable: z
    .boolean()
    .optional()
    .describe("Gives way to any plugin, menu, message, table or command of the same name."),
  importers: z
    .array(z.string())
    .optional()
    .describe("Each NAME whose command, menuhall import NAME, runs as an import."),
});

/** A plugin on disk. */
export interface FoundPlugin {
  name: string;
  /** Its key under `plugins:` in menuhall.yaml: its name or, for an npm package, the package's. */
  key: string;
  dir: string;
  source: "bundled" | "folder" | "package";
  /** Undefined if `plugin.yaml` is faulty, and `faults` then says how. */
  manifest: z.infer<typeof manifestSchema> | undefined;
  faults: Fault[];
  /** The folder of a replaceable plugin of the same name, which this one has taken the place of. */
  replaces?: string;
  /** Where `plugin.yaml` has a key. */
  placeInManifest(...keys: string[]): Place;
}

/**
 * Finds the bundled plugins, then the server's folders, then the packages that its settings name.
 * Replaceable plugins come last, so that a name that is wanted twice goes to the other.
 */
export function discover(serverDir: string, config: Config, report: Report): FoundPlugin[] {
  const found = new Map<string, FoundPlugin>();
  const add = (plugin: FoundPlugin) => {
    const first = found.get(plugin.name);
    if (!first) return void found.set(plugin.name, plugin);
    if (isReplaceable(first)) return void found.set(plugin.name, { ...plugin, replaces: first.dir });
    const message = `The name "${plugin.name}" is taken by the plugin in ${first.dir}. Rename this one.`;
    report(new Fault("plugin-clash", message, { file: path.join(plugin.dir, MANIFEST) }));
  };
  const bundled = path.join(packageRoot, "plugins");
  for (const dir of listFolder(bundled))
    if (existsSync(path.join(dir, MANIFEST))) add(examine(dir, "bundled"));
  for (const dir of listFolder(path.join(serverDir, "plugins"))) {
    if (existsSync(dir + path.sep) && path.basename(dir) !== "node_modules") add(examine(dir, "folder"));
    else if (/\.[cm]?[jt]s$|\.zip$/.test(dir))
      report(
        new Fault("file-misplaced", "This is not read. A plugin is a folder, with a plugin.yaml.", {
          file: dir,
        }),
      );
  }
  const local = new Map(found);
  for (const key of Object.keys(config.plugins)) {
    const namesake = local.get(key);
    const dir = !namesake || isReplaceable(namesake) ? findPackage(key, serverDir) : undefined;
    if (dir) add({ ...examine(dir, "package"), key });
    // Settings that are kept for a plugin that has been removed are no fault.
    else if (!namesake && (isEnabled(config, key) || nearMiss(key, [...local.keys()]))) {
      const state = isEnabled(config, key) ? "to turn on" : "to turn off";
      const message = `There is no plugin folder or installed package "${key}" ${state}.${suggest(key, local.keys()) || ` If it has gone for good, run: menuhall plugins remove ${key}`}`;
      report(config.source.at("plugins", key).fault("plugin-unknown", message, "key"));
    }
  }
  return [...found.values()].sort((a, b) => Number(isReplaceable(a)) - Number(isReplaceable(b)));
}

export function isReplaceable({ manifest }: FoundPlugin): boolean {
  return manifest?.replaceable === true;
}

export function examine(dir: string, source: FoundPlugin["source"]): FoundPlugin {
  const faults: Fault[] = [];
  const keep: Report = (fault) => faults.push(fault);
  const root = reporting(keep, () => readManifest(dir));
  const manifest = root && withRanges(root).validate(manifestSchema, keep);
  const placeInManifest = (...keys: string[]) => root?.at(...keys).place("key") ?? {};
  const name = manifest?.name ?? path.basename(dir);
  return { name, key: name, dir, source, manifest, faults, placeInManifest };
}

function readManifest(dir: string): YamlNode {
  const [file, misnamed] = [path.join(dir, MANIFEST), path.join(dir, "plugin.yml")];
  if (existsSync(file)) return YamlNode.read(file);
  throw existsSync(misnamed)
    ? new Fault("file-misplaced", `This is not read. Rename it to ${MANIFEST}.`, { file: misnamed })
    : new Fault("file-unreadable", "This is missing, and every plugin needs one.", { file });
}

/** `requires: [documents]` takes any version of each. */
function withRanges(root: YamlNode): YamlNode {
  const { value } = root.at("requires");
  if (!Array.isArray(value) || !value.every((name) => typeof name === "string")) return root;
  return root.holding({
    ...(root.value as object),
    requires: Object.fromEntries(value.map((name) => [name, "*"])),
  });
}

/** Looks where Node would, but for the manifest, which a package need not export. */
export function findPackage(name: string, serverDir: string): string | undefined {
  if (!/^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)) return undefined;
  const folders = [serverDir, packageRoot].flatMap(
    (from) => createRequire(path.join(from, MANIFEST)).resolve.paths("package") ?? [],
  );
  return folders.map((folder) => path.join(folder, name)).find((dir) => existsSync(path.join(dir, MANIFEST)));
}
