import type { MenuLayout, Row } from "../api/rows.ts";
import type { User } from "../api/user.ts";
import type { Translator } from "../locale/catalog.ts";
import type { Cursor } from "../menus/cursor.ts";
import { BACK, MAIN_MENU, type Menu } from "../menus/menu.ts";
import { renderRow } from "../menus/render.ts";
import { plainRow, rowsOfMenu, type OnPage } from "../menus/rows.ts";
import type { MenuView } from "./client.ts";
import type { SessionContext } from "./context.ts";
import type { Screen } from "./screens.ts";

export const BACK_ROW: Readonly<Row> = plainRow(BACK, "back");

/** A screen's rows, once plugins have had their say. */
export function layoutOf(context: SessionContext, user: User, screen: Screen): MenuLayout {
  const { args } = screen;
  const menu = context.running.menus.get(screen.menu)!;
  const build = (isOnPage?: OnPage) => rowsOfMenu(context.running.menus, menu, user, args, isOnPage);
  const lay = (rows: Row[]) =>
    context.hooks.transform("menu:render", {
      user,
      menu: menu.id,
      args,
      rows,
      columns: undefined,
      typeahead: menu.typeahead,
      keepAwake: false,
    });
  const layout = lay(screen.rowsOfPage(build));
  if (!layout.columns || screen.pages === 1) return layout;
  screen.pages = 1; // It has turned out to be a grid, which has no pages.
  return lay(build());
}

/** The top screen as its player should have it now. Its guards have been checked. */
export function viewOfScreens(
  context: SessionContext,
  user: User,
  screens: readonly Screen[],
  withTitles: boolean,
): MenuView {
  const screen = screens.at(-1)!;
  const menu = context.running.menus.get(screen.menu)!;
  const translator = context.running.catalog.translator(user.locale);
  const { rows, columns, typeahead, keepAwake } = layoutOf(context, user, screen);
  const back = menu.escape?.text;
  if (!columns && menu.id !== MAIN_MENU) rows.push(back ? plainRow(BACK, back) : BACK_ROW);

  const view = viewOfRows(menu.id, rows, screen, translator, columns);
  const titleOf = (open: Screen) =>
    formatTitle(context.running.menus.get(open.menu)!, open, user, translator);
  view.typeahead = typeahead;
  view.keepAwake = keepAwake;
  view.ownEscape = menu.escape !== undefined;
  view.announce = screen.announce;
  screen.announce = false;
  screen.dropWords();
  if (withTitles || view.announce) view.title = titleOf(screen);
  if (withTitles) view.trail = screens.slice(0, -1).map(titleOf);
  return view;
}

/** One page of rows in words, with focus settled. Menus and the dialogs that look like them share it. */
export function viewOfRows(
  id: string,
  rows: Row[],
  cursor: Cursor,
  translator: Translator,
  columns?: number,
): MenuView {
  const items = cursor.show(rows).map((row) => renderRow(row, translator, columns !== undefined));
  const moveFocus = cursor.moved;
  cursor.moved = false;
  return {
    kind: "menu",
    id,
    title: undefined,
    trail: undefined,
    announce: false,
    isQuestion: false,
    items,
    focus: cursor.focus,
    moveFocus,
    columns,
    typeahead: true,
    ownEscape: false,
    keepAwake: false,
  };
}

function formatTitle(menu: Menu, { args }: Screen, user: User, translator: Translator): string {
  try {
    return translator.format(menu.title, menu.vars ? { ...args, ...menu.vars({ user, args }) } : args);
  } catch {
    return translator.format("menu-untitled"); // The provider's error is already in the log.
  }
}
