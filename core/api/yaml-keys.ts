import type { z } from "zod";
import type { YamlPath } from "../files/yaml.ts";
import type { Text } from "../locale/text.ts";
import type { Providers } from "./providers.ts";

/**
 * One use of a plugin's key in somebody's YAML. Each method takes the path from the key to a value in it.
 * Those that look a name up report a mistake with its place, and give undefined for a mistake or a plugin that is off.
 */
export interface Declaration<T> {
  value: T;
  /** The plugin whose file this is; `server` for the owner's. */
  plugin: string;
  /** The menu that the key stands on or in, unless it is at the top of a file. */
  menu?: string;
  /** The item that the key stands on. */
  item?: string;
  /** Resolves a message id, or `{ label }`. */
  text(...path: YamlPath): Text | undefined;
  /** Resolves a condition's name. */
  condition(...path: YamlPath): Providers["condition"] | undefined;
  /** Resolves a value's name. */
  provided(...path: YamlPath): Providers["value"] | undefined;
  /** Checks a `menu.item`, and gives it back. */
  itemReference(...path: YamlPath): string | undefined;
  report(code: string, message: string, ...path: YamlPath): void;
  /** `file:line:column`, for naming the other party to a clash. */
  where(...path: YamlPath): string;
}

/** Claims the YAML key named after a plugin. */
export interface YamlKey<T> {
  on: "file" | "menu" | "item";
  schema: z.ZodType<T>;
  /** Given every valid use of the key, each time that the menus are composed. Replace what you held before. */
  apply(declarations: Declaration<T>[]): void;
}
