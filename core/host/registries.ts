import type { Command, Route } from "../api/context.ts";
import type { YamlKey } from "../api/yaml-keys.ts";
import { ExtensionPoints } from "../kernel/extensions.ts";
import { Registry } from "../kernel/registry.ts";
import { emptyProviderTable } from "../menus/providers.ts";

/** All that plugins have registered by name, apart from their listeners. */
export class Registries {
  readonly providers = emptyProviderTable();
  readonly yamlKeys = new Registry<YamlKey<unknown>>("YAML key");
  readonly services = new Registry<unknown>("service");
  readonly extensions = new ExtensionPoints();
  readonly commands = new Registry<Command>("command");
  readonly options = new Registry<{ command: string; flags: string; description: string }>("option");
  readonly routes = new Registry<Route>("route");
}
