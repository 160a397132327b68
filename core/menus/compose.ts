import type { z } from "zod";
import type { YamlKey } from "../api/yaml-keys.ts";
import type { YamlNode } from "../files/yaml.ts";
import { nearMiss, type Report } from "../kernel/fault.ts";
import { SERVER, type MenuFile } from "./files.ts";
import { changeItem, mistakeIn, place, resolveItem, type Placement } from "./items.ts";
import { BACK, type Menu, type MenuTree } from "./menu.ts";
import { Names, type Vocabulary } from "./names.ts";
import { PluginKeys } from "./plugin-keys.ts";
import { changeSchema, fileSchema, itemSchema, menuSchema } from "./schema.ts";

/** Makes one tree from every file: first all menus, then all extensions, then the owner's changes. */
export function compose(
  files: readonly MenuFile[],
  vocabulary: Vocabulary,
  keys: ReadonlyMap<string, YamlKey<unknown>>,
  report: Report,
): MenuTree {
  return new Composer(vocabulary, new PluginKeys(keys, vocabulary, report), report).compose(files);
}

class Composer {
  private readonly menus = new Map<string, Menu>();
  private readonly additions = new Map<Menu, Placement[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly keys: PluginKeys,
    private readonly report: Report,
  ) {}

  compose(files: readonly MenuFile[]): MenuTree {
    const sound = files.filter(({ plugin, root }) => this.validate("file", root, fileSchema, { plugin }));
    for (const { plugin, root } of sound) {
      for (const [id, node] of root.at("menus").children()) this.declare(id, node, plugin);
    }
    for (const { plugin, root } of sound) {
      for (const [menu, items] of this.targets(root.at("extend"))) this.addItems(menu, items, plugin);
    }
    for (const [menu, placements] of this.additions) place(menu.items, placements);
    for (const { plugin, root } of sound) {
      if (plugin !== SERVER && root.at("change").value) {
        this.report(
          root.at("change").fault("yaml-key", "Only the server's own menus/ may change items.", "key"),
        );
        continue;
      }
      for (const [menu, changes] of this.targets(root.at("change"))) {
        for (const [id, node] of changes.children()) this.change(menu, id, node);
      }
    }
    for (const menu of this.menus.values()) {
      menu.items = menu.items.filter(({ open }) => !open || this.menus.has(open));
      if (menu.escape?.open && !this.menus.has(menu.escape.open)) menu.escape = undefined;
    }
    this.keys.apply();
    return this.menus;
  }

  private declare(id: string, node: YamlNode, plugin: string): void {
    const first = this.menus.get(id)?.origin;
    if (first) {
      const message = `The menu "${id}" is already declared by ${first.plugin}, at ${first.file}:${first.line}.`;
      return this.report(node.fault("menu-clash", `${message} To add to it, use extend.`, "key"));
    }
    const source = this.validate("menu", node, menuSchema, { plugin, menu: id });
    if (!source) return;
    const names = this.names();
    const title = names.text(node.at("title")) ?? names.label(node.at("label"));
    // A menu outlives an escape into a plugin that is off, and gets the plain Back.
    const escapeNames = this.names();
    const escape = source.escape && resolveItem(BACK, node.at("escape"), source.escape, plugin, escapeNames);
    const menu: Menu = {
      id,
      origin: { plugin, ...node.place("key") },
      title: title ?? "menu-untitled",
      when: names.guard(node.at("when")),
      vars: names.provider("vars", node.at("vars")),
      about: names.provider("value", node.at("about")),
      typeahead: source.typeahead,
      escape: escapeNames.complete ? escape : undefined,
      items: [],
    };
    this.addItems(menu, node.at("items"), plugin, true);
    if (names.complete) this.menus.set(id, menu);
  }

  private addItems(menu: Menu, list: YamlNode, plugin: string, areItsOwn = false): void {
    const additions = this.additions.get(menu) ?? [];
    this.additions.set(menu, additions);
    for (const [, node] of list.children()) {
      const id = String(node.at("id").value ?? node.at("each").value);
      const source = this.validate("item", node, itemSchema, { plugin, menu: menu.id, item: id });
      if (!source) continue;
      const first = [...menu.items, ...additions.map(({ item }) => item)].find(
        (item) => item.id === id,
      )?.origin;
      const clash =
        first &&
        `"${menu.id}" already has an item "${id}", from ${first.plugin} at ${first.file}:${first.line}.`;
      const mistake = mistakeIn(source) ?? clash;
      if (mistake) {
        this.report(node.fault(mistake === clash ? "menu-clash" : "menu-item", mistake));
        continue;
      }
      const names = this.names();
      const item = resolveItem(id, node, source, plugin, names);
      this.checkAnchors(menu, node, plugin);
      if (!names.complete) continue;
      if (areItsOwn && !source.before && !source.after) menu.items.push(item);
      else additions.push({ item, before: source.before, after: source.after });
    }
  }

  private change(menu: Menu, id: string, node: YamlNode): void {
    const names = this.names();
    names.item(menu.id, node.holding(id), "key");
    const source = node.validate(changeSchema, this.report);
    const change = source && resolveItem(id, node, source, SERVER, names);
    this.checkAnchors(menu, node, SERVER);
    const index = menu.items.findIndex((item) => item.id === id);
    if (index < 0) return;
    const [item] = menu.items.splice(index, 1);
    // A change that cannot be read may have been meant as a guard, so it closes the item.
    if (!item || !change || !names.complete || source.hide) return;
    if (source.before || source.after) place(menu.items, [{ ...source, item: changeItem(item, change) }]);
    else menu.items.splice(index, 0, changeItem(item, change));
  }

  /** A plugin's anchor may be in a plugin that is not installed here, so only a near miss is named. */
  private checkAnchors(menu: Menu, node: YamlNode, plugin: string): void {
    const ids = [...(this.vocabulary.declared.get(menu.id) ?? []), BACK];
    for (const anchor of [node.at("before"), node.at("after")]) {
      if (plugin === SERVER && typeof anchor.value === "string") {
        this.names().item(menu.id, anchor);
        continue;
      }
      for (const each of Array.isArray(anchor.value)
        ? anchor.children().map(([, child]) => child)
        : [anchor]) {
        const id = each.value;
        const meant =
          typeof id === "string" && !ids.includes(id) && nearMiss(id.replace(`${menu.id}.`, ""), ids);
        if (meant)
          this.report(
            each.fault("menu-anchor", `"${menu.id}" has no item "${id}". Did you mean "${meant}"?`),
          );
      }
    }
  }

  /** The menus that the keys of `extend` or `change` name, less those whose plugins are off. */
  private targets(node: YamlNode): [Menu, YamlNode][] {
    return node.children().flatMap(([id, child]): [Menu, YamlNode][] => {
      this.names().menu(child.holding(id), "key");
      const menu = this.menus.get(id);
      return menu ? [[menu, child]] : [];
    });
  }

  private validate<Schema extends z.ZodObject>(
    level: YamlKey<unknown>["on"],
    node: YamlNode,
    schema: Schema,
    site: { plugin: string; menu?: string; item?: string },
  ): z.infer<Schema> | undefined {
    const own = this.keys.take(level, node, site, schema.shape);
    const unknown = Array.isArray(own.value)
      ? []
      : own.children().filter(([key]) => !Object.hasOwn(schema.shape, key));
    for (const [key] of unknown)
      this.report(own.unknownKey(key, [...Object.keys(schema.shape), ...this.keys.claimed(level)]));
    const source = own.without((key) => !Object.hasOwn(schema.shape, key)).validate(schema, this.report);
    return unknown.length === 0 ? (source as z.infer<Schema> | undefined) : undefined;
  }

  private names(): Names {
    return new Names(this.vocabulary, this.report);
  }
}
