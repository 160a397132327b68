import type { DeclaredItem } from "../api/rows.ts";
import type { Catalog } from "../locale/catalog.ts";
import { Phrase, type Text } from "../locale/text.ts";
import type { MenuTree } from "./menu.ts";
import { NO_ARGS } from "./rows.ts";

export function declaredItems(menus: MenuTree, catalog: Catalog): DeclaredItem[] {
  const outline = (text: Text) =>
    typeof text === "string" ? new Phrase(({ locale }) => catalog.translator(locale).outline(text)) : text;
  return [...menus.values()].flatMap(({ id: menu, title, items }) =>
    items.map(({ id, runName, args = NO_ARGS, origin: { file, line, column }, text }) => ({
      menu,
      id,
      run: runName,
      args,
      place: { file, line, column },
      text: text ? outline(text) : new Phrase((reader) => reader.format("shell-any-entry", { list: id })),
      title: outline(title),
    })),
  );
}
