import type { Context } from "menuhall";
import type { OpenTables } from "./open-tables.ts";
import type { Seating } from "./seating.ts";

const TIDY_MILLISECONDS = 3_600_000;

/** Follows players as they come, drop and go. */
export function setUpPresence(ctx: Context, tables: OpenTables, seating: Seating): void {
  ctx.on("menu:render", (layout) => {
    if (tables.store.of(layout.user)?.match) layout.keepAwake = true;
  });
  ctx.on("user:login", ({ user }) => seating.returned(user));
  ctx.on("user:disconnect", ({ user }) => seating.disconnected(user));
  ctx.on("user:logout", ({ user }) => seating.loggedOut(user));
  ctx.on("account:changed", ({ before, after }) => {
    if (before && after && before.name !== after.name) seating.renamed(after);
    if (before && tables.store.of(before) && !seating.mayPlay(before)) seating.leave(before);
  });
  ctx.every(TIDY_MILLISECONDS, () => seating.tidy());
}
