import { msg, type Context } from "menuhall";
import type {} from "menuhall/plugins/chat";
import type {} from "menuhall/plugins/keybinds";
import type { OpenTables } from "./open-tables.ts";
import { seatOf } from "../model/table.ts";

/** What tables tells the plugins that do not require it. */
export function setUpOtherPlugins(ctx: Context, tables: OpenTables): void {
  ctx.on("tables:list", (games) => {
    for (const { game } of tables.games.values()) games.push({ id: game.id, name: game.name });
  });

  ctx.on("keybinds:gamePlugins", (plugins) => {
    for (const { plugin } of tables.games.values()) plugins.add(plugin);
  });

  ctx.on("keybinds:situation", (situation) => {
    const table = tables.tableOf(situation.user);
    if (!table) return;
    const { plugin } = tables.games.get(table.game)!;
    situation.table = { plugin, spectator: seatOf(table, situation.user) === undefined };
    situation.active ||= table.match !== undefined;
  });

  ctx.on("chat:whereabouts", (whereabouts) => {
    const table = tables.tableOf(whereabouts.user);
    if (!table) return;
    const { name } = tables.gameOf(table)!;
    const doing =
      seatOf(table, whereabouts.user) === undefined ? "watching" : table.match ? "playing" : "waiting";
    whereabouts.room = {
      activity: msg("tables-activity", { doing, name: typeof name === "string" ? msg(name) : name }),
      listeners: () => tables.present(table),
    };
  });
}
