import { definePlugin } from "menuhall";
import { GridActions, setUpGridActions } from "./actions/grid-actions.ts";
import { GridMenus, setUpGridMenus } from "./actions/grid-menus.ts";
import { DIRECTIONS, Rectangle } from "./model/geometry.ts";

export default definePlugin({
  setup(ctx) {
    const grids = new GridMenus(ctx);
    const actions = new GridActions(grids);

    setUpGridMenus(ctx, grids);
    setUpGridActions(ctx, actions);
    ctx.provide("grid", {
      directions: DIRECTIONS,
      geometry: (width, height) => new Rectangle(width, height),
      read: (player, line) => actions.read(player, line),
    });
  },
});
