import { desc, eq } from "drizzle-orm";
import { duration, msg, timeAgo, type Context } from "menuhall";
import type {} from "menuhall/plugins/admin";
import { log } from "../model/tables.ts";
import type { PlayerArgs } from "./players.ts";

const SHOWN = 1000;

/** Who did what: this plugin's own steps, the admin plugin's, and those of any other that raises `admin:acted`. */
export function setUpLog(ctx: Context): void {
  const { db } = ctx;
  ctx.on("admin:acted", ({ by, step, target, detail, milliseconds }) => {
    db.insert(log)
      .values({
        at: ctx.now(),
        byName: by.name,
        step,
        targetId: target?.id,
        targetName: target?.name,
        detail,
        milliseconds,
      })
      .run();
    ctx.refresh("moderation_log");
  });

  // From a player's page, it has only what was done to them. Nobody reads what was reported of themselves.
  ctx.list<Partial<PlayerArgs>>("log", ({ user, args }) =>
    db
      .select()
      .from(log)
      .where(args.account === undefined ? undefined : eq(log.targetId, args.account))
      .orderBy(desc(log.id))
      .limit(SHOWN)
      .all()
      .filter(({ step, targetId }) => step !== "closeReport" || targetId !== user.id || user.role === "owner")
      .map(({ id, at, byName, step, targetName, detail, milliseconds }) => {
        const time = milliseconds
          ? msg("moderation-for", { time: duration(milliseconds) })
          : msg("moderation-for-good");
        const deed = msg("moderation-deed", { step, by: byName, name: targetName ?? "", time });
        return {
          id: `entry_${id}`,
          text: msg(detail ? "moderation-log-detail" : "moderation-log-line", {
            deed,
            detail: detail ?? "",
            when: timeAgo(ctx.now() - at),
          }),
        };
      }),
  );
}
