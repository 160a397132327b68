import type { Command } from "commander";
import path from "node:path";
import { z } from "zod";
import type { YamlKey } from "../api/yaml-keys.ts";
import { writeDurably } from "../files/write.ts";
import { configSchema } from "../folder/config.ts";
import { manifestSchema } from "../folder/discovery.ts";
import type { Host } from "../host/host.ts";
import { changeSchema, idSchema, itemSchema, menuSchema } from "../menus/schema.ts";
import type { Terminal } from "./terminal.ts";

const FOLDER = ".schemas";

export function addSchemas(program: Command, terminal: Terminal): void {
  program
    .command("schemas")
    .description("write the JSON Schemas that let an editor complete the YAML files")
    .action(async () => {
      terminal.requireServerFolder();
      await writeSchemas(await terminal.boot("inspect"));
      terminal.print(`Wrote the schemas to ${terminal.shorten(path.join(terminal.dir, FOLDER))}.`);
    });
}

/** They are made for each server, because its plugins add settings and keys of their own. */
export async function writeSchemas(host: Host): Promise<void> {
  const schemas = {
    settings: settingsSchema(host),
    plugin: manifestSchema,
    menus: menuFileSchema(host),
  };
  for (const [kind, schema] of Object.entries(schemas)) {
    const json = z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" });
    await writeDurably(path.join(host.dir, FOLDER, `${kind}.json`), `${JSON.stringify(json, null, 2)}\n`);
  }
}

function settingsSchema(host: Host): z.ZodType {
  const entryFor = (settings: z.ZodType | undefined) =>
    z.union([
      z.boolean(),
      z.null(),
      (settings instanceof z.ZodObject ? settings : z.looseObject({})).safeExtend({
        enabled: z.boolean().optional(),
      }),
    ]);
  const known = host.plugins.known.map(({ key, code, manifest }) => [
    key,
    entryFor(code.plugin?.settings)
      .optional()
      .describe(manifest?.description ?? ""),
  ]);
  const plugins = z.object(Object.fromEntries(known)).catchall(entryFor(undefined));
  return configSchema.extend({ plugins: plugins.nullish() });
}

function menuFileSchema(host: Host): z.ZodType {
  // A key named after a plugin that is off is ignored, so anything may stand there.
  const ignored = host.plugins.known
    .filter(({ scope }) => !scope)
    .map(({ name }) => [name, z.unknown().optional()]);
  const claimed = (on: YamlKey<unknown>["on"]) => {
    const keys = [...host.registries.yamlKeys].filter(([, key]) => key.on === on);
    return Object.fromEntries([
      ...ignored,
      ...keys.map(([name, key]) => [name, key.schema.optional()]),
    ]) as z.ZodRawShape;
  };
  const items = z.array(z.strictObject({ ...claimed("item"), ...itemSchema.shape }).meta({ id: "item" }));
  const menu = z.strictObject({ ...claimed("menu"), ...menuSchema.shape, items: items.optional() });
  return z.strictObject({
    ...claimed("file"),
    menus: z.record(idSchema, menu).nullish().describe("New menus, by id."),
    extend: z.record(z.string(), items).nullish().describe("Items to add to other menus, by menu id."),
    change: z
      .record(z.string(), z.record(z.string(), changeSchema))
      .nullish()
      .describe("The owner's changes to items, by menu id and item id."),
  });
}
