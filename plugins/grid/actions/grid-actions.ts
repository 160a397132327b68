import { msg, Refusal, type Context, type Row, type User, type Variables, type WithPlayer } from "menuhall";
import { range, Rectangle } from "../model/geometry.ts";
import {
  arrange,
  reverseAllColumns,
  reverseAllRows,
  reverseLine,
  rotate,
  type Arrangement,
  type View,
} from "../model/view.ts";
import type { GridMenus } from "./grid-menus.ts";

export type Line = "row" | "column";

/** What a player can do with the grid that they have open, from the grid itself or from a menu above it. */
export class GridActions {
  constructor(private readonly grids: GridMenus) {}

  rotate(player: WithPlayer, degrees: unknown): void {
    if (degrees !== 90 && degrees !== 180 && degrees !== 270)
      throw new RangeError(`args.degrees must be 90, 180 or 270, not ${String(degrees)}.`);
    this.change(player, (view) => rotate(view, degrees / 90), "grid-rotated", { degrees });
  }

  async reverse(player: WithPlayer, line: Line): Promise<void> {
    const number = await this.chooseLine(player, line);
    if (number === undefined) return;
    const places = this.placesOf(player, line, number);
    this.change(player, (view, base) => reverseLine(base, view, places), `grid-reversed-${line}`, { number });
  }

  async read(player: WithPlayer, line: Line): Promise<void> {
    const number = await this.chooseLine(player, line);
    if (number === undefined) return;
    const { user } = player;
    const { rows } = this.look(player);
    const cells = this.placesOf(player, line, number)
      .flatMap((place) => rows[place] ?? [])
      .map((row) => wordsOf(user, row))
      .join(user.format("grid-separator"));
    user.speak(`grid-${line}-reading`, { number, cells });
  }

  /** Stores a new view, keeps focus on its cell, and says which cell now comes first. */
  change(
    player: WithPlayer,
    next: (view: View, base: Arrangement) => View | undefined,
    message: string,
    variables?: Variables,
  ): void {
    const { user, ui } = player;
    const { screen, base, view } = this.look(player);
    this.grids.setView(user, screen.menu, next(view, base));
    if (screen.focus !== undefined) ui.focus(screen.focus, screen.menu);
    const cell = wordsOf(user, this.look(player).rows[0]!);
    user.speak("grid-changed", { change: msg(message, variables), cell });
  }

  private look({ user, ui }: WithPlayer) {
    const screen = this.grids.openFor(user);
    const layout = screen && ui.layout(screen.menu);
    const base = layout && this.grids.baseOf(layout);
    if (!screen || !layout || !base) throw new Refusal("grid-none");
    const view = this.grids.viewOf(user, screen.menu);
    const { width, cells } = arrange(base, view);
    return { screen, base, view, rows: layout.rows, shape: new Rectangle(width, cells.length / width) };
  }

  /** The places on screen of a row or a column, counted from 1. */
  private placesOf(player: WithPlayer, line: Line, number: number): number[] {
    const { shape } = this.look(player);
    const start = shape.toIndex(line === "row" ? { x: 0, y: number - 1 } : { x: number - 1, y: 0 });
    if (start === undefined) throw new Refusal("item-gone");
    return shape[line](start);
  }

  /** A key tells which cell it was pressed on. Escape may not, so from a menu the player is asked. */
  private async chooseLine(player: WithPlayer, line: Line): Promise<number | undefined> {
    const { user, ui } = player;
    const { screen, rows, shape } = this.look(player);
    const focused = rows.findIndex((row) => row.id === screen.focus);
    const { x, y } = shape.toPoint(Math.max(0, focused));
    const current = (line === "row" ? y : x) + 1;
    if (screen === user.screens.at(-1)) return current;
    const entries = range(line === "row" ? shape.height : shape.width).map((index) => {
      const [number, first] = [index + 1, rows[line === "row" ? index * shape.width : index]];
      const cell = first ? wordsOf(user, first) : msg("grid-blank");
      return { id: String(number), number, text: msg(`grid-${line}-choice`, { number, cell }) };
    });
    return (await ui.choose(`grid-which-${line}`, entries, { focus: String(current) }))?.number;
  }
}

function wordsOf(user: User, { label, text, args, vars, value, checked }: Row): string {
  let words = label ?? user.format(text, { ...(args as Variables), ...vars });
  if (value !== undefined) words = user.format("item-with-value", { text: words, value });
  return checked === undefined ? words : user.format(checked ? "item-on" : "item-off", { text: words });
}

export function setUpGridActions(ctx: Context, actions: GridActions): void {
  ctx.action("readRow", (call) => actions.read(call, "row"));
  ctx.action("readColumn", (call) => actions.read(call, "column"));
  ctx.action("rotate", (call) => actions.rotate(call, call.args.degrees));
  ctx.action("reverseRow", (call) => actions.reverse(call, "row"));
  ctx.action("reverseColumn", (call) => actions.reverse(call, "column"));
  ctx.action("reverseRows", (call) => actions.change(call, reverseAllRows, "grid-reversed-rows"));
  ctx.action("reverseColumns", (call) => actions.change(call, reverseAllColumns, "grid-reversed-columns"));
  ctx.action("reset", (call) => actions.change(call, () => undefined, "grid-was-reset"));
}
