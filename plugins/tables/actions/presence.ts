import { msg, type Context, type User } from "menuhall";
import { nameOf } from "../model/names.ts";
import { peopleAt, seatOf, type Table } from "../model/table.ts";
import type { OpenTables } from "./open-tables.ts";
import type { SavedGames } from "./saved-games.ts";
import type { Seating } from "./seating.ts";

const TIDY_MILLISECONDS = 3_600_000;

/** Follows players as they come, drop and go. */
export function setUpPresence(ctx: Context, tables: OpenTables, seating: Seating, saved: SavedGames): void {
  function tellOthers(table: Table, user: User, message: string, sound?: string): void {
    const name = nameOf(peopleAt(table).find(({ id }) => id === user.id)!);
    tables.tell(table, [msg(message, { name })], { sound, except: user });
  }

  function returned(user: User): void {
    saved.tellOfLoss(user);
    const table = tables.tableOf(user);
    if (!table) return;
    tellOthers(table, user, "tables-back", "online.ogg");
    seating.welcome(user, table);
  }

  function disconnected(user: User): void {
    const table = tables.tableOf(user);
    if (!table) return;
    if (seatOf(table, user) !== undefined) tellOthers(table, user, "tables-dropped", "offline.ogg");
    tables.listings.refresh();
    seating.onChange(table);
  }

  function loggedOut(user: User): void {
    tables.listings.removeReader(user);
    const table = tables.store.of(user);
    if (!table) return;
    if (!seating.keepsPlace(table, user)) return seating.leave(user);
    tellOthers(table, user, "tables-gone");
    tables.listings.refresh();
    seating.onChange(table);
  }

  ctx.on("menu:render", (layout) => {
    if (tables.store.of(layout.user)?.match) layout.keepAwake = true;
  });
  ctx.on("user:login", ({ user }) => returned(user));
  ctx.on("user:disconnect", ({ user }) => disconnected(user));
  ctx.on("user:logout", ({ user }) => loggedOut(user));
  ctx.on("account:changed", ({ before, after }) => {
    if (before && after && before.name !== after.name) seating.renamed(after);
    if (before && tables.store.of(before) && !seating.mayPlay(before)) seating.leave(before);
  });
  ctx.every(TIDY_MILLISECONDS, () => seating.tidy());
}
