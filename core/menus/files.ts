import path from "node:path";
import { stringify } from "yaml";
import { listFiles } from "../files/folders.ts";
import { YamlNode } from "../files/yaml.ts";
import { reporting, type Report } from "../kernel/fault.ts";
import { BACK } from "./menu.ts";

/** The name that the owner's own files go by, where a plugin's name would stand. */
export const SERVER = "server";

export interface MenuFile {
  plugin: string;
  root: YamlNode;
}

/** Reads the YAML files in `folder/menus/` and beneath it. */
export function readMenuFiles(plugin: string, folder: string, report: Report): MenuFile[] {
  return listFiles(path.join(folder, "menus"), /\.ya?ml$/i).flatMap((file) => {
    const root = reporting(report, () => YamlNode.read(file));
    root?.doubts().forEach(report);
    return root ? { plugin, root } : [];
  });
}

/** Data goes the way of any file, so it gets the same checks. */
export function menuFileOf(plugin: string, folder: string, data: object): MenuFile {
  return {
    plugin,
    root: YamlNode.parse(
      stringify(data, { aliasDuplicateObjects: false }),
      path.join(folder, "(generated menus)"),
    ),
  };
}

/** The menus that these files declare, valid or not, each with the ids of all items given to it. */
export function declaredIn(files: readonly MenuFile[]): Map<string, Set<string>> {
  const declared = new Map<string, Set<string>>();
  const note = (menu: string, items: YamlNode) => {
    for (const [, item] of items.children())
      declared.get(menu)?.add(String(item.at("id").value ?? item.at("each").value));
  };
  for (const { root } of files) {
    for (const [id, menu] of root.at("menus").children()) {
      if (!declared.has(id)) declared.set(id, new Set(menu.at("escape").value ? [BACK] : []));
      note(id, menu.at("items"));
    }
  }
  for (const { root } of files) for (const [id, items] of root.at("extend").children()) note(id, items);
  return declared;
}
