import {
  Fault,
  z,
  type Context,
  type Declaration,
  type MenuLayout,
  type Preference,
  type Query,
  type Row,
  type User,
} from "menuhall";
import { arrange, baseOf, PLAIN_VIEW, type Arrangement, type View } from "../model/view.ts";

const MAX_WIDTH = 1000;
const widthSchema = z.int().min(1).max(MAX_WIDTH);
const degreesSchema = z.literal([0, 90, 180, 270]);
const valueName = z.string().regex(/\./);

/** What stands under `grid:` on a menu. */
const gridSchema = z.strictObject({
  width: z
    .union([widthSchema, valueName], `Expected a number from 1 to ${MAX_WIDTH}, or a value as plugin.name`)
    .describe("The number of cells in a row, or a value that gives it."),
  rotate: z
    .union([degreesSchema, valueName], "Expected 0, 90, 180 or 270, or a value as plugin.name")
    .default(0)
    .describe("How far clockwise a player's view starts out, or a value that gives it."),
  when: z.string().optional().describe("A condition. While it fails, the menu is a flat list."),
});

type Source = z.infer<typeof gridSchema>;

type OpenMenu = User["screens"][number];

interface GridMenu {
  width(query: Query): number | undefined;
  degrees(query: Query): number | undefined;
  when(query: Query): boolean;
}

/** The menus that are grids, and each player's view of them. */
export class GridMenus {
  private menus = new Map<string, GridMenu>();
  private readonly views: Preference<Readonly<Record<string, View | undefined>>>;

  constructor(private readonly ctx: Context) {
    this.views = ctx.preference("views", {});
  }

  declare(declarations: readonly Declaration<Source>[]): void {
    this.menus = new Map();
    for (const declaration of declarations) {
      const width = this.numberAt(declaration, "width", widthSchema);
      const degrees = this.numberAt(declaration, "rotate", degreesSchema);
      const when = declaration.value.when === undefined ? () => true : declaration.condition("when");
      if (width && degrees && when) this.menus.set(declaration.menu!, { width, degrees, when });
    }
  }

  isGrid(user: User, { menu, args }: Pick<OpenMenu, "menu" | "args">): boolean {
    return this.menus.get(menu)?.when({ user, args }) ?? false;
  }

  /** The uppermost grid among a player's open menus. */
  openFor(user: User): OpenMenu | undefined {
    return user.screens.findLast((screen) => this.isGrid(user, screen));
  }

  viewOf(user: User, menu: string): View {
    const views = this.views.get(user);
    return (Object.hasOwn(views, menu) && views[menu]) || PLAIN_VIEW;
  }

  setView(user: User, menu: string, view: View | undefined): void {
    this.views.set(user, { ...this.views.get(user), [menu]: view });
  }

  /** Undefined if the menu is no grid, or has no cells just now. */
  baseOf(layout: MenuLayout): Arrangement | undefined {
    if (!this.isGrid(layout.user, layout)) return undefined;
    const grid = this.menus.get(layout.menu)!;
    const count = layout.rows.filter(isCell).length;
    const width = count > 0 && grid.width(layout);
    return width ? baseOf(count, width, (grid.degrees(layout) ?? 0) / 90) : undefined;
  }

  /** Makes a menu two-dimensional, with its cells where this player wants them. */
  lay(layout: MenuLayout): void {
    const base = this.baseOf(layout);
    if (!base) return;
    const cells = layout.rows.filter(isCell);
    const { width, cells: order } = arrange(base, this.viewOf(layout.user, layout.menu));
    // A short last row needs blanks only once it has been moved, to keep the cells after it in their columns.
    const end = order.findLastIndex((index) => index < cells.length) + 1;
    layout.rows = order.slice(0, end).map((index) => cells[index] ?? blank(index));
    layout.columns = width;
  }

  /** A number that is written in the YAML, or asked of a plugin at each redraw. */
  private numberAt(declaration: Declaration<Source>, key: "width" | "rotate", schema: z.ZodType<number>) {
    const written = declaration.value[key];
    if (typeof written === "number") return () => written;
    const provider = declaration.provided(key);
    if (!provider) return undefined;
    return ({ user, args }: Query) => {
      const value = provider({ user, args });
      if (value === undefined || schema.safeParse(value).success) return value as number | undefined;
      const message = `${written} gave ${JSON.stringify(value)}, which cannot be the ${key} of a grid`;
      this.ctx.report(new Fault("grid-value", `${message} (${declaration.where(key)}).`));
      return undefined;
    };
  }
}

function isCell(row: Row): boolean {
  return row.kind !== "note";
}

function blank(index: number): Row {
  return {
    id: `grid:blank:${index}`,
    item: "grid:blank",
    kind: "note",
    args: {},
    opens: false,
    text: "grid-blank",
  };
}

export function setUpGridMenus(ctx: Context, grids: GridMenus): void {
  ctx.yamlKey({ on: "menu", schema: gridSchema, apply: (found) => grids.declare(found) });
  ctx.on("menu:render", (layout) => grids.lay(layout));
  ctx.condition("isOpen", ({ user }) => grids.openFor(user) !== undefined);
  ctx.condition("isAtHand", ({ user }) => {
    const top = user.screens.at(-1)!;
    return top.menu === "grid_view" || grids.isGrid(user, top);
  });
}
