import type { Declaration, YamlKey } from "../api/yaml-keys.ts";
import type { YamlNode, YamlPath } from "../files/yaml.ts";
import type { Report } from "../kernel/fault.ts";
import { Names, type Vocabulary } from "./names.ts";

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

  /** The keys that plugins have claimed at one level, to suggest beside the core's own. */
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
