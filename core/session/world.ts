import type { Preferences } from "../accounts/preferences.ts";
import type { Config } from "../kernel/config.ts";
import type { Hooks } from "../kernel/hooks.ts";
import type { Catalog } from "../locale/catalog.ts";
import type { MenuTree } from "../menus/menu.ts";
import type { User } from "./user.ts";

/** What sessions need of the kernel. Menus and messages are read at each use, since a reload replaces them. */
export interface World {
  readonly config: Config;
  readonly menus: MenuTree;
  /** The menus of every known plugin, running or not. */
  readonly declaredMenus: ReadonlyMap<string, unknown>;
  readonly catalog: Catalog;
  readonly hooks: Hooks;
  readonly preferences: Preferences;
  /** Speaks a refusal, or logs any other error under its plugin and apologises. */
  blame(plugin: string, what: string, error: unknown, user?: User): void;
}
