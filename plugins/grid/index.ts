import { definePlugin } from "menuhall";
import { GridActions } from "./actions.ts";
import { DIRECTIONS, Rectangle } from "./geometry.ts";
import { Grids, gridSchema } from "./grids.ts";
import { reverseAllColumns, reverseAllRows } from "./view.ts";

export default definePlugin({
  setup(ctx) {
    const grids = new Grids(ctx);
    const actions = new GridActions(grids);

    ctx.yamlKey({ on: "menu", schema: gridSchema, apply: (found) => grids.declare(found) });
    ctx.on("menu:render", (layout) => grids.lay(layout));

    ctx.condition("isOpen", ({ user }) => grids.openFor(user) !== undefined);
    ctx.condition("isAtHand", ({ user }) => {
      const top = user.screens.at(-1)!;
      return top.menu === "grid_view" || grids.isGrid(user, top);
    });

    ctx.action("readRow", (call) => actions.read(call, "row"));
    ctx.action("readColumn", (call) => actions.read(call, "column"));
    ctx.action("rotate", (call) => actions.rotate(call, call.args.degrees));
    ctx.action("reverseRow", (call) => actions.reverse(call, "row"));
    ctx.action("reverseColumn", (call) => actions.reverse(call, "column"));
    ctx.action("reverseRows", (call) => actions.change(call, reverseAllRows, "grid-reversed-rows"));
    ctx.action("reverseColumns", (call) => actions.change(call, reverseAllColumns, "grid-reversed-columns"));
    ctx.action("reset", (call) => actions.change(call, () => undefined, "grid-was-reset"));

    ctx.provide("grid", {
      directions: DIRECTIONS,
      geometry: (width, height) => new Rectangle(width, height),
      read: (player, line) => actions.read(player, line),
    });
  },
});
