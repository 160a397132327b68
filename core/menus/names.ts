import type { Providers } from "../api/providers.ts";
import type { YamlNode } from "../files/yaml.ts";
import { nearMiss, suggest, type Report } from "../kernel/fault.ts";
import { languageMistake, toLocale } from "../locale/languages.ts";
import { literal, type Text } from "../locale/text.ts";
import type { ProviderKind, ProviderTable } from "./providers.ts";
import type { Guard, Label } from "./schema.ts";

/** Everything that YAML can name, and which of the missing names belong to plugins that are merely off. */
export interface Vocabulary {
  providers: ProviderTable;
  messages: ReadonlySet<string>;
  /** Every menu that any known plugin declares, running or not, with the ids of the items that any gives it. */
  declared: ReadonlyMap<string, ReadonlySet<string>>;
  isOff(plugin: string): boolean;
  /** Menus that are made from data are known only while their plugin runs, so this goes by the start of the id. */
  isOffMenu(id: string): boolean;
  isOffMessage(id: string): boolean;
}

/**
 * Resolves the names in one declaration. A name that leads nowhere clears `complete`, and the caller then
 * leaves the whole declaration out: that is how a mistyped guard closes an item instead of opening it.
 */
export class Names {
  complete = true;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly report: Report,
  ) {}

  provider<Kind extends ProviderKind>(kind: Kind, node: YamlNode): Providers[Kind] | undefined {
    if (node.value === undefined) return undefined;
    const name = node.asWritten();
    const table = this.vocabulary.providers[kind];
    const found = table.get(name);
    if (!found)
      this.miss(node, kind, table.keys(), name.includes(".") && this.vocabulary.isOff(name.split(".")[0]!));
    return found;
  }

  guard(node: YamlNode): Providers["condition"] | undefined {
    const guard = node.value as Guard | undefined;
    if (typeof guard !== "object") return this.provider("condition", node);
    const each = (list: YamlNode) => list.children().flatMap(([, child]) => this.guard(child) ?? []);
    if (Array.isArray(guard)) {
      const all = each(node);
      return (query) => all.every((test) => test(query));
    }
    if ("any" in guard) {
      const any = each(node.at("any"));
      return (query) => any.some((test) => test(query));
    }
    const test = this.guard(node.at("not"));
    return test && ((query) => !test(query));
  }

  /** A message id, or `{ label }`. */
  text(node: YamlNode): Text | undefined {
    if (node.value === undefined || typeof node.value === "object") return this.label(node.at("label"));
    const id = node.asWritten();
    const { messages, isOffMessage } = this.vocabulary;
    if (!messages.has(id)) this.miss(node, "message", messages, isOffMessage(id));
    return id;
  }

  label(node: YamlNode): Text | undefined {
    const label = node.value as Label | undefined;
    if (label === undefined) return undefined;
    if (typeof label !== "object") return literal(node.asWritten());
    for (const [code, child] of node.children()) {
      const mistake = languageMistake(code);
      if (mistake) this.report(child.fault("language-unknown", mistake, "key"));
    }
    return literal(
      Object.fromEntries(node.children().map(([code, text]) => [toLocale(code), text.asWritten()])),
    );
  }

  /** Whether the menu is there to open is settled later, once all are composed. */
  menu(node: YamlNode, part?: "key"): string | undefined {
    if (node.value === undefined) return undefined;
    const id = node.asWritten();
    const { declared, isOffMenu } = this.vocabulary;
    if (!declared.has(id))
      this.miss(node, "menu", declared.keys(), isOffMenu(id) && !nearMiss(id, [...declared.keys()]), part);
    return id;
  }

  item(menu: string, node: YamlNode, part?: "key"): void {
    const items = this.vocabulary.declared.get(menu);
    if (items && !items.has(String(node.value))) this.miss(node, "item", items, false, part);
  }

  private miss(node: YamlNode, kind: string, known: Iterable<string>, isOff: boolean, part?: "key"): void {
    this.complete = false;
    if (isOff) return;
    const name = String(node.value);
    const isPlain = kind === "message" && /[^\w-]|^[A-Z][^-]*$/.test(name);
    const cure = kind === "message" ? " Add it to locales/en.ftl or, for plain text, use label." : "";
    const hint = isPlain ? " For plain text, use label." : suggest(name, known) || cure;
    this.report(node.fault(`unknown-${kind}`, `Unknown ${kind} "${name}".${hint}`, part));
  }
}
