import { msg } from "menuhall";
import type { Context } from "menuhall";
import type {} from "menuhall/plugins/chat";
import type {} from "menuhall/plugins/keybinds";
import type { Hall } from "./hall.ts";
import { seatOf } from "./model/table.ts";

/** What tables tells the plugins that do not require it. */
export function answerOtherPlugins(ctx: Context, hall: Hall): void {
  ctx.on("tables:list", (games) => {
    for (const { game } of hall.games.values()) games.push({ id: game.id, name: game.name });
  });

  ctx.on("keybinds:gamePlugins", (plugins) => {
    for (const { plugin } of hall.games.values()) plugins.add(plugin);
  });

  ctx.on("keybinds:situation", (situation) => {
    const table = hall.tableOf(situation.user);
    if (!table) return;
    const { plugin } = hall.games.get(table.game)!;
    situation.table = { plugin, spectator: seatOf(table, situation.user) === undefined };
    situation.active ||= table.match !== undefined;
  });

  ctx.on("chat:whereabouts", (whereabouts) => {
    const table = hall.tableOf(whereabouts.user);
    if (!table) return;
    const { name } = hall.gameOf(table)!;
    const doing =
      seatOf(table, whereabouts.user) === undefined ? "watching" : table.match ? "playing" : "waiting";
    whereabouts.room = {
      activity: msg("tables-activity", { doing, name: typeof name === "string" ? msg(name) : name }),
      listeners: () => hall.present(table),
    };
  });
}
