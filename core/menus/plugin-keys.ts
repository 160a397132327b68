import type { z } from "zod";
import type { YamlNode, YamlPath } from "../files/yaml.ts";
import type { Report } from "../kernel/fault.ts";
import type { Text } from "../locale/text.ts";
import { Names, type Vocabulary } from "./names.ts";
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

type Site = Pick<Declaration<unknown>, "plugin" | "menu" | "item">;

/** Gathers the uses of plugins' keys during one composition, and hands them over at its end. */
export class PluginKeys {
  private readonly found = new Map<string, Declaration<unknown>[]>();

  constructor(
    private readonly keys: ReadonlyMap<string, YamlKey<unknown>>,
    private readonly vocabulary: Vocabulary,
    private readonly report: Report,
  ) {}

  /** Validates the plugins' keys in a map, and gives back the rest of it. */
  take(on: YamlKey<unknown>["on"], node: YamlNode, site: Site, ownKeys: object): YamlNode {
    const taken = new Set<string>();
    for (const [name, child] of node.children()) {
      if (Object.hasOwn(ownKeys, name)) continue;
      const key = this.keys.get(name);
      if (key?.on !== on && !this.vocabulary.isOff(name)) continue;
      taken.add(name);
      const value = key && child.validate(key.schema, this.report);
      if (value !== undefined)
        this.found.set(name, [...(this.found.get(name) ?? []), this.declare(child, value, site)]);
    }
    return node.without((name) => taken.has(name));
  }

  /** The keys that plugins have claimed at one level, to suggest beside the kernel's own. */
  claimed(on: YamlKey<unknown>["on"]): string[] {
    return [...this.keys].filter(([, key]) => key.on === on).map(([name]) => name);
  }

  apply(): void {
    for (const [name, key] of this.keys) key.apply(this.found.get(name) ?? []);
  }

  private declare(node: YamlNode, value: unknown, site: Site): Declaration<unknown> {
    const lookUp =
      <T>(find: (names: Names, at: YamlNode) => T) =>
      (...path: YamlPath) => {
        const names = new Names(this.vocabulary, this.report);
        const found = find(names, node.at(...path));
        return names.complete ? found : undefined;
      };
    return {
      ...site,
      value,
      text: lookUp((names, at) => names.text(at)),
      condition: lookUp((names, at) => names.guard(at)),
      provided: lookUp((names, at) => names.provider("value", at)),
      itemReference: lookUp((names, at) => {
        const [menu = "", ...item] = String(at.value).split(".");
        if (this.vocabulary.providers.action.has(String(at.value)) && !this.vocabulary.declared.has(menu)) {
          this.report(
            at.fault(
              "unknown-item",
              `"${String(at.value)}" is an action. Name the item that runs it, as menu.item.`,
            ),
          );
          return undefined;
        }
        names.menu(at.holding(menu));
        names.item(menu, at.holding(item.join(".")));
        return String(at.value);
      }),
      report: (code, message, ...path) => this.report(node.at(...path).fault(code, message)),
      where: (...path) => Object.values(node.at(...path).place()).join(":"),
    };
  }
}
