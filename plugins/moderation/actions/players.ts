import { fold, msg, Refusal, type Account, type Context, type Query, type User } from "menuhall";
import type {} from "menuhall/plugins/admin";
import type {} from "menuhall/plugins/chat";
import { MODERATOR, Rank, rankHeldBy, rankOf } from "../model/ranks.ts";
import type { Kind, Sanctions } from "../model/sanctions.ts";

/** `account` is an id, under the name that the admin plugin's menus give it. */
export interface PlayerArgs {
  account: number;
}

export function targetOf(ctx: Context, { args }: Query<PlayerArgs>): Account {
  const account = ctx.accounts.get(args.account);
  if (!account) throw new Refusal("account-gone");
  return account;
}

/** The page of one player, the ways to it, and who may act on whom there. */
export function setUpPlayers(ctx: Context, sanctions: Sanctions): void {
  const { accounts, roles } = ctx;

  function outranks(user: User, target: Account | undefined, kind?: Kind): boolean {
    if (!target || target.id === user.id || !user.has(MODERATOR)) return false;
    const rank = rankOf(roles, user);
    // A ban with no record here was made while this plugin was off, by an admin at least.
    const byRank =
      kind &&
      (sanctions.get(kind, target.id)?.byRank ??
        (kind === "ban" && target.role === "banned" ? Rank.admin : 0));
    return rank > rankHeldBy(roles, sanctions, target) && rank >= (byRank ?? 0);
  }

  // Deleting or renaming the account would be a way round the ban, so those are an owner's too.
  ctx.on("admin:protection", (protection) => {
    const { account } = protection;
    const isOwnersBan = sanctions.get("ban", account.id)?.byRank === Rank.owner;
    if (isOwnersBan || rankHeldBy(roles, sanctions, account) >= Rank.admin) protection.ownerOnly = true;
  });

  const about = (name: string, test: (target: Account, query: Query<{ kind?: Kind }>) => boolean) =>
    ctx.condition<PlayerArgs & { kind?: Kind }>(name, (query) => {
      const target = accounts.get(query.args.account);
      return target !== undefined && test(target, query);
    });
  about("exists", () => true);
  about("isOther", ({ id }, { user }) => id !== user.id);
  about("isHere", ({ id }) => ctx.user(id) !== undefined);
  about("isBanned", ({ role }) => role === "banned");
  about("isMuted", ({ id }) => sanctions.get("mute", id) !== undefined);
  about("outranks", (target, { user, args }) => outranks(user, target, args.kind));
  ctx.condition(
    "hasAdminMenu",
    ({ user }) =>
      rankOf(roles, user) >= Rank.admin &&
      ctx.plugins().some(({ name, state }) => name === "admin" && state === "on"),
  );
  ctx.vars<PlayerArgs>("player", ({ args }) => ({ name: accounts.get(args.account)?.name ?? "" }));

  ctx.on("chat:chosen", ({ user, ui, accountId: player }) => {
    if (player === user.id) return undefined;
    ui.open("moderation_player", { account: player });
    return true;
  });

  ctx.action("find", async ({ ui }) => {
    const part = await ui.input("moderation-find-prompt");
    if (!part) return;
    const exact = accounts.find(part);
    const found = exact ? [exact] : accounts.all().filter(({ name }) => fold(name).includes(fold(part)));
    if (found.length === 0) throw new Refusal("moderation-not-found", { name: part });
    const entries = found.map(({ id, name }) => ({ id: String(id), label: name }));
    const chosen =
      entries.length === 1
        ? entries[0]
        : await ui.choose(msg("moderation-which", { count: entries.length }), entries);
    if (chosen) ui.open("moderation_player", { account: Number(chosen.id) });
  });
}
