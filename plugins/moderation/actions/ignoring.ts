import { and, eq, sql } from "drizzle-orm";
import type { Context, Query } from "menuhall";
import type {} from "menuhall/plugins/chat";
import { ignores } from "../model/tables.ts";
import type { PlayerArgs } from "./players.ts";

/** A player who is ignored is not heard in chat, in private messages or in invitations. They are not told. */
export function setUpIgnoring(ctx: Context): void {
  const { db } = ctx;
  const ignoring = db
    .select()
    .from(ignores)
    .where(eq(ignores.ignoredId, sql.placeholder("id")))
    .prepare();
  const pair = ({ user, args }: Query<PlayerArgs>) =>
    and(eq(ignores.userId, user.id), eq(ignores.ignoredId, args.account));
  const isIgnored = (query: Query<PlayerArgs>) =>
    db.select().from(ignores).where(pair(query)).get() !== undefined;

  ctx.on("chat:audience", ({ from, without }) => {
    for (const { userId } of ignoring.all({ id: from.id })) without.add(userId);
  });

  ctx.condition<PlayerArgs>("ignores", isIgnored);
  ctx.action<PlayerArgs>("toggleIgnore", (call) => {
    if (isIgnored(call)) db.delete(ignores).where(pair(call)).run();
    else db.insert(ignores).values({ userId: call.user.id, ignoredId: call.args.account }).run();
  });
  ctx.list("ignored", ({ user }) =>
    db
      .select()
      .from(ignores)
      .where(eq(ignores.userId, user.id))
      .all()
      .map(({ ignoredId }) => ({
        id: String(ignoredId),
        label: ctx.accounts.get(ignoredId)?.name,
        args: { account: ignoredId },
      })),
  );
}
