import { desc, eq } from "drizzle-orm";
import { msg, timeAgo, type Context } from "menuhall";
import type {} from "menuhall/plugins/admin";
import { mayReadReport, Rank, rankHeldBy } from "../model/ranks.ts";
import type { Sanctions } from "../model/sanctions.ts";
import { log } from "../model/tables.ts";
import type { PlayerArgs } from "./players.ts";
import { forHowLong } from "./sanctions.ts";

const SHOWN = 1000;

/** Who did what: this plugin's own steps, the admin plugin's, and those of any other that raises `admin:acted`. */
export function setUpLog(ctx: Context, sanctions: Sanctions): void {
  const { db, accounts, roles } = ctx;

  /** The higher of their rank then and now, so that neither a demotion nor a deletion lays a report open. */
  function rankIn({ targetId, targetRank }: typeof log.$inferSelect): number {
    const target = accounts.get(targetId ?? 0);
    return target
      ? Math.max(targetRank ?? 0, rankHeldBy(roles, sanctions, target))
      : (targetRank ?? Rank.owner);
  }

  ctx.on("admin:acted", ({ by, step, target, detail, milliseconds }) => {
    db.insert(log)
      .values({
        at: ctx.now(),
        byName: by.name,
        step,
        targetId: target?.id,
        targetName: target?.name,
        targetRank: target && rankHeldBy(roles, sanctions, target),
        detail,
        milliseconds,
      })
      .run();
    ctx.refresh("moderation_log");
  });

  // From a player's page, it has only what was done to them.
  ctx.list<Partial<PlayerArgs>>("log", ({ user, args }) =>
    db
      .select()
      .from(log)
      .where(args.account === undefined ? undefined : eq(log.targetId, args.account))
      .orderBy(desc(log.id))
      .limit(SHOWN)
      .all()
      .filter((entry) => entry.step !== "closeReport" || mayReadReport(roles, user, rankIn(entry)))
      .map(({ id, at, byName, step, targetName, detail, milliseconds }) => {
        const time = forHowLong(milliseconds || undefined);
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
